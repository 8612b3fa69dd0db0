

#include "NpmLexer.h"


using namespace antlr4;

using namespace semrange::generated;


using namespace antlr4;

namespace {

struct NpmLexerStaticData final {
  NpmLexerStaticData(std::vector<std::string> ruleNames,
                          std::vector<std::string> channelNames,
                          std::vector<std::string> modeNames,
                          std::vector<std::string> literalNames,
                          std::vector<std::string> symbolicNames)
      : ruleNames(std::move(ruleNames)), channelNames(std::move(channelNames)),
        modeNames(std::move(modeNames)), literalNames(std::move(literalNames)),
        symbolicNames(std::move(symbolicNames)),
        vocabulary(this->literalNames, this->symbolicNames) {}

  NpmLexerStaticData(const NpmLexerStaticData&) = delete;
  NpmLexerStaticData(NpmLexerStaticData&&) = delete;
  NpmLexerStaticData& operator=(const NpmLexerStaticData&) = delete;
  NpmLexerStaticData& operator=(NpmLexerStaticData&&) = delete;

  std::vector<antlr4::dfa::DFA> decisionToDFA;
  antlr4::atn::PredictionContextCache sharedContextCache;
  const std::vector<std::string> ruleNames;
  const std::vector<std::string> channelNames;
  const std::vector<std::string> modeNames;
  const std::vector<std::string> literalNames;
  const std::vector<std::string> symbolicNames;
  const antlr4::dfa::Vocabulary vocabulary;
  antlr4::atn::SerializedATNView serializedATN;
  std::unique_ptr<antlr4::atn::ATN> atn;
};

bool npmlexerLexerOnceFlag = false;
#if ANTLR4_USE_THREAD_LOCAL_CACHE
static thread_local
#endif
NpmLexerStaticData* npmlexerLexerStaticData = nullptr;

void npmlexerLexerInitialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  if (npmlexerLexerStaticData != nullptr) {
    return;
  }
#else
  assert(npmlexerLexerStaticData == nullptr);
#endif
  auto staticData = std::make_unique<NpmLexerStaticData>(
    std::vector<std::string>{
      "T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "T__7", "T__8", 
      "T__9", "T__10", "T__11", "T__12", "T__13", "SPACE", "NONZERO", "LETTER", 
      "OTHER"
    },
    std::vector<std::string>{
      "DEFAULT_TOKEN_CHANNEL", "HIDDEN"
    },
    std::vector<std::string>{
      "DEFAULT_MODE"
    },
    std::vector<std::string>{
      "", "'||'", "'<'", "'>'", "'='", "'.'", "'+'", "'0'", "'~'", "'^'", 
      "'-'", "'x'", "'X'", "'v'", "'*'"
    },
    std::vector<std::string>{
      "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "SPACE", 
      "NONZERO", "LETTER", "OTHER"
    }
  );
  static const int32_t serializedATNSegment[] = {
  	4,0,18,77,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
  	6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,
  	7,14,2,15,7,15,2,16,7,16,2,17,7,17,1,0,1,0,1,0,1,1,1,1,1,2,1,2,1,3,1,
  	3,1,4,1,4,1,5,1,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,1,9,1,10,1,10,1,11,1,11,
  	1,12,1,12,1,13,1,13,1,14,4,14,68,8,14,11,14,12,14,69,1,15,1,15,1,16,1,
  	16,1,17,1,17,0,0,18,1,1,3,2,5,3,7,4,9,5,11,6,13,7,15,8,17,9,19,10,21,
  	11,23,12,25,13,27,14,29,15,31,16,33,17,35,18,1,0,3,10,0,9,13,32,32,160,
  	160,5760,5760,8192,8202,8232,8233,8239,8239,8287,8287,12288,12288,65279,
  	65279,1,0,49,57,4,0,65,87,89,90,97,119,121,122,77,0,1,1,0,0,0,0,3,1,0,
  	0,0,0,5,1,0,0,0,0,7,1,0,0,0,0,9,1,0,0,0,0,11,1,0,0,0,0,13,1,0,0,0,0,15,
  	1,0,0,0,0,17,1,0,0,0,0,19,1,0,0,0,0,21,1,0,0,0,0,23,1,0,0,0,0,25,1,0,
  	0,0,0,27,1,0,0,0,0,29,1,0,0,0,0,31,1,0,0,0,0,33,1,0,0,0,0,35,1,0,0,0,
  	1,37,1,0,0,0,3,40,1,0,0,0,5,42,1,0,0,0,7,44,1,0,0,0,9,46,1,0,0,0,11,48,
  	1,0,0,0,13,50,1,0,0,0,15,52,1,0,0,0,17,54,1,0,0,0,19,56,1,0,0,0,21,58,
  	1,0,0,0,23,60,1,0,0,0,25,62,1,0,0,0,27,64,1,0,0,0,29,67,1,0,0,0,31,71,
  	1,0,0,0,33,73,1,0,0,0,35,75,1,0,0,0,37,38,5,124,0,0,38,39,5,124,0,0,39,
  	2,1,0,0,0,40,41,5,60,0,0,41,4,1,0,0,0,42,43,5,62,0,0,43,6,1,0,0,0,44,
  	45,5,61,0,0,45,8,1,0,0,0,46,47,5,46,0,0,47,10,1,0,0,0,48,49,5,43,0,0,
  	49,12,1,0,0,0,50,51,5,48,0,0,51,14,1,0,0,0,52,53,5,126,0,0,53,16,1,0,
  	0,0,54,55,5,94,0,0,55,18,1,0,0,0,56,57,5,45,0,0,57,20,1,0,0,0,58,59,5,
  	120,0,0,59,22,1,0,0,0,60,61,5,88,0,0,61,24,1,0,0,0,62,63,5,118,0,0,63,
  	26,1,0,0,0,64,65,5,42,0,0,65,28,1,0,0,0,66,68,7,0,0,0,67,66,1,0,0,0,68,
  	69,1,0,0,0,69,67,1,0,0,0,69,70,1,0,0,0,70,30,1,0,0,0,71,72,7,1,0,0,72,
  	32,1,0,0,0,73,74,7,2,0,0,74,34,1,0,0,0,75,76,9,0,0,0,76,36,1,0,0,0,2,
  	0,69,0
  };
  staticData->serializedATN = antlr4::atn::SerializedATNView(serializedATNSegment, sizeof(serializedATNSegment) / sizeof(serializedATNSegment[0]));

  antlr4::atn::ATNDeserializer deserializer;
  staticData->atn = deserializer.deserialize(staticData->serializedATN);

  const size_t count = staticData->atn->getNumberOfDecisions();
  staticData->decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    staticData->decisionToDFA.emplace_back(staticData->atn->getDecisionState(i), i);
  }
  npmlexerLexerStaticData = staticData.release();
}

}

NpmLexer::NpmLexer(CharStream *input) : Lexer(input) {
  NpmLexer::initialize();
  _interpreter = new atn::LexerATNSimulator(this, *npmlexerLexerStaticData->atn, npmlexerLexerStaticData->decisionToDFA, npmlexerLexerStaticData->sharedContextCache);
}

NpmLexer::~NpmLexer() {
  delete _interpreter;
}

std::string NpmLexer::getGrammarFileName() const {
  return "Npm.g4";
}

const std::vector<std::string>& NpmLexer::getRuleNames() const {
  return npmlexerLexerStaticData->ruleNames;
}

const std::vector<std::string>& NpmLexer::getChannelNames() const {
  return npmlexerLexerStaticData->channelNames;
}

const std::vector<std::string>& NpmLexer::getModeNames() const {
  return npmlexerLexerStaticData->modeNames;
}

const dfa::Vocabulary& NpmLexer::getVocabulary() const {
  return npmlexerLexerStaticData->vocabulary;
}

antlr4::atn::SerializedATNView NpmLexer::getSerializedATN() const {
  return npmlexerLexerStaticData->serializedATN;
}

const atn::ATN& NpmLexer::getATN() const {
  return *npmlexerLexerStaticData->atn;
}




void NpmLexer::initialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  npmlexerLexerInitialize();
#else
  if (!npmlexerLexerOnceFlag) {
    npmlexerLexerInitialize();
    npmlexerLexerOnceFlag = true;
  }
#endif
}

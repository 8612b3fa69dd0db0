

#include "BnfLexer.h"


using namespace antlr4;

using namespace semrange::generated;


using namespace antlr4;

namespace {

struct BnfLexerStaticData final {
  BnfLexerStaticData(std::vector<std::string> ruleNames,
                          std::vector<std::string> channelNames,
                          std::vector<std::string> modeNames,
                          std::vector<std::string> literalNames,
                          std::vector<std::string> symbolicNames)
      : ruleNames(std::move(ruleNames)), channelNames(std::move(channelNames)),
        modeNames(std::move(modeNames)), literalNames(std::move(literalNames)),
        symbolicNames(std::move(symbolicNames)),
        vocabulary(this->literalNames, this->symbolicNames) {}

  BnfLexerStaticData(const BnfLexerStaticData&) = delete;
  BnfLexerStaticData(BnfLexerStaticData&&) = delete;
  BnfLexerStaticData& operator=(const BnfLexerStaticData&) = delete;
  BnfLexerStaticData& operator=(BnfLexerStaticData&&) = delete;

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

bool bnflexerLexerOnceFlag = false;
#if ANTLR4_USE_THREAD_LOCAL_CACHE
static thread_local
#endif
BnfLexerStaticData* bnflexerLexerStaticData = nullptr;

void bnflexerLexerInitialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  if (bnflexerLexerStaticData != nullptr) {
    return;
  }
#else
  assert(bnflexerLexerStaticData == nullptr);
#endif
  auto staticData = std::make_unique<BnfLexerStaticData>(
    std::vector<std::string>{
      "T__0", "T__1", "T__2", "T__3", "T__4", "T__5", "T__6", "T__7", "T__8", 
      "T__9", "T__10", "T__11", "T__12", "SPACE", "NONZERO", "LETTER", "OTHER"
    },
    std::vector<std::string>{
      "DEFAULT_TOKEN_CHANNEL", "HIDDEN"
    },
    std::vector<std::string>{
      "DEFAULT_MODE"
    },
    std::vector<std::string>{
      "", "'|'", "'-'", "'<'", "'>'", "'='", "'.'", "'x'", "'X'", "'*'", 
      "'0'", "'~'", "'^'", "'+'", "' '"
    },
    std::vector<std::string>{
      "", "", "", "", "", "", "", "", "", "", "", "", "", "", "SPACE", "NONZERO", 
      "LETTER", "OTHER"
    }
  );
  static const int32_t serializedATNSegment[] = {
  	4,0,17,69,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
  	6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,
  	7,14,2,15,7,15,2,16,7,16,1,0,1,0,1,1,1,1,1,2,1,2,1,3,1,3,1,4,1,4,1,5,
  	1,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,1,9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,
  	1,13,1,14,1,14,1,15,1,15,1,16,1,16,0,0,17,1,1,3,2,5,3,7,4,9,5,11,6,13,
  	7,15,8,17,9,19,10,21,11,23,12,25,13,27,14,29,15,31,16,33,17,1,0,2,1,0,
  	49,57,4,0,65,87,89,90,97,119,121,122,68,0,1,1,0,0,0,0,3,1,0,0,0,0,5,1,
  	0,0,0,0,7,1,0,0,0,0,9,1,0,0,0,0,11,1,0,0,0,0,13,1,0,0,0,0,15,1,0,0,0,
  	0,17,1,0,0,0,0,19,1,0,0,0,0,21,1,0,0,0,0,23,1,0,0,0,0,25,1,0,0,0,0,27,
  	1,0,0,0,0,29,1,0,0,0,0,31,1,0,0,0,0,33,1,0,0,0,1,35,1,0,0,0,3,37,1,0,
  	0,0,5,39,1,0,0,0,7,41,1,0,0,0,9,43,1,0,0,0,11,45,1,0,0,0,13,47,1,0,0,
  	0,15,49,1,0,0,0,17,51,1,0,0,0,19,53,1,0,0,0,21,55,1,0,0,0,23,57,1,0,0,
  	0,25,59,1,0,0,0,27,61,1,0,0,0,29,63,1,0,0,0,31,65,1,0,0,0,33,67,1,0,0,
  	0,35,36,5,124,0,0,36,2,1,0,0,0,37,38,5,45,0,0,38,4,1,0,0,0,39,40,5,60,
  	0,0,40,6,1,0,0,0,41,42,5,62,0,0,42,8,1,0,0,0,43,44,5,61,0,0,44,10,1,0,
  	0,0,45,46,5,46,0,0,46,12,1,0,0,0,47,48,5,120,0,0,48,14,1,0,0,0,49,50,
  	5,88,0,0,50,16,1,0,0,0,51,52,5,42,0,0,52,18,1,0,0,0,53,54,5,48,0,0,54,
  	20,1,0,0,0,55,56,5,126,0,0,56,22,1,0,0,0,57,58,5,94,0,0,58,24,1,0,0,0,
  	59,60,5,43,0,0,60,26,1,0,0,0,61,62,5,32,0,0,62,28,1,0,0,0,63,64,7,0,0,
  	0,64,30,1,0,0,0,65,66,7,1,0,0,66,32,1,0,0,0,67,68,9,0,0,0,68,34,1,0,0,
  	0,1,0,0
  };
  staticData->serializedATN = antlr4::atn::SerializedATNView(serializedATNSegment, sizeof(serializedATNSegment) / sizeof(serializedATNSegment[0]));

  antlr4::atn::ATNDeserializer deserializer;
  staticData->atn = deserializer.deserialize(staticData->serializedATN);

  const size_t count = staticData->atn->getNumberOfDecisions();
  staticData->decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    staticData->decisionToDFA.emplace_back(staticData->atn->getDecisionState(i), i);
  }
  bnflexerLexerStaticData = staticData.release();
}

}

BnfLexer::BnfLexer(CharStream *input) : Lexer(input) {
  BnfLexer::initialize();
  _interpreter = new atn::LexerATNSimulator(this, *bnflexerLexerStaticData->atn, bnflexerLexerStaticData->decisionToDFA, bnflexerLexerStaticData->sharedContextCache);
}

BnfLexer::~BnfLexer() {
  delete _interpreter;
}

std::string BnfLexer::getGrammarFileName() const {
  return "Bnf.g4";
}

const std::vector<std::string>& BnfLexer::getRuleNames() const {
  return bnflexerLexerStaticData->ruleNames;
}

const std::vector<std::string>& BnfLexer::getChannelNames() const {
  return bnflexerLexerStaticData->channelNames;
}

const std::vector<std::string>& BnfLexer::getModeNames() const {
  return bnflexerLexerStaticData->modeNames;
}

const dfa::Vocabulary& BnfLexer::getVocabulary() const {
  return bnflexerLexerStaticData->vocabulary;
}

antlr4::atn::SerializedATNView BnfLexer::getSerializedATN() const {
  return bnflexerLexerStaticData->serializedATN;
}

const atn::ATN& BnfLexer::getATN() const {
  return *bnflexerLexerStaticData->atn;
}




void BnfLexer::initialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  bnflexerLexerInitialize();
#else
  if (!bnflexerLexerOnceFlag) {
    bnflexerLexerInitialize();
    bnflexerLexerOnceFlag = true;
  }
#endif
}

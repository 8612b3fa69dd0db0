

#include "NpmVisitor.h"

#include "NpmParser.h"


using namespace antlrcpp;
using namespace semrange::generated;

using namespace antlr4;

namespace {

struct NpmParserStaticData final {
  NpmParserStaticData(std::vector<std::string> ruleNames,
                        std::vector<std::string> literalNames,
                        std::vector<std::string> symbolicNames)
      : ruleNames(std::move(ruleNames)), literalNames(std::move(literalNames)),
        symbolicNames(std::move(symbolicNames)),
        vocabulary(this->literalNames, this->symbolicNames) {}

  NpmParserStaticData(const NpmParserStaticData&) = delete;
  NpmParserStaticData(NpmParserStaticData&&) = delete;
  NpmParserStaticData& operator=(const NpmParserStaticData&) = delete;
  NpmParserStaticData& operator=(NpmParserStaticData&&) = delete;

  std::vector<antlr4::dfa::DFA> decisionToDFA;
  antlr4::atn::PredictionContextCache sharedContextCache;
  const std::vector<std::string> ruleNames;
  const std::vector<std::string> literalNames;
  const std::vector<std::string> symbolicNames;
  const antlr4::dfa::Vocabulary vocabulary;
  antlr4::atn::SerializedATNView serializedATN;
  std::unique_ptr<antlr4::atn::ATN> atn;
};

bool npmParserOnceFlag = false;
#if ANTLR4_USE_THREAD_LOCAL_CACHE
static thread_local
#endif
NpmParserStaticData* npmParserStaticData = nullptr;

void npmParserInitialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  if (npmParserStaticData != nullptr) {
    return;
  }
#else
  assert(npmParserStaticData == nullptr);
#endif
  auto staticData = std::make_unique<NpmParserStaticData>(
    std::vector<std::string>{
      "text", "logicalOr", "simple", "primitive", "partial", "nr", "tilde", 
      "caret", "qualifier", "part", "prefix", "glued", "junk", "version", 
      "rangeSet", "range", "hyphen", "xr", "pre", "build", "parts"
    },
    std::vector<std::string>{
      "", "'||'", "'.'", "'+'", "'0'", "'~'", "'^'", "'-'", "'x'", "'X'", 
      "'v'", "'*'", "'<'", "'>'", "'='"
    },
    std::vector<std::string>{
      "", "", "", "", "", "", "", "", "", "", "", "", "LESS", "GREATER", 
      "EQUALS", "SPACE", "NONZERO", "LETTER", "OTHER"
    }
  );
  static const int32_t serializedATNSegment[] = {
  	4,1,18,274,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,2,
  	7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,7,
  	14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,7,20,1,0,3,
  	0,44,8,0,1,0,1,0,3,0,48,8,0,1,0,1,0,1,1,3,1,53,8,1,1,1,1,1,3,1,57,8,1,
  	1,2,1,2,1,2,1,2,1,2,1,2,3,2,65,8,2,1,3,1,3,1,3,1,3,1,3,1,3,3,3,73,8,3,
  	1,3,3,3,76,8,3,1,3,3,3,79,8,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,87,8,3,1,4,
  	3,4,90,8,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,101,8,4,1,4,1,4,3,
  	4,105,8,4,1,5,1,5,1,5,5,5,110,8,5,10,5,12,5,113,9,5,1,5,1,5,1,5,4,5,118,
  	8,5,11,5,12,5,119,3,5,122,8,5,1,6,1,6,3,6,126,8,6,1,6,3,6,129,8,6,1,6,
  	3,6,132,8,6,1,6,3,6,135,8,6,1,6,3,6,138,8,6,1,6,1,6,1,7,1,7,3,7,144,8,
  	7,1,7,3,7,147,8,7,1,7,3,7,150,8,7,1,7,1,7,1,8,1,8,1,8,1,8,3,8,158,8,8,
  	1,8,1,8,3,8,162,8,8,1,9,4,9,165,8,9,11,9,12,9,166,1,10,1,10,1,10,4,10,
  	172,8,10,11,10,12,10,173,3,10,176,8,10,1,11,1,11,3,11,180,8,11,1,11,1,
  	11,5,11,184,8,11,10,11,12,11,187,9,11,1,12,1,12,1,12,1,12,1,12,5,12,194,
  	8,12,10,12,12,12,197,9,12,1,12,1,12,4,12,201,8,12,11,12,12,12,202,1,13,
  	3,13,206,8,13,1,13,1,13,1,13,1,13,4,13,212,8,13,11,13,12,13,213,3,13,
  	216,8,13,1,13,1,13,1,13,1,13,1,13,1,13,1,13,3,13,225,8,13,1,13,1,13,1,
  	14,1,14,1,14,1,14,5,14,233,8,14,10,14,12,14,236,9,14,1,15,1,15,1,15,1,
  	15,5,15,242,8,15,10,15,12,15,245,9,15,1,15,3,15,248,8,15,1,16,1,16,1,
  	16,1,16,1,16,1,16,1,17,1,17,1,17,1,17,3,17,260,8,17,1,18,1,18,1,19,1,
  	19,1,20,1,20,1,20,5,20,269,8,20,10,20,12,20,272,9,20,1,20,0,0,21,0,2,
  	4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,0,10,1,0,12,13,
  	2,0,4,4,16,16,3,0,4,4,7,10,16,17,2,0,10,10,14,14,2,0,7,10,17,17,1,0,5,
  	6,1,0,12,14,4,0,4,4,8,9,11,11,16,16,2,0,1,1,15,15,2,0,10,10,14,15,308,
  	0,43,1,0,0,0,2,52,1,0,0,0,4,64,1,0,0,0,6,86,1,0,0,0,8,89,1,0,0,0,10,121,
  	1,0,0,0,12,123,1,0,0,0,14,141,1,0,0,0,16,157,1,0,0,0,18,164,1,0,0,0,20,
  	175,1,0,0,0,22,177,1,0,0,0,24,200,1,0,0,0,26,205,1,0,0,0,28,228,1,0,0,
  	0,30,247,1,0,0,0,32,249,1,0,0,0,34,259,1,0,0,0,36,261,1,0,0,0,38,263,
  	1,0,0,0,40,265,1,0,0,0,42,44,5,15,0,0,43,42,1,0,0,0,43,44,1,0,0,0,44,
  	45,1,0,0,0,45,47,3,28,14,0,46,48,5,15,0,0,47,46,1,0,0,0,47,48,1,0,0,0,
  	48,49,1,0,0,0,49,50,5,0,0,1,50,1,1,0,0,0,51,53,5,15,0,0,52,51,1,0,0,0,
  	52,53,1,0,0,0,53,54,1,0,0,0,54,56,5,1,0,0,55,57,5,15,0,0,56,55,1,0,0,
  	0,56,57,1,0,0,0,57,3,1,0,0,0,58,65,3,6,3,0,59,65,3,8,4,0,60,65,3,12,6,
  	0,61,65,3,14,7,0,62,63,4,2,0,0,63,65,3,24,12,0,64,58,1,0,0,0,64,59,1,
  	0,0,0,64,60,1,0,0,0,64,61,1,0,0,0,64,62,1,0,0,0,65,5,1,0,0,0,66,67,7,
  	0,0,0,67,68,5,15,0,0,68,69,5,14,0,0,69,87,3,8,4,0,70,72,7,0,0,0,71,73,
  	5,14,0,0,72,71,1,0,0,0,72,73,1,0,0,0,73,76,1,0,0,0,74,76,5,14,0,0,75,
  	70,1,0,0,0,75,74,1,0,0,0,76,78,1,0,0,0,77,79,5,15,0,0,78,77,1,0,0,0,78,
  	79,1,0,0,0,79,80,1,0,0,0,80,87,3,8,4,0,81,82,5,14,0,0,82,83,4,3,1,0,83,
  	84,5,14,0,0,84,85,5,15,0,0,85,87,3,8,4,0,86,66,1,0,0,0,86,75,1,0,0,0,
  	86,81,1,0,0,0,87,7,1,0,0,0,88,90,3,20,10,0,89,88,1,0,0,0,89,90,1,0,0,
  	0,90,91,1,0,0,0,91,104,3,34,17,0,92,93,5,2,0,0,93,100,3,34,17,0,94,95,
  	5,2,0,0,95,96,3,34,17,0,96,97,3,16,8,0,97,101,1,0,0,0,98,99,5,3,0,0,99,
  	101,3,38,19,0,100,94,1,0,0,0,100,98,1,0,0,0,100,101,1,0,0,0,101,105,1,
  	0,0,0,102,103,5,3,0,0,103,105,3,38,19,0,104,92,1,0,0,0,104,102,1,0,0,
  	0,104,105,1,0,0,0,105,9,1,0,0,0,106,122,5,4,0,0,107,111,5,16,0,0,108,
  	110,7,1,0,0,109,108,1,0,0,0,110,113,1,0,0,0,111,109,1,0,0,0,111,112,1,
  	0,0,0,112,122,1,0,0,0,113,111,1,0,0,0,114,115,4,5,2,0,115,117,5,4,0,0,
  	116,118,7,1,0,0,117,116,1,0,0,0,118,119,1,0,0,0,119,117,1,0,0,0,119,120,
  	1,0,0,0,120,122,1,0,0,0,121,106,1,0,0,0,121,107,1,0,0,0,121,114,1,0,0,
  	0,122,11,1,0,0,0,123,128,5,5,0,0,124,126,5,15,0,0,125,124,1,0,0,0,125,
  	126,1,0,0,0,126,127,1,0,0,0,127,129,5,13,0,0,128,125,1,0,0,0,128,129,
  	1,0,0,0,129,134,1,0,0,0,130,132,5,15,0,0,131,130,1,0,0,0,131,132,1,0,
  	0,0,132,133,1,0,0,0,133,135,5,14,0,0,134,131,1,0,0,0,134,135,1,0,0,0,
  	135,137,1,0,0,0,136,138,5,15,0,0,137,136,1,0,0,0,137,138,1,0,0,0,138,
  	139,1,0,0,0,139,140,3,8,4,0,140,13,1,0,0,0,141,146,5,6,0,0,142,144,5,
  	15,0,0,143,142,1,0,0,0,143,144,1,0,0,0,144,145,1,0,0,0,145,147,5,14,0,
  	0,146,143,1,0,0,0,146,147,1,0,0,0,147,149,1,0,0,0,148,150,5,15,0,0,149,
  	148,1,0,0,0,149,150,1,0,0,0,150,151,1,0,0,0,151,152,3,8,4,0,152,15,1,
  	0,0,0,153,154,5,7,0,0,154,158,3,36,18,0,155,156,4,8,3,0,156,158,3,22,
  	11,0,157,153,1,0,0,0,157,155,1,0,0,0,157,158,1,0,0,0,158,161,1,0,0,0,
  	159,160,5,3,0,0,160,162,3,38,19,0,161,159,1,0,0,0,161,162,1,0,0,0,162,
  	17,1,0,0,0,163,165,7,2,0,0,164,163,1,0,0,0,165,166,1,0,0,0,166,164,1,
  	0,0,0,166,167,1,0,0,0,167,19,1,0,0,0,168,176,5,10,0,0,169,171,4,10,4,
  	0,170,172,7,3,0,0,171,170,1,0,0,0,172,173,1,0,0,0,173,171,1,0,0,0,173,
  	174,1,0,0,0,174,176,1,0,0,0,175,168,1,0,0,0,175,169,1,0,0,0,176,21,1,
  	0,0,0,177,179,7,4,0,0,178,180,3,18,9,0,179,178,1,0,0,0,179,180,1,0,0,
  	0,180,185,1,0,0,0,181,182,5,2,0,0,182,184,3,18,9,0,183,181,1,0,0,0,184,
  	187,1,0,0,0,185,183,1,0,0,0,185,186,1,0,0,0,186,23,1,0,0,0,187,185,1,
  	0,0,0,188,189,7,5,0,0,189,201,5,15,0,0,190,191,7,6,0,0,191,195,5,15,0,
  	0,192,194,7,3,0,0,193,192,1,0,0,0,194,197,1,0,0,0,195,193,1,0,0,0,195,
  	196,1,0,0,0,196,198,1,0,0,0,197,195,1,0,0,0,198,201,7,7,0,0,199,201,8,
  	8,0,0,200,188,1,0,0,0,200,190,1,0,0,0,200,199,1,0,0,0,201,202,1,0,0,0,
  	202,200,1,0,0,0,202,203,1,0,0,0,203,25,1,0,0,0,204,206,5,15,0,0,205,204,
  	1,0,0,0,205,206,1,0,0,0,206,215,1,0,0,0,207,216,5,10,0,0,208,216,5,14,
  	0,0,209,211,4,13,5,0,210,212,7,9,0,0,211,210,1,0,0,0,212,213,1,0,0,0,
  	213,211,1,0,0,0,213,214,1,0,0,0,214,216,1,0,0,0,215,207,1,0,0,0,215,208,
  	1,0,0,0,215,209,1,0,0,0,215,216,1,0,0,0,216,217,1,0,0,0,217,218,3,10,
  	5,0,218,219,5,2,0,0,219,220,3,10,5,0,220,221,5,2,0,0,221,222,3,10,5,0,
  	222,224,3,16,8,0,223,225,5,15,0,0,224,223,1,0,0,0,224,225,1,0,0,0,225,
  	226,1,0,0,0,226,227,5,0,0,1,227,27,1,0,0,0,228,234,3,30,15,0,229,230,
  	3,2,1,0,230,231,3,30,15,0,231,233,1,0,0,0,232,229,1,0,0,0,233,236,1,0,
  	0,0,234,232,1,0,0,0,234,235,1,0,0,0,235,29,1,0,0,0,236,234,1,0,0,0,237,
  	248,3,32,16,0,238,243,3,4,2,0,239,240,5,15,0,0,240,242,3,4,2,0,241,239,
  	1,0,0,0,242,245,1,0,0,0,243,241,1,0,0,0,243,244,1,0,0,0,244,248,1,0,0,
  	0,245,243,1,0,0,0,246,248,1,0,0,0,247,237,1,0,0,0,247,238,1,0,0,0,247,
  	246,1,0,0,0,248,31,1,0,0,0,249,250,3,8,4,0,250,251,5,15,0,0,251,252,5,
  	7,0,0,252,253,5,15,0,0,253,254,3,8,4,0,254,33,1,0,0,0,255,260,5,8,0,0,
  	256,260,5,9,0,0,257,260,5,11,0,0,258,260,3,10,5,0,259,255,1,0,0,0,259,
  	256,1,0,0,0,259,257,1,0,0,0,259,258,1,0,0,0,260,35,1,0,0,0,261,262,3,
  	40,20,0,262,37,1,0,0,0,263,264,3,40,20,0,264,39,1,0,0,0,265,270,3,18,
  	9,0,266,267,5,2,0,0,267,269,3,18,9,0,268,266,1,0,0,0,269,272,1,0,0,0,
  	270,268,1,0,0,0,270,271,1,0,0,0,271,41,1,0,0,0,272,270,1,0,0,0,42,43,
  	47,52,56,64,72,75,78,86,89,100,104,111,119,121,125,128,131,134,137,143,
  	146,149,157,161,166,173,175,179,185,195,200,202,205,213,215,224,234,243,
  	247,259,270
  };
  staticData->serializedATN = antlr4::atn::SerializedATNView(serializedATNSegment, sizeof(serializedATNSegment) / sizeof(serializedATNSegment[0]));

  antlr4::atn::ATNDeserializer deserializer;
  staticData->atn = deserializer.deserialize(staticData->serializedATN);

  const size_t count = staticData->atn->getNumberOfDecisions();
  staticData->decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    staticData->decisionToDFA.emplace_back(staticData->atn->getDecisionState(i), i);
  }
  npmParserStaticData = staticData.release();
}

}

NpmParser::NpmParser(TokenStream *input) : NpmParser(input, antlr4::atn::ParserATNSimulatorOptions()) {}

NpmParser::NpmParser(TokenStream *input, const antlr4::atn::ParserATNSimulatorOptions &options) : Parser(input) {
  NpmParser::initialize();
  _interpreter = new atn::ParserATNSimulator(this, *npmParserStaticData->atn, npmParserStaticData->decisionToDFA, npmParserStaticData->sharedContextCache, options);
}

NpmParser::~NpmParser() {
  delete _interpreter;
}

const atn::ATN& NpmParser::getATN() const {
  return *npmParserStaticData->atn;
}

std::string NpmParser::getGrammarFileName() const {
  return "Npm.g4";
}

const std::vector<std::string>& NpmParser::getRuleNames() const {
  return npmParserStaticData->ruleNames;
}

const dfa::Vocabulary& NpmParser::getVocabulary() const {
  return npmParserStaticData->vocabulary;
}

antlr4::atn::SerializedATNView NpmParser::getSerializedATN() const {
  return npmParserStaticData->serializedATN;
}


//----------------- TextContext ------------------------------------------------------------------

NpmParser::TextContext::TextContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::RangeSetContext* NpmParser::TextContext::rangeSet() {
  return getRuleContext<NpmParser::RangeSetContext>(0);
}

tree::TerminalNode* NpmParser::TextContext::EOF() {
  return getToken(NpmParser::EOF, 0);
}

std::vector<tree::TerminalNode *> NpmParser::TextContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::TextContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}


size_t NpmParser::TextContext::getRuleIndex() const {
  return NpmParser::RuleText;
}


std::any NpmParser::TextContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitText(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::TextContext* NpmParser::text() {
  TextContext *_localctx = _tracker.createInstance<TextContext>(_ctx, getState());
  enterRule(_localctx, 0, NpmParser::RuleText);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(43);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 0, _ctx)) {
    case 1: {
      setState(42);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(45);
    rangeSet();
    setState(47);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == NpmParser::SPACE) {
      setState(46);
      match(NpmParser::SPACE);
    }
    setState(49);
    match(NpmParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- LogicalOrContext ------------------------------------------------------------------

NpmParser::LogicalOrContext::LogicalOrContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> NpmParser::LogicalOrContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::LogicalOrContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}


size_t NpmParser::LogicalOrContext::getRuleIndex() const {
  return NpmParser::RuleLogicalOr;
}


std::any NpmParser::LogicalOrContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitLogicalOr(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::LogicalOrContext* NpmParser::logicalOr() {
  LogicalOrContext *_localctx = _tracker.createInstance<LogicalOrContext>(_ctx, getState());
  enterRule(_localctx, 2, NpmParser::RuleLogicalOr);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(52);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == NpmParser::SPACE) {
      setState(51);
      match(NpmParser::SPACE);
    }
    setState(54);
    match(NpmParser::T__0);
    setState(56);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 3, _ctx)) {
    case 1: {
      setState(55);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- SimpleContext ------------------------------------------------------------------

NpmParser::SimpleContext::SimpleContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::PrimitiveContext* NpmParser::SimpleContext::primitive() {
  return getRuleContext<NpmParser::PrimitiveContext>(0);
}

NpmParser::PartialContext* NpmParser::SimpleContext::partial() {
  return getRuleContext<NpmParser::PartialContext>(0);
}

NpmParser::TildeContext* NpmParser::SimpleContext::tilde() {
  return getRuleContext<NpmParser::TildeContext>(0);
}

NpmParser::CaretContext* NpmParser::SimpleContext::caret() {
  return getRuleContext<NpmParser::CaretContext>(0);
}

NpmParser::JunkContext* NpmParser::SimpleContext::junk() {
  return getRuleContext<NpmParser::JunkContext>(0);
}


size_t NpmParser::SimpleContext::getRuleIndex() const {
  return NpmParser::RuleSimple;
}


std::any NpmParser::SimpleContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitSimple(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::SimpleContext* NpmParser::simple() {
  SimpleContext *_localctx = _tracker.createInstance<SimpleContext>(_ctx, getState());
  enterRule(_localctx, 4, NpmParser::RuleSimple);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(64);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 4, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(58);
      primitive();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(59);
      partial();
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);
      setState(60);
      tilde();
      break;
    }

    case 4: {
      enterOuterAlt(_localctx, 4);
      setState(61);
      caret();
      break;
    }

    case 5: {
      enterOuterAlt(_localctx, 5);
      setState(62);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(63);
      junk();
      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PrimitiveContext ------------------------------------------------------------------

NpmParser::PrimitiveContext::PrimitiveContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* NpmParser::PrimitiveContext::SPACE() {
  return getToken(NpmParser::SPACE, 0);
}

std::vector<tree::TerminalNode *> NpmParser::PrimitiveContext::EQUALS() {
  return getTokens(NpmParser::EQUALS);
}

tree::TerminalNode* NpmParser::PrimitiveContext::EQUALS(size_t i) {
  return getToken(NpmParser::EQUALS, i);
}

NpmParser::PartialContext* NpmParser::PrimitiveContext::partial() {
  return getRuleContext<NpmParser::PartialContext>(0);
}

tree::TerminalNode* NpmParser::PrimitiveContext::LESS() {
  return getToken(NpmParser::LESS, 0);
}

tree::TerminalNode* NpmParser::PrimitiveContext::GREATER() {
  return getToken(NpmParser::GREATER, 0);
}


size_t NpmParser::PrimitiveContext::getRuleIndex() const {
  return NpmParser::RulePrimitive;
}


std::any NpmParser::PrimitiveContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPrimitive(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PrimitiveContext* NpmParser::primitive() {
  PrimitiveContext *_localctx = _tracker.createInstance<PrimitiveContext>(_ctx, getState());
  enterRule(_localctx, 6, NpmParser::RulePrimitive);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(86);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 8, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(66);
      _la = _input->LA(1);
      if (!(_la == NpmParser::LESS

      || _la == NpmParser::GREATER)) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(67);
      match(NpmParser::SPACE);
      setState(68);
      match(NpmParser::EQUALS);
      setState(69);
      partial();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(75);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case NpmParser::LESS:
        case NpmParser::GREATER: {
          setState(70);
          _la = _input->LA(1);
          if (!(_la == NpmParser::LESS

          || _la == NpmParser::GREATER)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(72);
          _errHandler->sync(this);

          switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 5, _ctx)) {
          case 1: {
            setState(71);
            match(NpmParser::EQUALS);
            break;
          }

          default:
            break;
          }
          break;
        }

        case NpmParser::EQUALS: {
          setState(74);
          match(NpmParser::EQUALS);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(78);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 7, _ctx)) {
      case 1: {
        setState(77);
        match(NpmParser::SPACE);
        break;
      }

      default:
        break;
      }
      setState(80);
      partial();
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);
      setState(81);
      match(NpmParser::EQUALS);
      setState(82);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(83);
      match(NpmParser::EQUALS);
      setState(84);
      match(NpmParser::SPACE);
      setState(85);
      partial();
      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PartialContext ------------------------------------------------------------------

NpmParser::PartialContext::PartialContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<NpmParser::XrContext *> NpmParser::PartialContext::xr() {
  return getRuleContexts<NpmParser::XrContext>();
}

NpmParser::XrContext* NpmParser::PartialContext::xr(size_t i) {
  return getRuleContext<NpmParser::XrContext>(i);
}

NpmParser::PrefixContext* NpmParser::PartialContext::prefix() {
  return getRuleContext<NpmParser::PrefixContext>(0);
}

NpmParser::BuildContext* NpmParser::PartialContext::build() {
  return getRuleContext<NpmParser::BuildContext>(0);
}

NpmParser::QualifierContext* NpmParser::PartialContext::qualifier() {
  return getRuleContext<NpmParser::QualifierContext>(0);
}


size_t NpmParser::PartialContext::getRuleIndex() const {
  return NpmParser::RulePartial;
}


std::any NpmParser::PartialContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPartial(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PartialContext* NpmParser::partial() {
  PartialContext *_localctx = _tracker.createInstance<PartialContext>(_ctx, getState());
  enterRule(_localctx, 8, NpmParser::RulePartial);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(89);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 9, _ctx)) {
    case 1: {
      setState(88);
      prefix();
      break;
    }

    default:
      break;
    }
    setState(91);
    xr();
    setState(104);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case NpmParser::T__1: {
        setState(92);
        match(NpmParser::T__1);
        setState(93);
        xr();
        setState(100);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case NpmParser::T__1: {
            setState(94);
            match(NpmParser::T__1);
            setState(95);
            xr();
            setState(96);
            qualifier();
            break;
          }

          case NpmParser::T__2: {
            setState(98);
            match(NpmParser::T__2);
            setState(99);
            build();
            break;
          }

          case NpmParser::EOF:
          case NpmParser::T__0:
          case NpmParser::SPACE: {
            break;
          }

        default:
          break;
        }
        break;
      }

      case NpmParser::T__2: {
        setState(102);
        match(NpmParser::T__2);
        setState(103);
        build();
        break;
      }

      case NpmParser::EOF:
      case NpmParser::T__0:
      case NpmParser::SPACE: {
        break;
      }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- NrContext ------------------------------------------------------------------

NpmParser::NrContext::NrContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> NpmParser::NrContext::NONZERO() {
  return getTokens(NpmParser::NONZERO);
}

tree::TerminalNode* NpmParser::NrContext::NONZERO(size_t i) {
  return getToken(NpmParser::NONZERO, i);
}


size_t NpmParser::NrContext::getRuleIndex() const {
  return NpmParser::RuleNr;
}


std::any NpmParser::NrContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitNr(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::NrContext* NpmParser::nr() {
  NrContext *_localctx = _tracker.createInstance<NrContext>(_ctx, getState());
  enterRule(_localctx, 10, NpmParser::RuleNr);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    size_t alt;
    setState(121);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 14, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(106);
      match(NpmParser::T__3);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(107);
      match(NpmParser::NONZERO);
      setState(111);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 12, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(108);
          _la = _input->LA(1);
          if (!(_la == NpmParser::T__3

          || _la == NpmParser::NONZERO)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          } 
        }
        setState(113);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 12, _ctx);
      }
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);
      setState(114);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(115);
      match(NpmParser::T__3);
      setState(117); 
      _errHandler->sync(this);
      alt = 1;
      do {
        switch (alt) {
          case 1: {
                setState(116);
                _la = _input->LA(1);
                if (!(_la == NpmParser::T__3

                || _la == NpmParser::NONZERO)) {
                _errHandler->recoverInline(this);
                }
                else {
                  _errHandler->reportMatch(this);
                  consume();
                }
                break;
              }

        default:
          throw NoViableAltException(this);
        }
        setState(119); 
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 13, _ctx);
      } while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER);
      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- TildeContext ------------------------------------------------------------------

NpmParser::TildeContext::TildeContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::PartialContext* NpmParser::TildeContext::partial() {
  return getRuleContext<NpmParser::PartialContext>(0);
}

tree::TerminalNode* NpmParser::TildeContext::GREATER() {
  return getToken(NpmParser::GREATER, 0);
}

tree::TerminalNode* NpmParser::TildeContext::EQUALS() {
  return getToken(NpmParser::EQUALS, 0);
}

std::vector<tree::TerminalNode *> NpmParser::TildeContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::TildeContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}


size_t NpmParser::TildeContext::getRuleIndex() const {
  return NpmParser::RuleTilde;
}


std::any NpmParser::TildeContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitTilde(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::TildeContext* NpmParser::tilde() {
  TildeContext *_localctx = _tracker.createInstance<TildeContext>(_ctx, getState());
  enterRule(_localctx, 12, NpmParser::RuleTilde);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(123);
    match(NpmParser::T__4);
    setState(128);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 16, _ctx)) {
    case 1: {
      setState(125);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(124);
        match(NpmParser::SPACE);
      }
      setState(127);
      match(NpmParser::GREATER);
      break;
    }

    default:
      break;
    }
    setState(134);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 18, _ctx)) {
    case 1: {
      setState(131);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(130);
        match(NpmParser::SPACE);
      }
      setState(133);
      match(NpmParser::EQUALS);
      break;
    }

    default:
      break;
    }
    setState(137);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx)) {
    case 1: {
      setState(136);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(139);
    partial();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- CaretContext ------------------------------------------------------------------

NpmParser::CaretContext::CaretContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::PartialContext* NpmParser::CaretContext::partial() {
  return getRuleContext<NpmParser::PartialContext>(0);
}

tree::TerminalNode* NpmParser::CaretContext::EQUALS() {
  return getToken(NpmParser::EQUALS, 0);
}

std::vector<tree::TerminalNode *> NpmParser::CaretContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::CaretContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}


size_t NpmParser::CaretContext::getRuleIndex() const {
  return NpmParser::RuleCaret;
}


std::any NpmParser::CaretContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitCaret(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::CaretContext* NpmParser::caret() {
  CaretContext *_localctx = _tracker.createInstance<CaretContext>(_ctx, getState());
  enterRule(_localctx, 14, NpmParser::RuleCaret);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(141);
    match(NpmParser::T__5);
    setState(146);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 21, _ctx)) {
    case 1: {
      setState(143);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(142);
        match(NpmParser::SPACE);
      }
      setState(145);
      match(NpmParser::EQUALS);
      break;
    }

    default:
      break;
    }
    setState(149);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 22, _ctx)) {
    case 1: {
      setState(148);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(151);
    partial();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- QualifierContext ------------------------------------------------------------------

NpmParser::QualifierContext::QualifierContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::PreContext* NpmParser::QualifierContext::pre() {
  return getRuleContext<NpmParser::PreContext>(0);
}

NpmParser::GluedContext* NpmParser::QualifierContext::glued() {
  return getRuleContext<NpmParser::GluedContext>(0);
}

NpmParser::BuildContext* NpmParser::QualifierContext::build() {
  return getRuleContext<NpmParser::BuildContext>(0);
}


size_t NpmParser::QualifierContext::getRuleIndex() const {
  return NpmParser::RuleQualifier;
}


std::any NpmParser::QualifierContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitQualifier(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::QualifierContext* NpmParser::qualifier() {
  QualifierContext *_localctx = _tracker.createInstance<QualifierContext>(_ctx, getState());
  enterRule(_localctx, 16, NpmParser::RuleQualifier);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(157);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 23, _ctx)) {
    case 1: {
      setState(153);
      match(NpmParser::T__6);
      setState(154);
      pre();
      break;
    }

    case 2: {
      setState(155);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(156);
      glued();
      break;
    }

    default:
      break;
    }
    setState(161);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == NpmParser::T__2) {
      setState(159);
      match(NpmParser::T__2);
      setState(160);
      build();
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PartContext ------------------------------------------------------------------

NpmParser::PartContext::PartContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> NpmParser::PartContext::NONZERO() {
  return getTokens(NpmParser::NONZERO);
}

tree::TerminalNode* NpmParser::PartContext::NONZERO(size_t i) {
  return getToken(NpmParser::NONZERO, i);
}

std::vector<tree::TerminalNode *> NpmParser::PartContext::LETTER() {
  return getTokens(NpmParser::LETTER);
}

tree::TerminalNode* NpmParser::PartContext::LETTER(size_t i) {
  return getToken(NpmParser::LETTER, i);
}


size_t NpmParser::PartContext::getRuleIndex() const {
  return NpmParser::RulePart;
}


std::any NpmParser::PartContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPart(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PartContext* NpmParser::part() {
  PartContext *_localctx = _tracker.createInstance<PartContext>(_ctx, getState());
  enterRule(_localctx, 18, NpmParser::RulePart);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(164); 
    _errHandler->sync(this);
    _la = _input->LA(1);
    do {
      setState(163);
      _la = _input->LA(1);
      if (!((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & 198544) != 0))) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(166); 
      _errHandler->sync(this);
      _la = _input->LA(1);
    } while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 198544) != 0));
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PrefixContext ------------------------------------------------------------------

NpmParser::PrefixContext::PrefixContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> NpmParser::PrefixContext::EQUALS() {
  return getTokens(NpmParser::EQUALS);
}

tree::TerminalNode* NpmParser::PrefixContext::EQUALS(size_t i) {
  return getToken(NpmParser::EQUALS, i);
}


size_t NpmParser::PrefixContext::getRuleIndex() const {
  return NpmParser::RulePrefix;
}


std::any NpmParser::PrefixContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPrefix(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PrefixContext* NpmParser::prefix() {
  PrefixContext *_localctx = _tracker.createInstance<PrefixContext>(_ctx, getState());
  enterRule(_localctx, 20, NpmParser::RulePrefix);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    size_t alt;
    setState(175);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 27, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(168);
      match(NpmParser::T__9);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(169);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(171); 
      _errHandler->sync(this);
      alt = 1;
      do {
        switch (alt) {
          case 1: {
                setState(170);
                _la = _input->LA(1);
                if (!(_la == NpmParser::T__9

                || _la == NpmParser::EQUALS)) {
                _errHandler->recoverInline(this);
                }
                else {
                  _errHandler->reportMatch(this);
                  consume();
                }
                break;
              }

        default:
          throw NoViableAltException(this);
        }
        setState(173); 
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 26, _ctx);
      } while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER);
      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- GluedContext ------------------------------------------------------------------

NpmParser::GluedContext::GluedContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* NpmParser::GluedContext::LETTER() {
  return getToken(NpmParser::LETTER, 0);
}

std::vector<NpmParser::PartContext *> NpmParser::GluedContext::part() {
  return getRuleContexts<NpmParser::PartContext>();
}

NpmParser::PartContext* NpmParser::GluedContext::part(size_t i) {
  return getRuleContext<NpmParser::PartContext>(i);
}


size_t NpmParser::GluedContext::getRuleIndex() const {
  return NpmParser::RuleGlued;
}


std::any NpmParser::GluedContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitGlued(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::GluedContext* NpmParser::glued() {
  GluedContext *_localctx = _tracker.createInstance<GluedContext>(_ctx, getState());
  enterRule(_localctx, 22, NpmParser::RuleGlued);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(177);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 132992) != 0))) {
    _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
    setState(179);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 198544) != 0)) {
      setState(178);
      part();
    }
    setState(185);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == NpmParser::T__1) {
      setState(181);
      match(NpmParser::T__1);
      setState(182);
      part();
      setState(187);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- JunkContext ------------------------------------------------------------------

NpmParser::JunkContext::JunkContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> NpmParser::JunkContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::JunkContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}

std::vector<tree::TerminalNode *> NpmParser::JunkContext::LESS() {
  return getTokens(NpmParser::LESS);
}

tree::TerminalNode* NpmParser::JunkContext::LESS(size_t i) {
  return getToken(NpmParser::LESS, i);
}

std::vector<tree::TerminalNode *> NpmParser::JunkContext::GREATER() {
  return getTokens(NpmParser::GREATER);
}

tree::TerminalNode* NpmParser::JunkContext::GREATER(size_t i) {
  return getToken(NpmParser::GREATER, i);
}

std::vector<tree::TerminalNode *> NpmParser::JunkContext::EQUALS() {
  return getTokens(NpmParser::EQUALS);
}

tree::TerminalNode* NpmParser::JunkContext::EQUALS(size_t i) {
  return getToken(NpmParser::EQUALS, i);
}

std::vector<tree::TerminalNode *> NpmParser::JunkContext::NONZERO() {
  return getTokens(NpmParser::NONZERO);
}

tree::TerminalNode* NpmParser::JunkContext::NONZERO(size_t i) {
  return getToken(NpmParser::NONZERO, i);
}


size_t NpmParser::JunkContext::getRuleIndex() const {
  return NpmParser::RuleJunk;
}


std::any NpmParser::JunkContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitJunk(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::JunkContext* NpmParser::junk() {
  JunkContext *_localctx = _tracker.createInstance<JunkContext>(_ctx, getState());
  enterRule(_localctx, 24, NpmParser::RuleJunk);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(200); 
    _errHandler->sync(this);
    _la = _input->LA(1);
    do {
      setState(200);
      _errHandler->sync(this);
      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 31, _ctx)) {
      case 1: {
        setState(188);
        _la = _input->LA(1);
        if (!(_la == NpmParser::T__4

        || _la == NpmParser::T__5)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(189);
        match(NpmParser::SPACE);
        break;
      }

      case 2: {
        setState(190);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & 28672) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(191);
        match(NpmParser::SPACE);
        setState(195);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == NpmParser::T__9

        || _la == NpmParser::EQUALS) {
          setState(192);
          _la = _input->LA(1);
          if (!(_la == NpmParser::T__9

          || _la == NpmParser::EQUALS)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(197);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(198);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & 68368) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case 3: {
        setState(199);
        _la = _input->LA(1);
        if (_la == 0 || _la == Token::EOF || (_la == NpmParser::T__0

        || _la == NpmParser::SPACE)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      default:
        break;
      }
      setState(202); 
      _errHandler->sync(this);
      _la = _input->LA(1);
    } while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 491516) != 0));
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- VersionContext ------------------------------------------------------------------

NpmParser::VersionContext::VersionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<NpmParser::NrContext *> NpmParser::VersionContext::nr() {
  return getRuleContexts<NpmParser::NrContext>();
}

NpmParser::NrContext* NpmParser::VersionContext::nr(size_t i) {
  return getRuleContext<NpmParser::NrContext>(i);
}

NpmParser::QualifierContext* NpmParser::VersionContext::qualifier() {
  return getRuleContext<NpmParser::QualifierContext>(0);
}

tree::TerminalNode* NpmParser::VersionContext::EOF() {
  return getToken(NpmParser::EOF, 0);
}

std::vector<tree::TerminalNode *> NpmParser::VersionContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::VersionContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}

std::vector<tree::TerminalNode *> NpmParser::VersionContext::EQUALS() {
  return getTokens(NpmParser::EQUALS);
}

tree::TerminalNode* NpmParser::VersionContext::EQUALS(size_t i) {
  return getToken(NpmParser::EQUALS, i);
}


size_t NpmParser::VersionContext::getRuleIndex() const {
  return NpmParser::RuleVersion;
}


std::any NpmParser::VersionContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitVersion(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::VersionContext* NpmParser::version() {
  VersionContext *_localctx = _tracker.createInstance<VersionContext>(_ctx, getState());
  enterRule(_localctx, 26, NpmParser::RuleVersion);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(205);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 33, _ctx)) {
    case 1: {
      setState(204);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(215);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 35, _ctx)) {
    case 1: {
      setState(207);
      match(NpmParser::T__9);
      break;
    }

    case 2: {
      setState(208);
      match(NpmParser::EQUALS);
      break;
    }

    case 3: {
      setState(209);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(211); 
      _errHandler->sync(this);
      alt = 1;
      do {
        switch (alt) {
          case 1: {
                setState(210);
                _la = _input->LA(1);
                if (!((((_la & ~ 0x3fULL) == 0) &&
                  ((1ULL << _la) & 50176) != 0))) {
                _errHandler->recoverInline(this);
                }
                else {
                  _errHandler->reportMatch(this);
                  consume();
                }
                break;
              }

        default:
          throw NoViableAltException(this);
        }
        setState(213); 
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 34, _ctx);
      } while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER);
      break;
    }

    default:
      break;
    }
    setState(217);
    nr();
    setState(218);
    match(NpmParser::T__1);
    setState(219);
    nr();
    setState(220);
    match(NpmParser::T__1);
    setState(221);
    nr();
    setState(222);
    qualifier();
    setState(224);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == NpmParser::SPACE) {
      setState(223);
      match(NpmParser::SPACE);
    }
    setState(226);
    match(NpmParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- RangeSetContext ------------------------------------------------------------------

NpmParser::RangeSetContext::RangeSetContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<NpmParser::RangeContext *> NpmParser::RangeSetContext::range() {
  return getRuleContexts<NpmParser::RangeContext>();
}

NpmParser::RangeContext* NpmParser::RangeSetContext::range(size_t i) {
  return getRuleContext<NpmParser::RangeContext>(i);
}

std::vector<NpmParser::LogicalOrContext *> NpmParser::RangeSetContext::logicalOr() {
  return getRuleContexts<NpmParser::LogicalOrContext>();
}

NpmParser::LogicalOrContext* NpmParser::RangeSetContext::logicalOr(size_t i) {
  return getRuleContext<NpmParser::LogicalOrContext>(i);
}


size_t NpmParser::RangeSetContext::getRuleIndex() const {
  return NpmParser::RuleRangeSet;
}


std::any NpmParser::RangeSetContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitRangeSet(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::RangeSetContext* NpmParser::rangeSet() {
  RangeSetContext *_localctx = _tracker.createInstance<RangeSetContext>(_ctx, getState());
  enterRule(_localctx, 28, NpmParser::RuleRangeSet);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(228);
    range();
    setState(234);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 37, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(229);
        logicalOr();
        setState(230);
        range(); 
      }
      setState(236);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 37, _ctx);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- RangeContext ------------------------------------------------------------------

NpmParser::RangeContext::RangeContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::HyphenContext* NpmParser::RangeContext::hyphen() {
  return getRuleContext<NpmParser::HyphenContext>(0);
}

std::vector<NpmParser::SimpleContext *> NpmParser::RangeContext::simple() {
  return getRuleContexts<NpmParser::SimpleContext>();
}

NpmParser::SimpleContext* NpmParser::RangeContext::simple(size_t i) {
  return getRuleContext<NpmParser::SimpleContext>(i);
}

std::vector<tree::TerminalNode *> NpmParser::RangeContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::RangeContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}


size_t NpmParser::RangeContext::getRuleIndex() const {
  return NpmParser::RuleRange;
}


std::any NpmParser::RangeContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitRange(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::RangeContext* NpmParser::range() {
  RangeContext *_localctx = _tracker.createInstance<RangeContext>(_ctx, getState());
  enterRule(_localctx, 30, NpmParser::RuleRange);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    size_t alt;
    setState(247);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 39, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(237);
      hyphen();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(238);
      simple();
      setState(243);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 38, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(239);
          match(NpmParser::SPACE);
          setState(240);
          simple(); 
        }
        setState(245);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 38, _ctx);
      }
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);

      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- HyphenContext ------------------------------------------------------------------

NpmParser::HyphenContext::HyphenContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<NpmParser::PartialContext *> NpmParser::HyphenContext::partial() {
  return getRuleContexts<NpmParser::PartialContext>();
}

NpmParser::PartialContext* NpmParser::HyphenContext::partial(size_t i) {
  return getRuleContext<NpmParser::PartialContext>(i);
}

std::vector<tree::TerminalNode *> NpmParser::HyphenContext::SPACE() {
  return getTokens(NpmParser::SPACE);
}

tree::TerminalNode* NpmParser::HyphenContext::SPACE(size_t i) {
  return getToken(NpmParser::SPACE, i);
}


size_t NpmParser::HyphenContext::getRuleIndex() const {
  return NpmParser::RuleHyphen;
}


std::any NpmParser::HyphenContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitHyphen(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::HyphenContext* NpmParser::hyphen() {
  HyphenContext *_localctx = _tracker.createInstance<HyphenContext>(_ctx, getState());
  enterRule(_localctx, 32, NpmParser::RuleHyphen);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(249);
    partial();
    setState(250);
    match(NpmParser::SPACE);
    setState(251);
    match(NpmParser::T__6);
    setState(252);
    match(NpmParser::SPACE);
    setState(253);
    partial();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- XrContext ------------------------------------------------------------------

NpmParser::XrContext::XrContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::NrContext* NpmParser::XrContext::nr() {
  return getRuleContext<NpmParser::NrContext>(0);
}


size_t NpmParser::XrContext::getRuleIndex() const {
  return NpmParser::RuleXr;
}


std::any NpmParser::XrContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitXr(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::XrContext* NpmParser::xr() {
  XrContext *_localctx = _tracker.createInstance<XrContext>(_ctx, getState());
  enterRule(_localctx, 34, NpmParser::RuleXr);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(259);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 40, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(255);
      match(NpmParser::T__7);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(256);
      match(NpmParser::T__8);
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);
      setState(257);
      match(NpmParser::T__10);
      break;
    }

    case 4: {
      enterOuterAlt(_localctx, 4);
      setState(258);
      nr();
      break;
    }

    default:
      break;
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PreContext ------------------------------------------------------------------

NpmParser::PreContext::PreContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::PartsContext* NpmParser::PreContext::parts() {
  return getRuleContext<NpmParser::PartsContext>(0);
}


size_t NpmParser::PreContext::getRuleIndex() const {
  return NpmParser::RulePre;
}


std::any NpmParser::PreContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPre(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PreContext* NpmParser::pre() {
  PreContext *_localctx = _tracker.createInstance<PreContext>(_ctx, getState());
  enterRule(_localctx, 36, NpmParser::RulePre);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(261);
    parts();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- BuildContext ------------------------------------------------------------------

NpmParser::BuildContext::BuildContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

NpmParser::PartsContext* NpmParser::BuildContext::parts() {
  return getRuleContext<NpmParser::PartsContext>(0);
}


size_t NpmParser::BuildContext::getRuleIndex() const {
  return NpmParser::RuleBuild;
}


std::any NpmParser::BuildContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitBuild(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::BuildContext* NpmParser::build() {
  BuildContext *_localctx = _tracker.createInstance<BuildContext>(_ctx, getState());
  enterRule(_localctx, 38, NpmParser::RuleBuild);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(263);
    parts();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PartsContext ------------------------------------------------------------------

NpmParser::PartsContext::PartsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<NpmParser::PartContext *> NpmParser::PartsContext::part() {
  return getRuleContexts<NpmParser::PartContext>();
}

NpmParser::PartContext* NpmParser::PartsContext::part(size_t i) {
  return getRuleContext<NpmParser::PartContext>(i);
}


size_t NpmParser::PartsContext::getRuleIndex() const {
  return NpmParser::RuleParts;
}


std::any NpmParser::PartsContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitParts(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PartsContext* NpmParser::parts() {
  PartsContext *_localctx = _tracker.createInstance<PartsContext>(_ctx, getState());
  enterRule(_localctx, 40, NpmParser::RuleParts);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(265);
    part();
    setState(270);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == NpmParser::T__1) {
      setState(266);
      match(NpmParser::T__1);
      setState(267);
      part();
      setState(272);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

bool NpmParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 2: return simpleSempred(antlrcpp::downCast<SimpleContext *>(context), predicateIndex);
    case 3: return primitiveSempred(antlrcpp::downCast<PrimitiveContext *>(context), predicateIndex);
    case 5: return nrSempred(antlrcpp::downCast<NrContext *>(context), predicateIndex);
    case 8: return qualifierSempred(antlrcpp::downCast<QualifierContext *>(context), predicateIndex);
    case 10: return prefixSempred(antlrcpp::downCast<PrefixContext *>(context), predicateIndex);
    case 13: return versionSempred(antlrcpp::downCast<VersionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool NpmParser::simpleSempred(SimpleContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return loose;

  default:
    break;
  }
  return true;
}

bool NpmParser::primitiveSempred(PrimitiveContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 1: return loose;

  default:
    break;
  }
  return true;
}

bool NpmParser::nrSempred(NrContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 2: return loose;

  default:
    break;
  }
  return true;
}

bool NpmParser::qualifierSempred(QualifierContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 3: return loose;

  default:
    break;
  }
  return true;
}

bool NpmParser::prefixSempred(PrefixContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 4: return loose;

  default:
    break;
  }
  return true;
}

bool NpmParser::versionSempred(VersionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 5: return loose;

  default:
    break;
  }
  return true;
}

void NpmParser::initialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  npmParserInitialize();
#else
  if (!npmParserOnceFlag) {
    npmParserInitialize();
    npmParserOnceFlag = true;
  }
#endif
}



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
      "", "'||'", "'<'", "'>'", "'='", "'.'", "'+'", "'0'", "'~'", "'^'", 
      "'-'", "'x'", "'X'", "'v'", "'*'"
    },
    std::vector<std::string>{
      "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "SPACE", 
      "NONZERO", "LETTER", "OTHER"
    }
  );
  static const int32_t serializedATNSegment[] = {
  	4,1,18,280,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,2,
  	7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,7,
  	14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,7,20,1,0,3,
  	0,44,8,0,1,0,1,0,3,0,48,8,0,1,0,1,0,1,1,3,1,53,8,1,1,1,1,1,3,1,57,8,1,
  	1,2,1,2,1,2,1,2,1,2,1,2,3,2,65,8,2,1,3,1,3,1,3,1,3,1,3,1,3,3,3,73,8,3,
  	1,3,3,3,76,8,3,1,3,3,3,79,8,3,1,3,1,3,1,3,3,3,84,8,3,1,3,1,3,1,3,1,3,
  	1,3,1,3,1,3,3,3,93,8,3,1,4,3,4,96,8,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,
  	1,4,3,4,107,8,4,1,4,1,4,3,4,111,8,4,1,5,1,5,1,5,5,5,116,8,5,10,5,12,5,
  	119,9,5,1,5,1,5,1,5,4,5,124,8,5,11,5,12,5,125,3,5,128,8,5,1,6,1,6,3,6,
  	132,8,6,1,6,3,6,135,8,6,1,6,3,6,138,8,6,1,6,3,6,141,8,6,1,6,3,6,144,8,
  	6,1,6,1,6,1,7,1,7,3,7,150,8,7,1,7,3,7,153,8,7,1,7,3,7,156,8,7,1,7,1,7,
  	1,8,1,8,1,8,1,8,3,8,164,8,8,1,8,1,8,3,8,168,8,8,1,9,4,9,171,8,9,11,9,
  	12,9,172,1,10,1,10,1,10,4,10,178,8,10,11,10,12,10,179,3,10,182,8,10,1,
  	11,1,11,3,11,186,8,11,1,11,1,11,5,11,190,8,11,10,11,12,11,193,9,11,1,
  	12,1,12,1,12,1,12,1,12,5,12,200,8,12,10,12,12,12,203,9,12,1,12,1,12,4,
  	12,207,8,12,11,12,12,12,208,1,13,3,13,212,8,13,1,13,1,13,1,13,1,13,4,
  	13,218,8,13,11,13,12,13,219,3,13,222,8,13,1,13,1,13,1,13,1,13,1,13,1,
  	13,1,13,3,13,231,8,13,1,13,1,13,1,14,1,14,1,14,1,14,5,14,239,8,14,10,
  	14,12,14,242,9,14,1,15,1,15,1,15,1,15,5,15,248,8,15,10,15,12,15,251,9,
  	15,1,15,3,15,254,8,15,1,16,1,16,1,16,1,16,1,16,1,16,1,17,1,17,1,17,1,
  	17,3,17,266,8,17,1,18,1,18,1,19,1,19,1,20,1,20,1,20,5,20,275,8,20,10,
  	20,12,20,278,9,20,1,20,0,0,21,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,
  	30,32,34,36,38,40,0,10,1,0,2,3,2,0,7,7,16,16,3,0,7,7,10,13,16,17,2,0,
  	4,4,13,13,2,0,10,13,17,17,1,0,8,9,1,0,2,4,4,0,7,7,11,12,14,14,16,16,2,
  	0,1,1,15,15,3,0,4,4,13,13,15,15,316,0,43,1,0,0,0,2,52,1,0,0,0,4,64,1,
  	0,0,0,6,92,1,0,0,0,8,95,1,0,0,0,10,127,1,0,0,0,12,129,1,0,0,0,14,147,
  	1,0,0,0,16,163,1,0,0,0,18,170,1,0,0,0,20,181,1,0,0,0,22,183,1,0,0,0,24,
  	206,1,0,0,0,26,211,1,0,0,0,28,234,1,0,0,0,30,253,1,0,0,0,32,255,1,0,0,
  	0,34,265,1,0,0,0,36,267,1,0,0,0,38,269,1,0,0,0,40,271,1,0,0,0,42,44,5,
  	15,0,0,43,42,1,0,0,0,43,44,1,0,0,0,44,45,1,0,0,0,45,47,3,28,14,0,46,48,
  	5,15,0,0,47,46,1,0,0,0,47,48,1,0,0,0,48,49,1,0,0,0,49,50,5,0,0,1,50,1,
  	1,0,0,0,51,53,5,15,0,0,52,51,1,0,0,0,52,53,1,0,0,0,53,54,1,0,0,0,54,56,
  	5,1,0,0,55,57,5,15,0,0,56,55,1,0,0,0,56,57,1,0,0,0,57,3,1,0,0,0,58,65,
  	3,6,3,0,59,65,3,8,4,0,60,65,3,12,6,0,61,65,3,14,7,0,62,63,4,2,0,0,63,
  	65,3,24,12,0,64,58,1,0,0,0,64,59,1,0,0,0,64,60,1,0,0,0,64,61,1,0,0,0,
  	64,62,1,0,0,0,65,5,1,0,0,0,66,67,7,0,0,0,67,68,5,15,0,0,68,69,5,4,0,0,
  	69,93,3,8,4,0,70,72,7,0,0,0,71,73,5,4,0,0,72,71,1,0,0,0,72,73,1,0,0,0,
  	73,76,1,0,0,0,74,76,5,4,0,0,75,70,1,0,0,0,75,74,1,0,0,0,76,78,1,0,0,0,
  	77,79,5,15,0,0,78,77,1,0,0,0,78,79,1,0,0,0,79,80,1,0,0,0,80,93,3,8,4,
  	0,81,83,5,4,0,0,82,84,5,15,0,0,83,82,1,0,0,0,83,84,1,0,0,0,84,85,1,0,
  	0,0,85,86,5,4,0,0,86,93,3,8,4,0,87,88,5,4,0,0,88,89,4,3,1,0,89,90,5,4,
  	0,0,90,91,5,15,0,0,91,93,3,8,4,0,92,66,1,0,0,0,92,75,1,0,0,0,92,81,1,
  	0,0,0,92,87,1,0,0,0,93,7,1,0,0,0,94,96,3,20,10,0,95,94,1,0,0,0,95,96,
  	1,0,0,0,96,97,1,0,0,0,97,110,3,34,17,0,98,99,5,5,0,0,99,106,3,34,17,0,
  	100,101,5,5,0,0,101,102,3,34,17,0,102,103,3,16,8,0,103,107,1,0,0,0,104,
  	105,5,6,0,0,105,107,3,38,19,0,106,100,1,0,0,0,106,104,1,0,0,0,106,107,
  	1,0,0,0,107,111,1,0,0,0,108,109,5,6,0,0,109,111,3,38,19,0,110,98,1,0,
  	0,0,110,108,1,0,0,0,110,111,1,0,0,0,111,9,1,0,0,0,112,128,5,7,0,0,113,
  	117,5,16,0,0,114,116,7,1,0,0,115,114,1,0,0,0,116,119,1,0,0,0,117,115,
  	1,0,0,0,117,118,1,0,0,0,118,128,1,0,0,0,119,117,1,0,0,0,120,121,4,5,2,
  	0,121,123,5,7,0,0,122,124,7,1,0,0,123,122,1,0,0,0,124,125,1,0,0,0,125,
  	123,1,0,0,0,125,126,1,0,0,0,126,128,1,0,0,0,127,112,1,0,0,0,127,113,1,
  	0,0,0,127,120,1,0,0,0,128,11,1,0,0,0,129,134,5,8,0,0,130,132,5,15,0,0,
  	131,130,1,0,0,0,131,132,1,0,0,0,132,133,1,0,0,0,133,135,5,3,0,0,134,131,
  	1,0,0,0,134,135,1,0,0,0,135,140,1,0,0,0,136,138,5,15,0,0,137,136,1,0,
  	0,0,137,138,1,0,0,0,138,139,1,0,0,0,139,141,5,4,0,0,140,137,1,0,0,0,140,
  	141,1,0,0,0,141,143,1,0,0,0,142,144,5,15,0,0,143,142,1,0,0,0,143,144,
  	1,0,0,0,144,145,1,0,0,0,145,146,3,8,4,0,146,13,1,0,0,0,147,152,5,9,0,
  	0,148,150,5,15,0,0,149,148,1,0,0,0,149,150,1,0,0,0,150,151,1,0,0,0,151,
  	153,5,4,0,0,152,149,1,0,0,0,152,153,1,0,0,0,153,155,1,0,0,0,154,156,5,
  	15,0,0,155,154,1,0,0,0,155,156,1,0,0,0,156,157,1,0,0,0,157,158,3,8,4,
  	0,158,15,1,0,0,0,159,160,5,10,0,0,160,164,3,36,18,0,161,162,4,8,3,0,162,
  	164,3,22,11,0,163,159,1,0,0,0,163,161,1,0,0,0,163,164,1,0,0,0,164,167,
  	1,0,0,0,165,166,5,6,0,0,166,168,3,38,19,0,167,165,1,0,0,0,167,168,1,0,
  	0,0,168,17,1,0,0,0,169,171,7,2,0,0,170,169,1,0,0,0,171,172,1,0,0,0,172,
  	170,1,0,0,0,172,173,1,0,0,0,173,19,1,0,0,0,174,182,5,13,0,0,175,177,4,
  	10,4,0,176,178,7,3,0,0,177,176,1,0,0,0,178,179,1,0,0,0,179,177,1,0,0,
  	0,179,180,1,0,0,0,180,182,1,0,0,0,181,174,1,0,0,0,181,175,1,0,0,0,182,
  	21,1,0,0,0,183,185,7,4,0,0,184,186,3,18,9,0,185,184,1,0,0,0,185,186,1,
  	0,0,0,186,191,1,0,0,0,187,188,5,5,0,0,188,190,3,18,9,0,189,187,1,0,0,
  	0,190,193,1,0,0,0,191,189,1,0,0,0,191,192,1,0,0,0,192,23,1,0,0,0,193,
  	191,1,0,0,0,194,195,7,5,0,0,195,207,5,15,0,0,196,197,7,6,0,0,197,201,
  	5,15,0,0,198,200,7,3,0,0,199,198,1,0,0,0,200,203,1,0,0,0,201,199,1,0,
  	0,0,201,202,1,0,0,0,202,204,1,0,0,0,203,201,1,0,0,0,204,207,7,7,0,0,205,
  	207,8,8,0,0,206,194,1,0,0,0,206,196,1,0,0,0,206,205,1,0,0,0,207,208,1,
  	0,0,0,208,206,1,0,0,0,208,209,1,0,0,0,209,25,1,0,0,0,210,212,5,15,0,0,
  	211,210,1,0,0,0,211,212,1,0,0,0,212,221,1,0,0,0,213,222,5,13,0,0,214,
  	222,5,4,0,0,215,217,4,13,5,0,216,218,7,9,0,0,217,216,1,0,0,0,218,219,
  	1,0,0,0,219,217,1,0,0,0,219,220,1,0,0,0,220,222,1,0,0,0,221,213,1,0,0,
  	0,221,214,1,0,0,0,221,215,1,0,0,0,221,222,1,0,0,0,222,223,1,0,0,0,223,
  	224,3,10,5,0,224,225,5,5,0,0,225,226,3,10,5,0,226,227,5,5,0,0,227,228,
  	3,10,5,0,228,230,3,16,8,0,229,231,5,15,0,0,230,229,1,0,0,0,230,231,1,
  	0,0,0,231,232,1,0,0,0,232,233,5,0,0,1,233,27,1,0,0,0,234,240,3,30,15,
  	0,235,236,3,2,1,0,236,237,3,30,15,0,237,239,1,0,0,0,238,235,1,0,0,0,239,
  	242,1,0,0,0,240,238,1,0,0,0,240,241,1,0,0,0,241,29,1,0,0,0,242,240,1,
  	0,0,0,243,254,3,32,16,0,244,249,3,4,2,0,245,246,5,15,0,0,246,248,3,4,
  	2,0,247,245,1,0,0,0,248,251,1,0,0,0,249,247,1,0,0,0,249,250,1,0,0,0,250,
  	254,1,0,0,0,251,249,1,0,0,0,252,254,1,0,0,0,253,243,1,0,0,0,253,244,1,
  	0,0,0,253,252,1,0,0,0,254,31,1,0,0,0,255,256,3,8,4,0,256,257,5,15,0,0,
  	257,258,5,10,0,0,258,259,5,15,0,0,259,260,3,8,4,0,260,33,1,0,0,0,261,
  	266,5,11,0,0,262,266,5,12,0,0,263,266,5,14,0,0,264,266,3,10,5,0,265,261,
  	1,0,0,0,265,262,1,0,0,0,265,263,1,0,0,0,265,264,1,0,0,0,266,35,1,0,0,
  	0,267,268,3,40,20,0,268,37,1,0,0,0,269,270,3,40,20,0,270,39,1,0,0,0,271,
  	276,3,18,9,0,272,273,5,5,0,0,273,275,3,18,9,0,274,272,1,0,0,0,275,278,
  	1,0,0,0,276,274,1,0,0,0,276,277,1,0,0,0,277,41,1,0,0,0,278,276,1,0,0,
  	0,43,43,47,52,56,64,72,75,78,83,92,95,106,110,117,125,127,131,134,137,
  	140,143,149,152,155,163,167,172,179,181,185,191,201,206,208,211,219,221,
  	230,240,249,253,265,276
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

NpmParser::PartialContext* NpmParser::PrimitiveContext::partial() {
  return getRuleContext<NpmParser::PartialContext>(0);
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
    setState(92);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 9, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(66);
      _la = _input->LA(1);
      if (!(_la == NpmParser::T__1

      || _la == NpmParser::T__2)) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(67);
      match(NpmParser::SPACE);
      setState(68);
      match(NpmParser::T__3);
      setState(69);
      partial();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(75);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case NpmParser::T__1:
        case NpmParser::T__2: {
          setState(70);
          _la = _input->LA(1);
          if (!(_la == NpmParser::T__1

          || _la == NpmParser::T__2)) {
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
            match(NpmParser::T__3);
            break;
          }

          default:
            break;
          }
          break;
        }

        case NpmParser::T__3: {
          setState(74);
          match(NpmParser::T__3);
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
      match(NpmParser::T__3);
      setState(83);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(82);
        match(NpmParser::SPACE);
      }
      setState(85);
      match(NpmParser::T__3);
      setState(86);
      partial();
      break;
    }

    case 4: {
      enterOuterAlt(_localctx, 4);
      setState(87);
      match(NpmParser::T__3);
      setState(88);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(89);
      match(NpmParser::T__3);
      setState(90);
      match(NpmParser::SPACE);
      setState(91);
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
    setState(95);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 10, _ctx)) {
    case 1: {
      setState(94);
      prefix();
      break;
    }

    default:
      break;
    }
    setState(97);
    xr();
    setState(110);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case NpmParser::T__4: {
        setState(98);
        match(NpmParser::T__4);
        setState(99);
        xr();
        setState(106);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case NpmParser::T__4: {
            setState(100);
            match(NpmParser::T__4);
            setState(101);
            xr();
            setState(102);
            qualifier();
            break;
          }

          case NpmParser::T__5: {
            setState(104);
            match(NpmParser::T__5);
            setState(105);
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

      case NpmParser::T__5: {
        setState(108);
        match(NpmParser::T__5);
        setState(109);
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
    setState(127);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 15, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(112);
      match(NpmParser::T__6);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(113);
      match(NpmParser::NONZERO);
      setState(117);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 13, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(114);
          _la = _input->LA(1);
          if (!(_la == NpmParser::T__6

          || _la == NpmParser::NONZERO)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          } 
        }
        setState(119);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 13, _ctx);
      }
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);
      setState(120);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(121);
      match(NpmParser::T__6);
      setState(123); 
      _errHandler->sync(this);
      alt = 1;
      do {
        switch (alt) {
          case 1: {
                setState(122);
                _la = _input->LA(1);
                if (!(_la == NpmParser::T__6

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
        setState(125); 
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 14, _ctx);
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
    setState(129);
    match(NpmParser::T__7);
    setState(134);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 17, _ctx)) {
    case 1: {
      setState(131);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(130);
        match(NpmParser::SPACE);
      }
      setState(133);
      match(NpmParser::T__2);
      break;
    }

    default:
      break;
    }
    setState(140);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx)) {
    case 1: {
      setState(137);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(136);
        match(NpmParser::SPACE);
      }
      setState(139);
      match(NpmParser::T__3);
      break;
    }

    default:
      break;
    }
    setState(143);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 20, _ctx)) {
    case 1: {
      setState(142);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(145);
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
    setState(147);
    match(NpmParser::T__8);
    setState(152);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 22, _ctx)) {
    case 1: {
      setState(149);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == NpmParser::SPACE) {
        setState(148);
        match(NpmParser::SPACE);
      }
      setState(151);
      match(NpmParser::T__3);
      break;
    }

    default:
      break;
    }
    setState(155);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 23, _ctx)) {
    case 1: {
      setState(154);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(157);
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
    setState(163);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 24, _ctx)) {
    case 1: {
      setState(159);
      match(NpmParser::T__9);
      setState(160);
      pre();
      break;
    }

    case 2: {
      setState(161);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(162);
      glued();
      break;
    }

    default:
      break;
    }
    setState(167);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == NpmParser::T__5) {
      setState(165);
      match(NpmParser::T__5);
      setState(166);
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
    setState(170); 
    _errHandler->sync(this);
    _la = _input->LA(1);
    do {
      setState(169);
      _la = _input->LA(1);
      if (!((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & 212096) != 0))) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(172); 
      _errHandler->sync(this);
      _la = _input->LA(1);
    } while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 212096) != 0));
   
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
    setState(181);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 28, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(174);
      match(NpmParser::T__12);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(175);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(177); 
      _errHandler->sync(this);
      alt = 1;
      do {
        switch (alt) {
          case 1: {
                setState(176);
                _la = _input->LA(1);
                if (!(_la == NpmParser::T__3

                || _la == NpmParser::T__12)) {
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
        setState(179); 
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 27, _ctx);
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
    setState(183);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 146432) != 0))) {
    _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
    setState(185);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & 212096) != 0)) {
      setState(184);
      part();
    }
    setState(191);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == NpmParser::T__4) {
      setState(187);
      match(NpmParser::T__4);
      setState(188);
      part();
      setState(193);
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
    setState(206); 
    _errHandler->sync(this);
    _la = _input->LA(1);
    do {
      setState(206);
      _errHandler->sync(this);
      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 32, _ctx)) {
      case 1: {
        setState(194);
        _la = _input->LA(1);
        if (!(_la == NpmParser::T__7

        || _la == NpmParser::T__8)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(195);
        match(NpmParser::SPACE);
        break;
      }

      case 2: {
        setState(196);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & 28) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(197);
        match(NpmParser::SPACE);
        setState(201);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == NpmParser::T__3

        || _la == NpmParser::T__12) {
          setState(198);
          _la = _input->LA(1);
          if (!(_la == NpmParser::T__3

          || _la == NpmParser::T__12)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(203);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(204);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & 88192) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case 3: {
        setState(205);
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
      setState(208); 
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
    setState(211);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 34, _ctx)) {
    case 1: {
      setState(210);
      match(NpmParser::SPACE);
      break;
    }

    default:
      break;
    }
    setState(221);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 36, _ctx)) {
    case 1: {
      setState(213);
      match(NpmParser::T__12);
      break;
    }

    case 2: {
      setState(214);
      match(NpmParser::T__3);
      break;
    }

    case 3: {
      setState(215);

      if (!(loose)) throw FailedPredicateException(this, "loose");
      setState(217); 
      _errHandler->sync(this);
      alt = 1;
      do {
        switch (alt) {
          case 1: {
                setState(216);
                _la = _input->LA(1);
                if (!((((_la & ~ 0x3fULL) == 0) &&
                  ((1ULL << _la) & 40976) != 0))) {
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
        setState(219); 
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 35, _ctx);
      } while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER);
      break;
    }

    default:
      break;
    }
    setState(223);
    nr();
    setState(224);
    match(NpmParser::T__4);
    setState(225);
    nr();
    setState(226);
    match(NpmParser::T__4);
    setState(227);
    nr();
    setState(228);
    qualifier();
    setState(230);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == NpmParser::SPACE) {
      setState(229);
      match(NpmParser::SPACE);
    }
    setState(232);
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
    setState(234);
    range();
    setState(240);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 38, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(235);
        logicalOr();
        setState(236);
        range(); 
      }
      setState(242);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 38, _ctx);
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
    setState(253);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 40, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(243);
      hyphen();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(244);
      simple();
      setState(249);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 39, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(245);
          match(NpmParser::SPACE);
          setState(246);
          simple(); 
        }
        setState(251);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 39, _ctx);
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
    setState(255);
    partial();
    setState(256);
    match(NpmParser::SPACE);
    setState(257);
    match(NpmParser::T__9);
    setState(258);
    match(NpmParser::SPACE);
    setState(259);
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
    setState(265);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 41, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(261);
      match(NpmParser::T__10);
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(262);
      match(NpmParser::T__11);
      break;
    }

    case 3: {
      enterOuterAlt(_localctx, 3);
      setState(263);
      match(NpmParser::T__13);
      break;
    }

    case 4: {
      enterOuterAlt(_localctx, 4);
      setState(264);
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
    setState(267);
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
    setState(269);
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
    setState(271);
    part();
    setState(276);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == NpmParser::T__4) {
      setState(272);
      match(NpmParser::T__4);
      setState(273);
      part();
      setState(278);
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

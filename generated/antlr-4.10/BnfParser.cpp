


#include "BnfParser.h"


using namespace antlrcpp;
using namespace semrange::generated;

using namespace antlr4;

namespace {

struct BnfParserStaticData final {
  BnfParserStaticData(std::vector<std::string> ruleNames,
                        std::vector<std::string> literalNames,
                        std::vector<std::string> symbolicNames)
      : ruleNames(std::move(ruleNames)), literalNames(std::move(literalNames)),
        symbolicNames(std::move(symbolicNames)),
        vocabulary(this->literalNames, this->symbolicNames) {}

  BnfParserStaticData(const BnfParserStaticData&) = delete;
  BnfParserStaticData(BnfParserStaticData&&) = delete;
  BnfParserStaticData& operator=(const BnfParserStaticData&) = delete;
  BnfParserStaticData& operator=(BnfParserStaticData&&) = delete;

  std::vector<antlr4::dfa::DFA> decisionToDFA;
  antlr4::atn::PredictionContextCache sharedContextCache;
  const std::vector<std::string> ruleNames;
  const std::vector<std::string> literalNames;
  const std::vector<std::string> symbolicNames;
  const antlr4::dfa::Vocabulary vocabulary;
  antlr4::atn::SerializedATNView serializedATN;
  std::unique_ptr<antlr4::atn::ATN> atn;
};

bool bnfParserOnceFlag = false;
#if ANTLR4_USE_THREAD_LOCAL_CACHE
static thread_local
#endif
BnfParserStaticData* bnfParserStaticData = nullptr;

void bnfParserInitialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  if (bnfParserStaticData != nullptr) {
    return;
  }
#else
  assert(bnfParserStaticData == nullptr);
#endif
  auto staticData = std::make_unique<BnfParserStaticData>(
    std::vector<std::string>{
      "rangeSet", "logicalOr", "range", "hyphen", "simple", "primitive", 
      "partial", "xr", "nr", "tilde", "caret", "qualifier", "pre", "build", 
      "parts", "part", "text"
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
  	4,1,17,158,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,6,2,
  	7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,2,14,7,
  	14,2,15,7,15,2,16,7,16,1,0,1,0,1,0,1,0,5,0,39,8,0,10,0,12,0,42,9,0,1,
  	1,5,1,45,8,1,10,1,12,1,48,9,1,1,1,1,1,1,1,5,1,53,8,1,10,1,12,1,56,9,1,
  	1,2,1,2,1,2,1,2,5,2,62,8,2,10,2,12,2,65,9,2,1,2,3,2,68,8,2,1,3,1,3,1,
  	3,1,3,1,3,1,3,1,4,1,4,1,4,1,4,3,4,80,8,4,1,5,1,5,1,5,1,5,1,5,1,5,1,5,
  	3,5,89,8,5,1,5,1,5,1,6,1,6,1,6,1,6,1,6,1,6,3,6,99,8,6,3,6,101,8,6,3,6,
  	103,8,6,1,7,1,7,1,7,1,7,3,7,109,8,7,1,8,1,8,1,8,5,8,114,8,8,10,8,12,8,
  	117,9,8,3,8,119,8,8,1,9,1,9,1,9,1,10,1,10,1,10,1,11,1,11,3,11,129,8,11,
  	1,11,1,11,3,11,133,8,11,1,12,1,12,1,13,1,13,1,14,1,14,1,14,5,14,142,8,
  	14,10,14,12,14,145,9,14,1,15,1,15,4,15,149,8,15,11,15,12,15,150,3,15,
  	153,8,15,1,16,1,16,1,16,1,16,0,0,17,0,2,4,6,8,10,12,14,16,18,20,22,24,
  	26,28,30,32,0,2,2,0,10,10,15,15,4,0,2,2,7,8,10,10,15,16,166,0,34,1,0,
  	0,0,2,46,1,0,0,0,4,67,1,0,0,0,6,69,1,0,0,0,8,79,1,0,0,0,10,88,1,0,0,0,
  	12,92,1,0,0,0,14,108,1,0,0,0,16,118,1,0,0,0,18,120,1,0,0,0,20,123,1,0,
  	0,0,22,128,1,0,0,0,24,134,1,0,0,0,26,136,1,0,0,0,28,138,1,0,0,0,30,152,
  	1,0,0,0,32,154,1,0,0,0,34,40,3,4,2,0,35,36,3,2,1,0,36,37,3,4,2,0,37,39,
  	1,0,0,0,38,35,1,0,0,0,39,42,1,0,0,0,40,38,1,0,0,0,40,41,1,0,0,0,41,1,
  	1,0,0,0,42,40,1,0,0,0,43,45,5,14,0,0,44,43,1,0,0,0,45,48,1,0,0,0,46,44,
  	1,0,0,0,46,47,1,0,0,0,47,49,1,0,0,0,48,46,1,0,0,0,49,50,5,1,0,0,50,54,
  	5,1,0,0,51,53,5,14,0,0,52,51,1,0,0,0,53,56,1,0,0,0,54,52,1,0,0,0,54,55,
  	1,0,0,0,55,3,1,0,0,0,56,54,1,0,0,0,57,68,3,6,3,0,58,63,3,8,4,0,59,60,
  	5,14,0,0,60,62,3,8,4,0,61,59,1,0,0,0,62,65,1,0,0,0,63,61,1,0,0,0,63,64,
  	1,0,0,0,64,68,1,0,0,0,65,63,1,0,0,0,66,68,1,0,0,0,67,57,1,0,0,0,67,58,
  	1,0,0,0,67,66,1,0,0,0,68,5,1,0,0,0,69,70,3,12,6,0,70,71,5,14,0,0,71,72,
  	5,2,0,0,72,73,5,14,0,0,73,74,3,12,6,0,74,7,1,0,0,0,75,80,3,10,5,0,76,
  	80,3,12,6,0,77,80,3,18,9,0,78,80,3,20,10,0,79,75,1,0,0,0,79,76,1,0,0,
  	0,79,77,1,0,0,0,79,78,1,0,0,0,80,9,1,0,0,0,81,89,5,3,0,0,82,89,5,4,0,
  	0,83,84,5,4,0,0,84,89,5,5,0,0,85,86,5,3,0,0,86,89,5,5,0,0,87,89,5,5,0,
  	0,88,81,1,0,0,0,88,82,1,0,0,0,88,83,1,0,0,0,88,85,1,0,0,0,88,87,1,0,0,
  	0,89,90,1,0,0,0,90,91,3,12,6,0,91,11,1,0,0,0,92,102,3,14,7,0,93,94,5,
  	6,0,0,94,100,3,14,7,0,95,96,5,6,0,0,96,98,3,14,7,0,97,99,3,22,11,0,98,
  	97,1,0,0,0,98,99,1,0,0,0,99,101,1,0,0,0,100,95,1,0,0,0,100,101,1,0,0,
  	0,101,103,1,0,0,0,102,93,1,0,0,0,102,103,1,0,0,0,103,13,1,0,0,0,104,109,
  	5,7,0,0,105,109,5,8,0,0,106,109,5,9,0,0,107,109,3,16,8,0,108,104,1,0,
  	0,0,108,105,1,0,0,0,108,106,1,0,0,0,108,107,1,0,0,0,109,15,1,0,0,0,110,
  	119,5,10,0,0,111,115,5,15,0,0,112,114,7,0,0,0,113,112,1,0,0,0,114,117,
  	1,0,0,0,115,113,1,0,0,0,115,116,1,0,0,0,116,119,1,0,0,0,117,115,1,0,0,
  	0,118,110,1,0,0,0,118,111,1,0,0,0,119,17,1,0,0,0,120,121,5,11,0,0,121,
  	122,3,12,6,0,122,19,1,0,0,0,123,124,5,12,0,0,124,125,3,12,6,0,125,21,
  	1,0,0,0,126,127,5,2,0,0,127,129,3,24,12,0,128,126,1,0,0,0,128,129,1,0,
  	0,0,129,132,1,0,0,0,130,131,5,13,0,0,131,133,3,26,13,0,132,130,1,0,0,
  	0,132,133,1,0,0,0,133,23,1,0,0,0,134,135,3,28,14,0,135,25,1,0,0,0,136,
  	137,3,28,14,0,137,27,1,0,0,0,138,143,3,30,15,0,139,140,5,6,0,0,140,142,
  	3,30,15,0,141,139,1,0,0,0,142,145,1,0,0,0,143,141,1,0,0,0,143,144,1,0,
  	0,0,144,29,1,0,0,0,145,143,1,0,0,0,146,153,3,16,8,0,147,149,7,1,0,0,148,
  	147,1,0,0,0,149,150,1,0,0,0,150,148,1,0,0,0,150,151,1,0,0,0,151,153,1,
  	0,0,0,152,146,1,0,0,0,152,148,1,0,0,0,153,31,1,0,0,0,154,155,3,0,0,0,
  	155,156,5,0,0,1,156,33,1,0,0,0,18,40,46,54,63,67,79,88,98,100,102,108,
  	115,118,128,132,143,150,152
  };
  staticData->serializedATN = antlr4::atn::SerializedATNView(serializedATNSegment, sizeof(serializedATNSegment) / sizeof(serializedATNSegment[0]));

  antlr4::atn::ATNDeserializer deserializer;
  staticData->atn = deserializer.deserialize(staticData->serializedATN);

  const size_t count = staticData->atn->getNumberOfDecisions();
  staticData->decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    staticData->decisionToDFA.emplace_back(staticData->atn->getDecisionState(i), i);
  }
  bnfParserStaticData = staticData.release();
}

}

BnfParser::BnfParser(TokenStream *input) : BnfParser(input, antlr4::atn::ParserATNSimulatorOptions()) {}

BnfParser::BnfParser(TokenStream *input, const antlr4::atn::ParserATNSimulatorOptions &options) : Parser(input) {
  BnfParser::initialize();
  _interpreter = new atn::ParserATNSimulator(this, *bnfParserStaticData->atn, bnfParserStaticData->decisionToDFA, bnfParserStaticData->sharedContextCache, options);
}

BnfParser::~BnfParser() {
  delete _interpreter;
}

const atn::ATN& BnfParser::getATN() const {
  return *bnfParserStaticData->atn;
}

std::string BnfParser::getGrammarFileName() const {
  return "Bnf.g4";
}

const std::vector<std::string>& BnfParser::getRuleNames() const {
  return bnfParserStaticData->ruleNames;
}

const dfa::Vocabulary& BnfParser::getVocabulary() const {
  return bnfParserStaticData->vocabulary;
}

antlr4::atn::SerializedATNView BnfParser::getSerializedATN() const {
  return bnfParserStaticData->serializedATN;
}


//----------------- RangeSetContext ------------------------------------------------------------------

BnfParser::RangeSetContext::RangeSetContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<BnfParser::RangeContext *> BnfParser::RangeSetContext::range() {
  return getRuleContexts<BnfParser::RangeContext>();
}

BnfParser::RangeContext* BnfParser::RangeSetContext::range(size_t i) {
  return getRuleContext<BnfParser::RangeContext>(i);
}

std::vector<BnfParser::LogicalOrContext *> BnfParser::RangeSetContext::logicalOr() {
  return getRuleContexts<BnfParser::LogicalOrContext>();
}

BnfParser::LogicalOrContext* BnfParser::RangeSetContext::logicalOr(size_t i) {
  return getRuleContext<BnfParser::LogicalOrContext>(i);
}


size_t BnfParser::RangeSetContext::getRuleIndex() const {
  return BnfParser::RuleRangeSet;
}


BnfParser::RangeSetContext* BnfParser::rangeSet() {
  RangeSetContext *_localctx = _tracker.createInstance<RangeSetContext>(_ctx, getState());
  enterRule(_localctx, 0, BnfParser::RuleRangeSet);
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
    setState(34);
    range();
    setState(40);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == BnfParser::T__0

    || _la == BnfParser::SPACE) {
      setState(35);
      logicalOr();
      setState(36);
      range();
      setState(42);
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

//----------------- LogicalOrContext ------------------------------------------------------------------

BnfParser::LogicalOrContext::LogicalOrContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> BnfParser::LogicalOrContext::SPACE() {
  return getTokens(BnfParser::SPACE);
}

tree::TerminalNode* BnfParser::LogicalOrContext::SPACE(size_t i) {
  return getToken(BnfParser::SPACE, i);
}


size_t BnfParser::LogicalOrContext::getRuleIndex() const {
  return BnfParser::RuleLogicalOr;
}


BnfParser::LogicalOrContext* BnfParser::logicalOr() {
  LogicalOrContext *_localctx = _tracker.createInstance<LogicalOrContext>(_ctx, getState());
  enterRule(_localctx, 2, BnfParser::RuleLogicalOr);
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
    setState(46);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == BnfParser::SPACE) {
      setState(43);
      match(BnfParser::SPACE);
      setState(48);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(49);
    match(BnfParser::T__0);
    setState(50);
    match(BnfParser::T__0);
    setState(54);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(51);
        match(BnfParser::SPACE); 
      }
      setState(56);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx);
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

BnfParser::RangeContext::RangeContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::HyphenContext* BnfParser::RangeContext::hyphen() {
  return getRuleContext<BnfParser::HyphenContext>(0);
}

std::vector<BnfParser::SimpleContext *> BnfParser::RangeContext::simple() {
  return getRuleContexts<BnfParser::SimpleContext>();
}

BnfParser::SimpleContext* BnfParser::RangeContext::simple(size_t i) {
  return getRuleContext<BnfParser::SimpleContext>(i);
}

std::vector<tree::TerminalNode *> BnfParser::RangeContext::SPACE() {
  return getTokens(BnfParser::SPACE);
}

tree::TerminalNode* BnfParser::RangeContext::SPACE(size_t i) {
  return getToken(BnfParser::SPACE, i);
}


size_t BnfParser::RangeContext::getRuleIndex() const {
  return BnfParser::RuleRange;
}


BnfParser::RangeContext* BnfParser::range() {
  RangeContext *_localctx = _tracker.createInstance<RangeContext>(_ctx, getState());
  enterRule(_localctx, 4, BnfParser::RuleRange);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    size_t alt;
    setState(67);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 4, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(57);
      hyphen();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(58);
      simple();
      setState(63);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 3, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(59);
          match(BnfParser::SPACE);
          setState(60);
          simple(); 
        }
        setState(65);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 3, _ctx);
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

BnfParser::HyphenContext::HyphenContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<BnfParser::PartialContext *> BnfParser::HyphenContext::partial() {
  return getRuleContexts<BnfParser::PartialContext>();
}

BnfParser::PartialContext* BnfParser::HyphenContext::partial(size_t i) {
  return getRuleContext<BnfParser::PartialContext>(i);
}

std::vector<tree::TerminalNode *> BnfParser::HyphenContext::SPACE() {
  return getTokens(BnfParser::SPACE);
}

tree::TerminalNode* BnfParser::HyphenContext::SPACE(size_t i) {
  return getToken(BnfParser::SPACE, i);
}


size_t BnfParser::HyphenContext::getRuleIndex() const {
  return BnfParser::RuleHyphen;
}


BnfParser::HyphenContext* BnfParser::hyphen() {
  HyphenContext *_localctx = _tracker.createInstance<HyphenContext>(_ctx, getState());
  enterRule(_localctx, 6, BnfParser::RuleHyphen);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(69);
    partial();
    setState(70);
    match(BnfParser::SPACE);
    setState(71);
    match(BnfParser::T__1);
    setState(72);
    match(BnfParser::SPACE);
    setState(73);
    partial();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- SimpleContext ------------------------------------------------------------------

BnfParser::SimpleContext::SimpleContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PrimitiveContext* BnfParser::SimpleContext::primitive() {
  return getRuleContext<BnfParser::PrimitiveContext>(0);
}

BnfParser::PartialContext* BnfParser::SimpleContext::partial() {
  return getRuleContext<BnfParser::PartialContext>(0);
}

BnfParser::TildeContext* BnfParser::SimpleContext::tilde() {
  return getRuleContext<BnfParser::TildeContext>(0);
}

BnfParser::CaretContext* BnfParser::SimpleContext::caret() {
  return getRuleContext<BnfParser::CaretContext>(0);
}


size_t BnfParser::SimpleContext::getRuleIndex() const {
  return BnfParser::RuleSimple;
}


BnfParser::SimpleContext* BnfParser::simple() {
  SimpleContext *_localctx = _tracker.createInstance<SimpleContext>(_ctx, getState());
  enterRule(_localctx, 8, BnfParser::RuleSimple);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(79);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BnfParser::T__2:
      case BnfParser::T__3:
      case BnfParser::T__4: {
        enterOuterAlt(_localctx, 1);
        setState(75);
        primitive();
        break;
      }

      case BnfParser::T__6:
      case BnfParser::T__7:
      case BnfParser::T__8:
      case BnfParser::T__9:
      case BnfParser::NONZERO: {
        enterOuterAlt(_localctx, 2);
        setState(76);
        partial();
        break;
      }

      case BnfParser::T__10: {
        enterOuterAlt(_localctx, 3);
        setState(77);
        tilde();
        break;
      }

      case BnfParser::T__11: {
        enterOuterAlt(_localctx, 4);
        setState(78);
        caret();
        break;
      }

    default:
      throw NoViableAltException(this);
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

BnfParser::PrimitiveContext::PrimitiveContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PartialContext* BnfParser::PrimitiveContext::partial() {
  return getRuleContext<BnfParser::PartialContext>(0);
}


size_t BnfParser::PrimitiveContext::getRuleIndex() const {
  return BnfParser::RulePrimitive;
}


BnfParser::PrimitiveContext* BnfParser::primitive() {
  PrimitiveContext *_localctx = _tracker.createInstance<PrimitiveContext>(_ctx, getState());
  enterRule(_localctx, 10, BnfParser::RulePrimitive);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(88);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 6, _ctx)) {
    case 1: {
      setState(81);
      match(BnfParser::T__2);
      break;
    }

    case 2: {
      setState(82);
      match(BnfParser::T__3);
      break;
    }

    case 3: {
      setState(83);
      match(BnfParser::T__3);
      setState(84);
      match(BnfParser::T__4);
      break;
    }

    case 4: {
      setState(85);
      match(BnfParser::T__2);
      setState(86);
      match(BnfParser::T__4);
      break;
    }

    case 5: {
      setState(87);
      match(BnfParser::T__4);
      break;
    }

    default:
      break;
    }
    setState(90);
    partial();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- PartialContext ------------------------------------------------------------------

BnfParser::PartialContext::PartialContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<BnfParser::XrContext *> BnfParser::PartialContext::xr() {
  return getRuleContexts<BnfParser::XrContext>();
}

BnfParser::XrContext* BnfParser::PartialContext::xr(size_t i) {
  return getRuleContext<BnfParser::XrContext>(i);
}

BnfParser::QualifierContext* BnfParser::PartialContext::qualifier() {
  return getRuleContext<BnfParser::QualifierContext>(0);
}


size_t BnfParser::PartialContext::getRuleIndex() const {
  return BnfParser::RulePartial;
}


BnfParser::PartialContext* BnfParser::partial() {
  PartialContext *_localctx = _tracker.createInstance<PartialContext>(_ctx, getState());
  enterRule(_localctx, 12, BnfParser::RulePartial);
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
    setState(92);
    xr();
    setState(102);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == BnfParser::T__5) {
      setState(93);
      match(BnfParser::T__5);
      setState(94);
      xr();
      setState(100);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == BnfParser::T__5) {
        setState(95);
        match(BnfParser::T__5);
        setState(96);
        xr();
        setState(98);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 7, _ctx)) {
        case 1: {
          setState(97);
          qualifier();
          break;
        }

        default:
          break;
        }
      }
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- XrContext ------------------------------------------------------------------

BnfParser::XrContext::XrContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::NrContext* BnfParser::XrContext::nr() {
  return getRuleContext<BnfParser::NrContext>(0);
}


size_t BnfParser::XrContext::getRuleIndex() const {
  return BnfParser::RuleXr;
}


BnfParser::XrContext* BnfParser::xr() {
  XrContext *_localctx = _tracker.createInstance<XrContext>(_ctx, getState());
  enterRule(_localctx, 14, BnfParser::RuleXr);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(108);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BnfParser::T__6: {
        enterOuterAlt(_localctx, 1);
        setState(104);
        match(BnfParser::T__6);
        break;
      }

      case BnfParser::T__7: {
        enterOuterAlt(_localctx, 2);
        setState(105);
        match(BnfParser::T__7);
        break;
      }

      case BnfParser::T__8: {
        enterOuterAlt(_localctx, 3);
        setState(106);
        match(BnfParser::T__8);
        break;
      }

      case BnfParser::T__9:
      case BnfParser::NONZERO: {
        enterOuterAlt(_localctx, 4);
        setState(107);
        nr();
        break;
      }

    default:
      throw NoViableAltException(this);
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

BnfParser::NrContext::NrContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<tree::TerminalNode *> BnfParser::NrContext::NONZERO() {
  return getTokens(BnfParser::NONZERO);
}

tree::TerminalNode* BnfParser::NrContext::NONZERO(size_t i) {
  return getToken(BnfParser::NONZERO, i);
}


size_t BnfParser::NrContext::getRuleIndex() const {
  return BnfParser::RuleNr;
}


BnfParser::NrContext* BnfParser::nr() {
  NrContext *_localctx = _tracker.createInstance<NrContext>(_ctx, getState());
  enterRule(_localctx, 16, BnfParser::RuleNr);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(118);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BnfParser::T__9: {
        enterOuterAlt(_localctx, 1);
        setState(110);
        match(BnfParser::T__9);
        break;
      }

      case BnfParser::NONZERO: {
        enterOuterAlt(_localctx, 2);
        setState(111);
        match(BnfParser::NONZERO);
        setState(115);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == BnfParser::T__9

        || _la == BnfParser::NONZERO) {
          setState(112);
          _la = _input->LA(1);
          if (!(_la == BnfParser::T__9

          || _la == BnfParser::NONZERO)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(117);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        break;
      }

    default:
      throw NoViableAltException(this);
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

BnfParser::TildeContext::TildeContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PartialContext* BnfParser::TildeContext::partial() {
  return getRuleContext<BnfParser::PartialContext>(0);
}


size_t BnfParser::TildeContext::getRuleIndex() const {
  return BnfParser::RuleTilde;
}


BnfParser::TildeContext* BnfParser::tilde() {
  TildeContext *_localctx = _tracker.createInstance<TildeContext>(_ctx, getState());
  enterRule(_localctx, 18, BnfParser::RuleTilde);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(120);
    match(BnfParser::T__10);
    setState(121);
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

BnfParser::CaretContext::CaretContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PartialContext* BnfParser::CaretContext::partial() {
  return getRuleContext<BnfParser::PartialContext>(0);
}


size_t BnfParser::CaretContext::getRuleIndex() const {
  return BnfParser::RuleCaret;
}


BnfParser::CaretContext* BnfParser::caret() {
  CaretContext *_localctx = _tracker.createInstance<CaretContext>(_ctx, getState());
  enterRule(_localctx, 20, BnfParser::RuleCaret);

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
    match(BnfParser::T__11);
    setState(124);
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

BnfParser::QualifierContext::QualifierContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PreContext* BnfParser::QualifierContext::pre() {
  return getRuleContext<BnfParser::PreContext>(0);
}

BnfParser::BuildContext* BnfParser::QualifierContext::build() {
  return getRuleContext<BnfParser::BuildContext>(0);
}


size_t BnfParser::QualifierContext::getRuleIndex() const {
  return BnfParser::RuleQualifier;
}


BnfParser::QualifierContext* BnfParser::qualifier() {
  QualifierContext *_localctx = _tracker.createInstance<QualifierContext>(_ctx, getState());
  enterRule(_localctx, 22, BnfParser::RuleQualifier);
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
    setState(128);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == BnfParser::T__1) {
      setState(126);
      match(BnfParser::T__1);
      setState(127);
      pre();
    }
    setState(132);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == BnfParser::T__12) {
      setState(130);
      match(BnfParser::T__12);
      setState(131);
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

//----------------- PreContext ------------------------------------------------------------------

BnfParser::PreContext::PreContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PartsContext* BnfParser::PreContext::parts() {
  return getRuleContext<BnfParser::PartsContext>(0);
}


size_t BnfParser::PreContext::getRuleIndex() const {
  return BnfParser::RulePre;
}


BnfParser::PreContext* BnfParser::pre() {
  PreContext *_localctx = _tracker.createInstance<PreContext>(_ctx, getState());
  enterRule(_localctx, 24, BnfParser::RulePre);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(134);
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

BnfParser::BuildContext::BuildContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::PartsContext* BnfParser::BuildContext::parts() {
  return getRuleContext<BnfParser::PartsContext>(0);
}


size_t BnfParser::BuildContext::getRuleIndex() const {
  return BnfParser::RuleBuild;
}


BnfParser::BuildContext* BnfParser::build() {
  BuildContext *_localctx = _tracker.createInstance<BuildContext>(_ctx, getState());
  enterRule(_localctx, 26, BnfParser::RuleBuild);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(136);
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

BnfParser::PartsContext::PartsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<BnfParser::PartContext *> BnfParser::PartsContext::part() {
  return getRuleContexts<BnfParser::PartContext>();
}

BnfParser::PartContext* BnfParser::PartsContext::part(size_t i) {
  return getRuleContext<BnfParser::PartContext>(i);
}


size_t BnfParser::PartsContext::getRuleIndex() const {
  return BnfParser::RuleParts;
}


BnfParser::PartsContext* BnfParser::parts() {
  PartsContext *_localctx = _tracker.createInstance<PartsContext>(_ctx, getState());
  enterRule(_localctx, 28, BnfParser::RuleParts);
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
    setState(138);
    part();
    setState(143);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (_la == BnfParser::T__5) {
      setState(139);
      match(BnfParser::T__5);
      setState(140);
      part();
      setState(145);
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

//----------------- PartContext ------------------------------------------------------------------

BnfParser::PartContext::PartContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::NrContext* BnfParser::PartContext::nr() {
  return getRuleContext<BnfParser::NrContext>(0);
}

std::vector<tree::TerminalNode *> BnfParser::PartContext::NONZERO() {
  return getTokens(BnfParser::NONZERO);
}

tree::TerminalNode* BnfParser::PartContext::NONZERO(size_t i) {
  return getToken(BnfParser::NONZERO, i);
}

std::vector<tree::TerminalNode *> BnfParser::PartContext::LETTER() {
  return getTokens(BnfParser::LETTER);
}

tree::TerminalNode* BnfParser::PartContext::LETTER(size_t i) {
  return getToken(BnfParser::LETTER, i);
}


size_t BnfParser::PartContext::getRuleIndex() const {
  return BnfParser::RulePart;
}


BnfParser::PartContext* BnfParser::part() {
  PartContext *_localctx = _tracker.createInstance<PartContext>(_ctx, getState());
  enterRule(_localctx, 30, BnfParser::RulePart);
  size_t _la = 0;

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    setState(152);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 17, _ctx)) {
    case 1: {
      enterOuterAlt(_localctx, 1);
      setState(146);
      nr();
      break;
    }

    case 2: {
      enterOuterAlt(_localctx, 2);
      setState(148); 
      _errHandler->sync(this);
      _la = _input->LA(1);
      do {
        setState(147);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & 99716) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(150); 
        _errHandler->sync(this);
        _la = _input->LA(1);
      } while ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & 99716) != 0));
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

//----------------- TextContext ------------------------------------------------------------------

BnfParser::TextContext::TextContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BnfParser::RangeSetContext* BnfParser::TextContext::rangeSet() {
  return getRuleContext<BnfParser::RangeSetContext>(0);
}

tree::TerminalNode* BnfParser::TextContext::EOF() {
  return getToken(BnfParser::EOF, 0);
}


size_t BnfParser::TextContext::getRuleIndex() const {
  return BnfParser::RuleText;
}


BnfParser::TextContext* BnfParser::text() {
  TextContext *_localctx = _tracker.createInstance<TextContext>(_ctx, getState());
  enterRule(_localctx, 32, BnfParser::RuleText);

#if __cplusplus > 201703L
  auto onExit = finally([=, this] {
#else
  auto onExit = finally([=] {
#endif
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(154);
    rangeSet();
    setState(155);
    match(BnfParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

void BnfParser::initialize() {
#if ANTLR4_USE_THREAD_LOCAL_CACHE
  bnfParserInitialize();
#else
  if (!bnfParserOnceFlag) {
    bnfParserInitialize();
    bnfParserOnceFlag = true;
  }
#endif
}

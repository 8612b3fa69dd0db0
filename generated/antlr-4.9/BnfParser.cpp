
// Generated from Bnf.g4 by ANTLR 4.7.2



#include "BnfParser.h"


using namespace antlrcpp;
using namespace semrange::generated;
using namespace antlr4;

BnfParser::BnfParser(TokenStream *input) : Parser(input) {
  initialize();
  _interpreter = new atn::ParserATNSimulator(this, _atn(), _decisionToDFA(), _sharedContextCache());
}

BnfParser::~BnfParser() {
  delete _interpreter;
}

std::string BnfParser::getGrammarFileName() const {
  return "Bnf.g4";
}

const std::vector<std::string>& BnfParser::getRuleNames() const {
  return _ruleNames();
}

dfa::Vocabulary& BnfParser::getVocabulary() const {
  return _vocabulary();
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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

  auto onExit = finally([=] {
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
          ((1ULL << _la) & ((1ULL << BnfParser::T__1)
          | (1ULL << BnfParser::T__6)
          | (1ULL << BnfParser::T__7)
          | (1ULL << BnfParser::T__9)
          | (1ULL << BnfParser::NONZERO)
          | (1ULL << BnfParser::LETTER))) != 0))) {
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
        ((1ULL << _la) & ((1ULL << BnfParser::T__1)
        | (1ULL << BnfParser::T__6)
        | (1ULL << BnfParser::T__7)
        | (1ULL << BnfParser::T__9)
        | (1ULL << BnfParser::NONZERO)
        | (1ULL << BnfParser::LETTER))) != 0));
      break;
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

  auto onExit = finally([=] {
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

// Static vars and initialization.
std::vector<dfa::DFA>& BnfParser::_decisionToDFA() {
  static std::vector<dfa::DFA>* table = nullptr;
  return *(table ? table : table = new std::vector<dfa::DFA>);
}
atn::PredictionContextCache& BnfParser::_sharedContextCache() {
  static atn::PredictionContextCache* table = nullptr;
  return *(table ? table : table = new atn::PredictionContextCache);
}

// We own the ATN which in turn owns the ATN states.
atn::ATN& BnfParser::_atn() {
  static atn::ATN* table = nullptr;
  return *(table ? table : table = new atn::ATN);
}
std::vector<uint16_t>& BnfParser::_serializedATN() {
  static std::vector<uint16_t>* table = nullptr;
  return *(table ? table : table = new std::vector<uint16_t>);
}

std::vector<std::string>& BnfParser::_ruleNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>{
  "rangeSet", "logicalOr", "range", "hyphen", "simple", "primitive", "partial", 
  "xr", "nr", "tilde", "caret", "qualifier", "pre", "build", "parts", "part", 
  "text"
});
}

std::vector<std::string>& BnfParser::_literalNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>{
  "", "'|'", "'-'", "'<'", "'>'", "'='", "'.'", "'x'", "'X'", "'*'", "'0'", 
  "'~'", "'^'", "'+'", "' '"
});
}

std::vector<std::string>& BnfParser::_symbolicNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>{
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "SPACE", "NONZERO", 
  "LETTER", "OTHER"
});
}

dfa::Vocabulary& BnfParser::_vocabulary() {
  static dfa::Vocabulary* table = nullptr;
  return *(table ? table : table = new dfa::Vocabulary(_literalNames(), _symbolicNames()));
}

std::vector<std::string>& BnfParser::_tokenNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>);
}

BnfParser::Initializer::Initializer() {
	for (size_t i = 0; i < _symbolicNames().size(); ++i) {
		std::string name = _vocabulary().getLiteralName(i);
		if (name.empty()) {
			name = _vocabulary().getSymbolicName(i);
		}

		if (name.empty()) {
			_tokenNames().push_back("<INVALID>");
		} else {
      _tokenNames().push_back(name);
    }
	}

  _serializedATN() = {
    0x3, 0x608b, 0xa72a, 0x8133, 0xb9ed, 0x417c, 0x3be7, 0x7786, 0x5964, 
    0x3, 0x13, 0xa0, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x4, 0xb, 0x9, 
    0xb, 0x4, 0xc, 0x9, 0xc, 0x4, 0xd, 0x9, 0xd, 0x4, 0xe, 0x9, 0xe, 0x4, 
    0xf, 0x9, 0xf, 0x4, 0x10, 0x9, 0x10, 0x4, 0x11, 0x9, 0x11, 0x4, 0x12, 
    0x9, 0x12, 0x3, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x2, 0x7, 0x2, 0x29, 0xa, 
    0x2, 0xc, 0x2, 0xe, 0x2, 0x2c, 0xb, 0x2, 0x3, 0x3, 0x7, 0x3, 0x2f, 0xa, 
    0x3, 0xc, 0x3, 0xe, 0x3, 0x32, 0xb, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x7, 0x3, 0x37, 0xa, 0x3, 0xc, 0x3, 0xe, 0x3, 0x3a, 0xb, 0x3, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x40, 0xa, 0x4, 0xc, 0x4, 0xe, 
    0x4, 0x43, 0xb, 0x4, 0x3, 0x4, 0x5, 0x4, 0x46, 0xa, 0x4, 0x3, 0x5, 0x3, 
    0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x3, 0x6, 0x5, 0x6, 0x52, 0xa, 0x6, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x5, 0x7, 0x5b, 0xa, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x5, 0x8, 0x65, 0xa, 0x8, 0x5, 0x8, 0x67, 0xa, 0x8, 0x5, 0x8, 0x69, 
    0xa, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0x6f, 0xa, 
    0x9, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x7, 0xa, 0x74, 0xa, 0xa, 0xc, 0xa, 
    0xe, 0xa, 0x77, 0xb, 0xa, 0x5, 0xa, 0x79, 0xa, 0xa, 0x3, 0xb, 0x3, 0xb, 
    0x3, 0xb, 0x3, 0xc, 0x3, 0xc, 0x3, 0xc, 0x3, 0xd, 0x3, 0xd, 0x5, 0xd, 
    0x83, 0xa, 0xd, 0x3, 0xd, 0x3, 0xd, 0x5, 0xd, 0x87, 0xa, 0xd, 0x3, 0xe, 
    0x3, 0xe, 0x3, 0xf, 0x3, 0xf, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x7, 
    0x10, 0x90, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x93, 0xb, 0x10, 0x3, 0x11, 
    0x3, 0x11, 0x6, 0x11, 0x97, 0xa, 0x11, 0xd, 0x11, 0xe, 0x11, 0x98, 0x5, 
    0x11, 0x9b, 0xa, 0x11, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x2, 
    0x2, 0x13, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x14, 0x16, 
    0x18, 0x1a, 0x1c, 0x1e, 0x20, 0x22, 0x2, 0x4, 0x4, 0x2, 0xc, 0xc, 0x11, 
    0x11, 0x6, 0x2, 0x4, 0x4, 0x9, 0xa, 0xc, 0xc, 0x11, 0x12, 0x2, 0xa8, 
    0x2, 0x24, 0x3, 0x2, 0x2, 0x2, 0x4, 0x30, 0x3, 0x2, 0x2, 0x2, 0x6, 0x45, 
    0x3, 0x2, 0x2, 0x2, 0x8, 0x47, 0x3, 0x2, 0x2, 0x2, 0xa, 0x51, 0x3, 0x2, 
    0x2, 0x2, 0xc, 0x5a, 0x3, 0x2, 0x2, 0x2, 0xe, 0x5e, 0x3, 0x2, 0x2, 0x2, 
    0x10, 0x6e, 0x3, 0x2, 0x2, 0x2, 0x12, 0x78, 0x3, 0x2, 0x2, 0x2, 0x14, 
    0x7a, 0x3, 0x2, 0x2, 0x2, 0x16, 0x7d, 0x3, 0x2, 0x2, 0x2, 0x18, 0x82, 
    0x3, 0x2, 0x2, 0x2, 0x1a, 0x88, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x8a, 0x3, 
    0x2, 0x2, 0x2, 0x1e, 0x8c, 0x3, 0x2, 0x2, 0x2, 0x20, 0x9a, 0x3, 0x2, 
    0x2, 0x2, 0x22, 0x9c, 0x3, 0x2, 0x2, 0x2, 0x24, 0x2a, 0x5, 0x6, 0x4, 
    0x2, 0x25, 0x26, 0x5, 0x4, 0x3, 0x2, 0x26, 0x27, 0x5, 0x6, 0x4, 0x2, 
    0x27, 0x29, 0x3, 0x2, 0x2, 0x2, 0x28, 0x25, 0x3, 0x2, 0x2, 0x2, 0x29, 
    0x2c, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x28, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x2b, 
    0x3, 0x2, 0x2, 0x2, 0x2b, 0x3, 0x3, 0x2, 0x2, 0x2, 0x2c, 0x2a, 0x3, 
    0x2, 0x2, 0x2, 0x2d, 0x2f, 0x7, 0x10, 0x2, 0x2, 0x2e, 0x2d, 0x3, 0x2, 
    0x2, 0x2, 0x2f, 0x32, 0x3, 0x2, 0x2, 0x2, 0x30, 0x2e, 0x3, 0x2, 0x2, 
    0x2, 0x30, 0x31, 0x3, 0x2, 0x2, 0x2, 0x31, 0x33, 0x3, 0x2, 0x2, 0x2, 
    0x32, 0x30, 0x3, 0x2, 0x2, 0x2, 0x33, 0x34, 0x7, 0x3, 0x2, 0x2, 0x34, 
    0x38, 0x7, 0x3, 0x2, 0x2, 0x35, 0x37, 0x7, 0x10, 0x2, 0x2, 0x36, 0x35, 
    0x3, 0x2, 0x2, 0x2, 0x37, 0x3a, 0x3, 0x2, 0x2, 0x2, 0x38, 0x36, 0x3, 
    0x2, 0x2, 0x2, 0x38, 0x39, 0x3, 0x2, 0x2, 0x2, 0x39, 0x5, 0x3, 0x2, 
    0x2, 0x2, 0x3a, 0x38, 0x3, 0x2, 0x2, 0x2, 0x3b, 0x46, 0x5, 0x8, 0x5, 
    0x2, 0x3c, 0x41, 0x5, 0xa, 0x6, 0x2, 0x3d, 0x3e, 0x7, 0x10, 0x2, 0x2, 
    0x3e, 0x40, 0x5, 0xa, 0x6, 0x2, 0x3f, 0x3d, 0x3, 0x2, 0x2, 0x2, 0x40, 
    0x43, 0x3, 0x2, 0x2, 0x2, 0x41, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x41, 0x42, 
    0x3, 0x2, 0x2, 0x2, 0x42, 0x46, 0x3, 0x2, 0x2, 0x2, 0x43, 0x41, 0x3, 
    0x2, 0x2, 0x2, 0x44, 0x46, 0x3, 0x2, 0x2, 0x2, 0x45, 0x3b, 0x3, 0x2, 
    0x2, 0x2, 0x45, 0x3c, 0x3, 0x2, 0x2, 0x2, 0x45, 0x44, 0x3, 0x2, 0x2, 
    0x2, 0x46, 0x7, 0x3, 0x2, 0x2, 0x2, 0x47, 0x48, 0x5, 0xe, 0x8, 0x2, 
    0x48, 0x49, 0x7, 0x10, 0x2, 0x2, 0x49, 0x4a, 0x7, 0x4, 0x2, 0x2, 0x4a, 
    0x4b, 0x7, 0x10, 0x2, 0x2, 0x4b, 0x4c, 0x5, 0xe, 0x8, 0x2, 0x4c, 0x9, 
    0x3, 0x2, 0x2, 0x2, 0x4d, 0x52, 0x5, 0xc, 0x7, 0x2, 0x4e, 0x52, 0x5, 
    0xe, 0x8, 0x2, 0x4f, 0x52, 0x5, 0x14, 0xb, 0x2, 0x50, 0x52, 0x5, 0x16, 
    0xc, 0x2, 0x51, 0x4d, 0x3, 0x2, 0x2, 0x2, 0x51, 0x4e, 0x3, 0x2, 0x2, 
    0x2, 0x51, 0x4f, 0x3, 0x2, 0x2, 0x2, 0x51, 0x50, 0x3, 0x2, 0x2, 0x2, 
    0x52, 0xb, 0x3, 0x2, 0x2, 0x2, 0x53, 0x5b, 0x7, 0x5, 0x2, 0x2, 0x54, 
    0x5b, 0x7, 0x6, 0x2, 0x2, 0x55, 0x56, 0x7, 0x6, 0x2, 0x2, 0x56, 0x5b, 
    0x7, 0x7, 0x2, 0x2, 0x57, 0x58, 0x7, 0x5, 0x2, 0x2, 0x58, 0x5b, 0x7, 
    0x7, 0x2, 0x2, 0x59, 0x5b, 0x7, 0x7, 0x2, 0x2, 0x5a, 0x53, 0x3, 0x2, 
    0x2, 0x2, 0x5a, 0x54, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x55, 0x3, 0x2, 0x2, 
    0x2, 0x5a, 0x57, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x59, 0x3, 0x2, 0x2, 0x2, 
    0x5b, 0x5c, 0x3, 0x2, 0x2, 0x2, 0x5c, 0x5d, 0x5, 0xe, 0x8, 0x2, 0x5d, 
    0xd, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x68, 0x5, 0x10, 0x9, 0x2, 0x5f, 0x60, 
    0x7, 0x8, 0x2, 0x2, 0x60, 0x66, 0x5, 0x10, 0x9, 0x2, 0x61, 0x62, 0x7, 
    0x8, 0x2, 0x2, 0x62, 0x64, 0x5, 0x10, 0x9, 0x2, 0x63, 0x65, 0x5, 0x18, 
    0xd, 0x2, 0x64, 0x63, 0x3, 0x2, 0x2, 0x2, 0x64, 0x65, 0x3, 0x2, 0x2, 
    0x2, 0x65, 0x67, 0x3, 0x2, 0x2, 0x2, 0x66, 0x61, 0x3, 0x2, 0x2, 0x2, 
    0x66, 0x67, 0x3, 0x2, 0x2, 0x2, 0x67, 0x69, 0x3, 0x2, 0x2, 0x2, 0x68, 
    0x5f, 0x3, 0x2, 0x2, 0x2, 0x68, 0x69, 0x3, 0x2, 0x2, 0x2, 0x69, 0xf, 
    0x3, 0x2, 0x2, 0x2, 0x6a, 0x6f, 0x7, 0x9, 0x2, 0x2, 0x6b, 0x6f, 0x7, 
    0xa, 0x2, 0x2, 0x6c, 0x6f, 0x7, 0xb, 0x2, 0x2, 0x6d, 0x6f, 0x5, 0x12, 
    0xa, 0x2, 0x6e, 0x6a, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x6b, 0x3, 0x2, 0x2, 
    0x2, 0x6e, 0x6c, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x6d, 0x3, 0x2, 0x2, 0x2, 
    0x6f, 0x11, 0x3, 0x2, 0x2, 0x2, 0x70, 0x79, 0x7, 0xc, 0x2, 0x2, 0x71, 
    0x75, 0x7, 0x11, 0x2, 0x2, 0x72, 0x74, 0x9, 0x2, 0x2, 0x2, 0x73, 0x72, 
    0x3, 0x2, 0x2, 0x2, 0x74, 0x77, 0x3, 0x2, 0x2, 0x2, 0x75, 0x73, 0x3, 
    0x2, 0x2, 0x2, 0x75, 0x76, 0x3, 0x2, 0x2, 0x2, 0x76, 0x79, 0x3, 0x2, 
    0x2, 0x2, 0x77, 0x75, 0x3, 0x2, 0x2, 0x2, 0x78, 0x70, 0x3, 0x2, 0x2, 
    0x2, 0x78, 0x71, 0x3, 0x2, 0x2, 0x2, 0x79, 0x13, 0x3, 0x2, 0x2, 0x2, 
    0x7a, 0x7b, 0x7, 0xd, 0x2, 0x2, 0x7b, 0x7c, 0x5, 0xe, 0x8, 0x2, 0x7c, 
    0x15, 0x3, 0x2, 0x2, 0x2, 0x7d, 0x7e, 0x7, 0xe, 0x2, 0x2, 0x7e, 0x7f, 
    0x5, 0xe, 0x8, 0x2, 0x7f, 0x17, 0x3, 0x2, 0x2, 0x2, 0x80, 0x81, 0x7, 
    0x4, 0x2, 0x2, 0x81, 0x83, 0x5, 0x1a, 0xe, 0x2, 0x82, 0x80, 0x3, 0x2, 
    0x2, 0x2, 0x82, 0x83, 0x3, 0x2, 0x2, 0x2, 0x83, 0x86, 0x3, 0x2, 0x2, 
    0x2, 0x84, 0x85, 0x7, 0xf, 0x2, 0x2, 0x85, 0x87, 0x5, 0x1c, 0xf, 0x2, 
    0x86, 0x84, 0x3, 0x2, 0x2, 0x2, 0x86, 0x87, 0x3, 0x2, 0x2, 0x2, 0x87, 
    0x19, 0x3, 0x2, 0x2, 0x2, 0x88, 0x89, 0x5, 0x1e, 0x10, 0x2, 0x89, 0x1b, 
    0x3, 0x2, 0x2, 0x2, 0x8a, 0x8b, 0x5, 0x1e, 0x10, 0x2, 0x8b, 0x1d, 0x3, 
    0x2, 0x2, 0x2, 0x8c, 0x91, 0x5, 0x20, 0x11, 0x2, 0x8d, 0x8e, 0x7, 0x8, 
    0x2, 0x2, 0x8e, 0x90, 0x5, 0x20, 0x11, 0x2, 0x8f, 0x8d, 0x3, 0x2, 0x2, 
    0x2, 0x90, 0x93, 0x3, 0x2, 0x2, 0x2, 0x91, 0x8f, 0x3, 0x2, 0x2, 0x2, 
    0x91, 0x92, 0x3, 0x2, 0x2, 0x2, 0x92, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x93, 
    0x91, 0x3, 0x2, 0x2, 0x2, 0x94, 0x9b, 0x5, 0x12, 0xa, 0x2, 0x95, 0x97, 
    0x9, 0x3, 0x2, 0x2, 0x96, 0x95, 0x3, 0x2, 0x2, 0x2, 0x97, 0x98, 0x3, 
    0x2, 0x2, 0x2, 0x98, 0x96, 0x3, 0x2, 0x2, 0x2, 0x98, 0x99, 0x3, 0x2, 
    0x2, 0x2, 0x99, 0x9b, 0x3, 0x2, 0x2, 0x2, 0x9a, 0x94, 0x3, 0x2, 0x2, 
    0x2, 0x9a, 0x96, 0x3, 0x2, 0x2, 0x2, 0x9b, 0x21, 0x3, 0x2, 0x2, 0x2, 
    0x9c, 0x9d, 0x5, 0x2, 0x2, 0x2, 0x9d, 0x9e, 0x7, 0x2, 0x2, 0x3, 0x9e, 
    0x23, 0x3, 0x2, 0x2, 0x2, 0x14, 0x2a, 0x30, 0x38, 0x41, 0x45, 0x51, 
    0x5a, 0x64, 0x66, 0x68, 0x6e, 0x75, 0x78, 0x82, 0x86, 0x91, 0x98, 0x9a, 
  };

  atn::ATNDeserializer deserializer;
  _atn() = deserializer.deserialize(_serializedATN());

  size_t count = _atn().getNumberOfDecisions();
  _decisionToDFA().reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA().emplace_back(_atn().getDecisionState(i), i);
  }
}

void BnfParser::initialize() {
  static Initializer* once = nullptr;
  once = once ? once : new Initializer;
}

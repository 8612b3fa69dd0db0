
// Generated from Npm.g4 by ANTLR 4.7.2


#include "NpmVisitor.h"

#include "NpmParser.h"


using namespace antlrcpp;
using namespace semrange::generated;
using namespace antlr4;

NpmParser::NpmParser(TokenStream *input) : Parser(input) {
  initialize();
  _interpreter = new atn::ParserATNSimulator(this, _atn(), _decisionToDFA(), _sharedContextCache());
}

NpmParser::~NpmParser() {
  delete _interpreter;
}

std::string NpmParser::getGrammarFileName() const {
  return "Npm.g4";
}

const std::vector<std::string>& NpmParser::getRuleNames() const {
  return _ruleNames();
}

dfa::Vocabulary& NpmParser::getVocabulary() const {
  return _vocabulary();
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

antlrcpp::Any NpmParser::TextContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitText(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::TextContext* NpmParser::text() {
  TextContext *_localctx = _tracker.createInstance<TextContext>(_ctx, getState());
  enterRule(_localctx, 0, NpmParser::RuleText);
  size_t _la = 0;

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::LogicalOrContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitLogicalOr(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::LogicalOrContext* NpmParser::logicalOr() {
  LogicalOrContext *_localctx = _tracker.createInstance<LogicalOrContext>(_ctx, getState());
  enterRule(_localctx, 2, NpmParser::RuleLogicalOr);
  size_t _la = 0;

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::SimpleContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitSimple(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::SimpleContext* NpmParser::simple() {
  SimpleContext *_localctx = _tracker.createInstance<SimpleContext>(_ctx, getState());
  enterRule(_localctx, 4, NpmParser::RuleSimple);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::PrimitiveContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPrimitive(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PrimitiveContext* NpmParser::primitive() {
  PrimitiveContext *_localctx = _tracker.createInstance<PrimitiveContext>(_ctx, getState());
  enterRule(_localctx, 6, NpmParser::RulePrimitive);
  size_t _la = 0;

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::PartialContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPartial(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PartialContext* NpmParser::partial() {
  PartialContext *_localctx = _tracker.createInstance<PartialContext>(_ctx, getState());
  enterRule(_localctx, 8, NpmParser::RulePartial);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::NrContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitNr(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::NrContext* NpmParser::nr() {
  NrContext *_localctx = _tracker.createInstance<NrContext>(_ctx, getState());
  enterRule(_localctx, 10, NpmParser::RuleNr);
  size_t _la = 0;

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::TildeContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitTilde(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::TildeContext* NpmParser::tilde() {
  TildeContext *_localctx = _tracker.createInstance<TildeContext>(_ctx, getState());
  enterRule(_localctx, 12, NpmParser::RuleTilde);
  size_t _la = 0;

  auto onExit = finally([=] {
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

    }
    setState(143);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 20, _ctx)) {
    case 1: {
      setState(142);
      match(NpmParser::SPACE);
      break;
    }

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

antlrcpp::Any NpmParser::CaretContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitCaret(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::CaretContext* NpmParser::caret() {
  CaretContext *_localctx = _tracker.createInstance<CaretContext>(_ctx, getState());
  enterRule(_localctx, 14, NpmParser::RuleCaret);
  size_t _la = 0;

  auto onExit = finally([=] {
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

    }
    setState(155);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 23, _ctx)) {
    case 1: {
      setState(154);
      match(NpmParser::SPACE);
      break;
    }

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

antlrcpp::Any NpmParser::QualifierContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitQualifier(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::QualifierContext* NpmParser::qualifier() {
  QualifierContext *_localctx = _tracker.createInstance<QualifierContext>(_ctx, getState());
  enterRule(_localctx, 16, NpmParser::RuleQualifier);
  size_t _la = 0;

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::PartContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPart(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PartContext* NpmParser::part() {
  PartContext *_localctx = _tracker.createInstance<PartContext>(_ctx, getState());
  enterRule(_localctx, 18, NpmParser::RulePart);
  size_t _la = 0;

  auto onExit = finally([=] {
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
        ((1ULL << _la) & ((1ULL << NpmParser::T__6)
        | (1ULL << NpmParser::T__9)
        | (1ULL << NpmParser::T__10)
        | (1ULL << NpmParser::T__11)
        | (1ULL << NpmParser::T__12)
        | (1ULL << NpmParser::NONZERO)
        | (1ULL << NpmParser::LETTER))) != 0))) {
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
      ((1ULL << _la) & ((1ULL << NpmParser::T__6)
      | (1ULL << NpmParser::T__9)
      | (1ULL << NpmParser::T__10)
      | (1ULL << NpmParser::T__11)
      | (1ULL << NpmParser::T__12)
      | (1ULL << NpmParser::NONZERO)
      | (1ULL << NpmParser::LETTER))) != 0));
   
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

antlrcpp::Any NpmParser::PrefixContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPrefix(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PrefixContext* NpmParser::prefix() {
  PrefixContext *_localctx = _tracker.createInstance<PrefixContext>(_ctx, getState());
  enterRule(_localctx, 20, NpmParser::RulePrefix);
  size_t _la = 0;

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::GluedContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitGlued(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::GluedContext* NpmParser::glued() {
  GluedContext *_localctx = _tracker.createInstance<GluedContext>(_ctx, getState());
  enterRule(_localctx, 22, NpmParser::RuleGlued);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(183);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << NpmParser::T__9)
      | (1ULL << NpmParser::T__10)
      | (1ULL << NpmParser::T__11)
      | (1ULL << NpmParser::T__12)
      | (1ULL << NpmParser::LETTER))) != 0))) {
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
      ((1ULL << _la) & ((1ULL << NpmParser::T__6)
      | (1ULL << NpmParser::T__9)
      | (1ULL << NpmParser::T__10)
      | (1ULL << NpmParser::T__11)
      | (1ULL << NpmParser::T__12)
      | (1ULL << NpmParser::NONZERO)
      | (1ULL << NpmParser::LETTER))) != 0)) {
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

antlrcpp::Any NpmParser::JunkContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitJunk(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::JunkContext* NpmParser::junk() {
  JunkContext *_localctx = _tracker.createInstance<JunkContext>(_ctx, getState());
  enterRule(_localctx, 24, NpmParser::RuleJunk);
  size_t _la = 0;

  auto onExit = finally([=] {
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
          ((1ULL << _la) & ((1ULL << NpmParser::T__1)
          | (1ULL << NpmParser::T__2)
          | (1ULL << NpmParser::T__3))) != 0))) {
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
          ((1ULL << _la) & ((1ULL << NpmParser::T__6)
          | (1ULL << NpmParser::T__10)
          | (1ULL << NpmParser::T__11)
          | (1ULL << NpmParser::T__13)
          | (1ULL << NpmParser::NONZERO))) != 0))) {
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

      }
      setState(208); 
      _errHandler->sync(this);
      _la = _input->LA(1);
    } while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << NpmParser::T__1)
      | (1ULL << NpmParser::T__2)
      | (1ULL << NpmParser::T__3)
      | (1ULL << NpmParser::T__4)
      | (1ULL << NpmParser::T__5)
      | (1ULL << NpmParser::T__6)
      | (1ULL << NpmParser::T__7)
      | (1ULL << NpmParser::T__8)
      | (1ULL << NpmParser::T__9)
      | (1ULL << NpmParser::T__10)
      | (1ULL << NpmParser::T__11)
      | (1ULL << NpmParser::T__12)
      | (1ULL << NpmParser::T__13)
      | (1ULL << NpmParser::NONZERO)
      | (1ULL << NpmParser::LETTER)
      | (1ULL << NpmParser::OTHER))) != 0));
   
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

antlrcpp::Any NpmParser::VersionContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitVersion(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::VersionContext* NpmParser::version() {
  VersionContext *_localctx = _tracker.createInstance<VersionContext>(_ctx, getState());
  enterRule(_localctx, 26, NpmParser::RuleVersion);
  size_t _la = 0;

  auto onExit = finally([=] {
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
                  ((1ULL << _la) & ((1ULL << NpmParser::T__3)
                  | (1ULL << NpmParser::T__12)
                  | (1ULL << NpmParser::SPACE))) != 0))) {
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

antlrcpp::Any NpmParser::RangeSetContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitRangeSet(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::RangeSetContext* NpmParser::rangeSet() {
  RangeSetContext *_localctx = _tracker.createInstance<RangeSetContext>(_ctx, getState());
  enterRule(_localctx, 28, NpmParser::RuleRangeSet);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::RangeContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitRange(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::RangeContext* NpmParser::range() {
  RangeContext *_localctx = _tracker.createInstance<RangeContext>(_ctx, getState());
  enterRule(_localctx, 30, NpmParser::RuleRange);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::HyphenContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitHyphen(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::HyphenContext* NpmParser::hyphen() {
  HyphenContext *_localctx = _tracker.createInstance<HyphenContext>(_ctx, getState());
  enterRule(_localctx, 32, NpmParser::RuleHyphen);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::XrContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitXr(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::XrContext* NpmParser::xr() {
  XrContext *_localctx = _tracker.createInstance<XrContext>(_ctx, getState());
  enterRule(_localctx, 34, NpmParser::RuleXr);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::PreContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitPre(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PreContext* NpmParser::pre() {
  PreContext *_localctx = _tracker.createInstance<PreContext>(_ctx, getState());
  enterRule(_localctx, 36, NpmParser::RulePre);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::BuildContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitBuild(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::BuildContext* NpmParser::build() {
  BuildContext *_localctx = _tracker.createInstance<BuildContext>(_ctx, getState());
  enterRule(_localctx, 38, NpmParser::RuleBuild);

  auto onExit = finally([=] {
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

antlrcpp::Any NpmParser::PartsContext::accept(tree::ParseTreeVisitor *visitor) {
  if (auto parserVisitor = dynamic_cast<NpmVisitor*>(visitor))
    return parserVisitor->visitParts(this);
  else
    return visitor->visitChildren(this);
}

NpmParser::PartsContext* NpmParser::parts() {
  PartsContext *_localctx = _tracker.createInstance<PartsContext>(_ctx, getState());
  enterRule(_localctx, 40, NpmParser::RuleParts);
  size_t _la = 0;

  auto onExit = finally([=] {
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
    case 2: return simpleSempred(dynamic_cast<SimpleContext *>(context), predicateIndex);
    case 3: return primitiveSempred(dynamic_cast<PrimitiveContext *>(context), predicateIndex);
    case 5: return nrSempred(dynamic_cast<NrContext *>(context), predicateIndex);
    case 8: return qualifierSempred(dynamic_cast<QualifierContext *>(context), predicateIndex);
    case 10: return prefixSempred(dynamic_cast<PrefixContext *>(context), predicateIndex);
    case 13: return versionSempred(dynamic_cast<VersionContext *>(context), predicateIndex);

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

// Static vars and initialization.
std::vector<dfa::DFA>& NpmParser::_decisionToDFA() {
  static std::vector<dfa::DFA>* table = nullptr;
  return *(table ? table : table = new std::vector<dfa::DFA>);
}
atn::PredictionContextCache& NpmParser::_sharedContextCache() {
  static atn::PredictionContextCache* table = nullptr;
  return *(table ? table : table = new atn::PredictionContextCache);
}

// We own the ATN which in turn owns the ATN states.
atn::ATN& NpmParser::_atn() {
  static atn::ATN* table = nullptr;
  return *(table ? table : table = new atn::ATN);
}
std::vector<uint16_t>& NpmParser::_serializedATN() {
  static std::vector<uint16_t>* table = nullptr;
  return *(table ? table : table = new std::vector<uint16_t>);
}

std::vector<std::string>& NpmParser::_ruleNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>{
  "text", "logicalOr", "simple", "primitive", "partial", "nr", "tilde", 
  "caret", "qualifier", "part", "prefix", "glued", "junk", "version", "rangeSet", 
  "range", "hyphen", "xr", "pre", "build", "parts"
});
}

std::vector<std::string>& NpmParser::_literalNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>{
  "", "'||'", "'<'", "'>'", "'='", "'.'", "'+'", "'0'", "'~'", "'^'", "'-'", 
  "'x'", "'X'", "'v'", "'*'"
});
}

std::vector<std::string>& NpmParser::_symbolicNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>{
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "SPACE", "NONZERO", 
  "LETTER", "OTHER"
});
}

dfa::Vocabulary& NpmParser::_vocabulary() {
  static dfa::Vocabulary* table = nullptr;
  return *(table ? table : table = new dfa::Vocabulary(_literalNames(), _symbolicNames()));
}

std::vector<std::string>& NpmParser::_tokenNames() {
  static std::vector<std::string>* table = nullptr;
  return *(table ? table : table = new std::vector<std::string>);
}

NpmParser::Initializer::Initializer() {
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
    0x3, 0x14, 0x11a, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 
    0x9, 0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 
    0x4, 0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x4, 0xb, 
    0x9, 0xb, 0x4, 0xc, 0x9, 0xc, 0x4, 0xd, 0x9, 0xd, 0x4, 0xe, 0x9, 0xe, 
    0x4, 0xf, 0x9, 0xf, 0x4, 0x10, 0x9, 0x10, 0x4, 0x11, 0x9, 0x11, 0x4, 
    0x12, 0x9, 0x12, 0x4, 0x13, 0x9, 0x13, 0x4, 0x14, 0x9, 0x14, 0x4, 0x15, 
    0x9, 0x15, 0x4, 0x16, 0x9, 0x16, 0x3, 0x2, 0x5, 0x2, 0x2e, 0xa, 0x2, 
    0x3, 0x2, 0x3, 0x2, 0x5, 0x2, 0x32, 0xa, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 
    0x3, 0x5, 0x3, 0x37, 0xa, 0x3, 0x3, 0x3, 0x3, 0x3, 0x5, 0x3, 0x3b, 0xa, 
    0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 
    0x4, 0x43, 0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x5, 0x5, 0x4b, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x4e, 0xa, 0x5, 
    0x3, 0x5, 0x5, 0x5, 0x51, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 
    0x5, 0x56, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x5f, 0xa, 0x5, 0x3, 0x6, 0x5, 0x6, 0x62, 
    0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0x6d, 0xa, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x5, 0x6, 0x71, 0xa, 0x6, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x7, 0x7, 
    0x76, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0x79, 0xb, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x6, 0x7, 0x7e, 0xa, 0x7, 0xd, 0x7, 0xe, 0x7, 0x7f, 0x5, 0x7, 
    0x82, 0xa, 0x7, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0x86, 0xa, 0x8, 0x3, 0x8, 
    0x5, 0x8, 0x89, 0xa, 0x8, 0x3, 0x8, 0x5, 0x8, 0x8c, 0xa, 0x8, 0x3, 0x8, 
    0x5, 0x8, 0x8f, 0xa, 0x8, 0x3, 0x8, 0x5, 0x8, 0x92, 0xa, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0x98, 0xa, 0x9, 0x3, 0x9, 0x5, 
    0x9, 0x9b, 0xa, 0x9, 0x3, 0x9, 0x5, 0x9, 0x9e, 0xa, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x5, 0xa, 0xa6, 0xa, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x5, 0xa, 0xaa, 0xa, 0xa, 0x3, 0xb, 0x6, 0xb, 0xad, 
    0xa, 0xb, 0xd, 0xb, 0xe, 0xb, 0xae, 0x3, 0xc, 0x3, 0xc, 0x3, 0xc, 0x6, 
    0xc, 0xb4, 0xa, 0xc, 0xd, 0xc, 0xe, 0xc, 0xb5, 0x5, 0xc, 0xb8, 0xa, 
    0xc, 0x3, 0xd, 0x3, 0xd, 0x5, 0xd, 0xbc, 0xa, 0xd, 0x3, 0xd, 0x3, 0xd, 
    0x7, 0xd, 0xc0, 0xa, 0xd, 0xc, 0xd, 0xe, 0xd, 0xc3, 0xb, 0xd, 0x3, 0xe, 
    0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x7, 0xe, 0xca, 0xa, 0xe, 0xc, 
    0xe, 0xe, 0xe, 0xcd, 0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x6, 0xe, 0xd1, 0xa, 
    0xe, 0xd, 0xe, 0xe, 0xe, 0xd2, 0x3, 0xf, 0x5, 0xf, 0xd6, 0xa, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x6, 0xf, 0xdc, 0xa, 0xf, 0xd, 0xf, 
    0xe, 0xf, 0xdd, 0x5, 0xf, 0xe0, 0xa, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 
    0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x5, 0xf, 0xe9, 0xa, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x7, 0x10, 
    0xf1, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0xf4, 0xb, 0x10, 0x3, 0x11, 0x3, 
    0x11, 0x3, 0x11, 0x3, 0x11, 0x7, 0x11, 0xfa, 0xa, 0x11, 0xc, 0x11, 0xe, 
    0x11, 0xfd, 0xb, 0x11, 0x3, 0x11, 0x5, 0x11, 0x100, 0xa, 0x11, 0x3, 
    0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x13, 
    0x3, 0x13, 0x3, 0x13, 0x3, 0x13, 0x5, 0x13, 0x10c, 0xa, 0x13, 0x3, 0x14, 
    0x3, 0x14, 0x3, 0x15, 0x3, 0x15, 0x3, 0x16, 0x3, 0x16, 0x3, 0x16, 0x7, 
    0x16, 0x115, 0xa, 0x16, 0xc, 0x16, 0xe, 0x16, 0x118, 0xb, 0x16, 0x3, 
    0x16, 0x2, 0x2, 0x17, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 
    0x14, 0x16, 0x18, 0x1a, 0x1c, 0x1e, 0x20, 0x22, 0x24, 0x26, 0x28, 0x2a, 
    0x2, 0xc, 0x3, 0x2, 0x4, 0x5, 0x4, 0x2, 0x9, 0x9, 0x12, 0x12, 0x5, 0x2, 
    0x9, 0x9, 0xc, 0xf, 0x12, 0x13, 0x4, 0x2, 0x6, 0x6, 0xf, 0xf, 0x4, 0x2, 
    0xc, 0xf, 0x13, 0x13, 0x3, 0x2, 0xa, 0xb, 0x3, 0x2, 0x4, 0x6, 0x6, 0x2, 
    0x9, 0x9, 0xd, 0xe, 0x10, 0x10, 0x12, 0x12, 0x4, 0x2, 0x3, 0x3, 0x11, 
    0x11, 0x5, 0x2, 0x6, 0x6, 0xf, 0xf, 0x11, 0x11, 0x2, 0x13e, 0x2, 0x2d, 
    0x3, 0x2, 0x2, 0x2, 0x4, 0x36, 0x3, 0x2, 0x2, 0x2, 0x6, 0x42, 0x3, 0x2, 
    0x2, 0x2, 0x8, 0x5e, 0x3, 0x2, 0x2, 0x2, 0xa, 0x61, 0x3, 0x2, 0x2, 0x2, 
    0xc, 0x81, 0x3, 0x2, 0x2, 0x2, 0xe, 0x83, 0x3, 0x2, 0x2, 0x2, 0x10, 
    0x95, 0x3, 0x2, 0x2, 0x2, 0x12, 0xa5, 0x3, 0x2, 0x2, 0x2, 0x14, 0xac, 
    0x3, 0x2, 0x2, 0x2, 0x16, 0xb7, 0x3, 0x2, 0x2, 0x2, 0x18, 0xb9, 0x3, 
    0x2, 0x2, 0x2, 0x1a, 0xd0, 0x3, 0x2, 0x2, 0x2, 0x1c, 0xd5, 0x3, 0x2, 
    0x2, 0x2, 0x1e, 0xec, 0x3, 0x2, 0x2, 0x2, 0x20, 0xff, 0x3, 0x2, 0x2, 
    0x2, 0x22, 0x101, 0x3, 0x2, 0x2, 0x2, 0x24, 0x10b, 0x3, 0x2, 0x2, 0x2, 
    0x26, 0x10d, 0x3, 0x2, 0x2, 0x2, 0x28, 0x10f, 0x3, 0x2, 0x2, 0x2, 0x2a, 
    0x111, 0x3, 0x2, 0x2, 0x2, 0x2c, 0x2e, 0x7, 0x11, 0x2, 0x2, 0x2d, 0x2c, 
    0x3, 0x2, 0x2, 0x2, 0x2d, 0x2e, 0x3, 0x2, 0x2, 0x2, 0x2e, 0x2f, 0x3, 
    0x2, 0x2, 0x2, 0x2f, 0x31, 0x5, 0x1e, 0x10, 0x2, 0x30, 0x32, 0x7, 0x11, 
    0x2, 0x2, 0x31, 0x30, 0x3, 0x2, 0x2, 0x2, 0x31, 0x32, 0x3, 0x2, 0x2, 
    0x2, 0x32, 0x33, 0x3, 0x2, 0x2, 0x2, 0x33, 0x34, 0x7, 0x2, 0x2, 0x3, 
    0x34, 0x3, 0x3, 0x2, 0x2, 0x2, 0x35, 0x37, 0x7, 0x11, 0x2, 0x2, 0x36, 
    0x35, 0x3, 0x2, 0x2, 0x2, 0x36, 0x37, 0x3, 0x2, 0x2, 0x2, 0x37, 0x38, 
    0x3, 0x2, 0x2, 0x2, 0x38, 0x3a, 0x7, 0x3, 0x2, 0x2, 0x39, 0x3b, 0x7, 
    0x11, 0x2, 0x2, 0x3a, 0x39, 0x3, 0x2, 0x2, 0x2, 0x3a, 0x3b, 0x3, 0x2, 
    0x2, 0x2, 0x3b, 0x5, 0x3, 0x2, 0x2, 0x2, 0x3c, 0x43, 0x5, 0x8, 0x5, 
    0x2, 0x3d, 0x43, 0x5, 0xa, 0x6, 0x2, 0x3e, 0x43, 0x5, 0xe, 0x8, 0x2, 
    0x3f, 0x43, 0x5, 0x10, 0x9, 0x2, 0x40, 0x41, 0x6, 0x4, 0x2, 0x2, 0x41, 
    0x43, 0x5, 0x1a, 0xe, 0x2, 0x42, 0x3c, 0x3, 0x2, 0x2, 0x2, 0x42, 0x3d, 
    0x3, 0x2, 0x2, 0x2, 0x42, 0x3e, 0x3, 0x2, 0x2, 0x2, 0x42, 0x3f, 0x3, 
    0x2, 0x2, 0x2, 0x42, 0x40, 0x3, 0x2, 0x2, 0x2, 0x43, 0x7, 0x3, 0x2, 
    0x2, 0x2, 0x44, 0x45, 0x9, 0x2, 0x2, 0x2, 0x45, 0x46, 0x7, 0x11, 0x2, 
    0x2, 0x46, 0x47, 0x7, 0x6, 0x2, 0x2, 0x47, 0x5f, 0x5, 0xa, 0x6, 0x2, 
    0x48, 0x4a, 0x9, 0x2, 0x2, 0x2, 0x49, 0x4b, 0x7, 0x6, 0x2, 0x2, 0x4a, 
    0x49, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4b, 0x4e, 
    0x3, 0x2, 0x2, 0x2, 0x4c, 0x4e, 0x7, 0x6, 0x2, 0x2, 0x4d, 0x48, 0x3, 
    0x2, 0x2, 0x2, 0x4d, 0x4c, 0x3, 0x2, 0x2, 0x2, 0x4e, 0x50, 0x3, 0x2, 
    0x2, 0x2, 0x4f, 0x51, 0x7, 0x11, 0x2, 0x2, 0x50, 0x4f, 0x3, 0x2, 0x2, 
    0x2, 0x50, 0x51, 0x3, 0x2, 0x2, 0x2, 0x51, 0x52, 0x3, 0x2, 0x2, 0x2, 
    0x52, 0x5f, 0x5, 0xa, 0x6, 0x2, 0x53, 0x55, 0x7, 0x6, 0x2, 0x2, 0x54, 
    0x56, 0x7, 0x11, 0x2, 0x2, 0x55, 0x54, 0x3, 0x2, 0x2, 0x2, 0x55, 0x56, 
    0x3, 0x2, 0x2, 0x2, 0x56, 0x57, 0x3, 0x2, 0x2, 0x2, 0x57, 0x58, 0x7, 
    0x6, 0x2, 0x2, 0x58, 0x5f, 0x5, 0xa, 0x6, 0x2, 0x59, 0x5a, 0x7, 0x6, 
    0x2, 0x2, 0x5a, 0x5b, 0x6, 0x5, 0x3, 0x2, 0x5b, 0x5c, 0x7, 0x6, 0x2, 
    0x2, 0x5c, 0x5d, 0x7, 0x11, 0x2, 0x2, 0x5d, 0x5f, 0x5, 0xa, 0x6, 0x2, 
    0x5e, 0x44, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x4d, 0x3, 0x2, 0x2, 0x2, 0x5e, 
    0x53, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x59, 0x3, 0x2, 0x2, 0x2, 0x5f, 0x9, 
    0x3, 0x2, 0x2, 0x2, 0x60, 0x62, 0x5, 0x16, 0xc, 0x2, 0x61, 0x60, 0x3, 
    0x2, 0x2, 0x2, 0x61, 0x62, 0x3, 0x2, 0x2, 0x2, 0x62, 0x63, 0x3, 0x2, 
    0x2, 0x2, 0x63, 0x70, 0x5, 0x24, 0x13, 0x2, 0x64, 0x65, 0x7, 0x7, 0x2, 
    0x2, 0x65, 0x6c, 0x5, 0x24, 0x13, 0x2, 0x66, 0x67, 0x7, 0x7, 0x2, 0x2, 
    0x67, 0x68, 0x5, 0x24, 0x13, 0x2, 0x68, 0x69, 0x5, 0x12, 0xa, 0x2, 0x69, 
    0x6d, 0x3, 0x2, 0x2, 0x2, 0x6a, 0x6b, 0x7, 0x8, 0x2, 0x2, 0x6b, 0x6d, 
    0x5, 0x28, 0x15, 0x2, 0x6c, 0x66, 0x3, 0x2, 0x2, 0x2, 0x6c, 0x6a, 0x3, 
    0x2, 0x2, 0x2, 0x6c, 0x6d, 0x3, 0x2, 0x2, 0x2, 0x6d, 0x71, 0x3, 0x2, 
    0x2, 0x2, 0x6e, 0x6f, 0x7, 0x8, 0x2, 0x2, 0x6f, 0x71, 0x5, 0x28, 0x15, 
    0x2, 0x70, 0x64, 0x3, 0x2, 0x2, 0x2, 0x70, 0x6e, 0x3, 0x2, 0x2, 0x2, 
    0x70, 0x71, 0x3, 0x2, 0x2, 0x2, 0x71, 0xb, 0x3, 0x2, 0x2, 0x2, 0x72, 
    0x82, 0x7, 0x9, 0x2, 0x2, 0x73, 0x77, 0x7, 0x12, 0x2, 0x2, 0x74, 0x76, 
    0x9, 0x3, 0x2, 0x2, 0x75, 0x74, 0x3, 0x2, 0x2, 0x2, 0x76, 0x79, 0x3, 
    0x2, 0x2, 0x2, 0x77, 0x75, 0x3, 0x2, 0x2, 0x2, 0x77, 0x78, 0x3, 0x2, 
    0x2, 0x2, 0x78, 0x82, 0x3, 0x2, 0x2, 0x2, 0x79, 0x77, 0x3, 0x2, 0x2, 
    0x2, 0x7a, 0x7b, 0x6, 0x7, 0x4, 0x2, 0x7b, 0x7d, 0x7, 0x9, 0x2, 0x2, 
    0x7c, 0x7e, 0x9, 0x3, 0x2, 0x2, 0x7d, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7e, 
    0x7f, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x7d, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x80, 
    0x3, 0x2, 0x2, 0x2, 0x80, 0x82, 0x3, 0x2, 0x2, 0x2, 0x81, 0x72, 0x3, 
    0x2, 0x2, 0x2, 0x81, 0x73, 0x3, 0x2, 0x2, 0x2, 0x81, 0x7a, 0x3, 0x2, 
    0x2, 0x2, 0x82, 0xd, 0x3, 0x2, 0x2, 0x2, 0x83, 0x88, 0x7, 0xa, 0x2, 
    0x2, 0x84, 0x86, 0x7, 0x11, 0x2, 0x2, 0x85, 0x84, 0x3, 0x2, 0x2, 0x2, 
    0x85, 0x86, 0x3, 0x2, 0x2, 0x2, 0x86, 0x87, 0x3, 0x2, 0x2, 0x2, 0x87, 
    0x89, 0x7, 0x5, 0x2, 0x2, 0x88, 0x85, 0x3, 0x2, 0x2, 0x2, 0x88, 0x89, 
    0x3, 0x2, 0x2, 0x2, 0x89, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x8c, 0x7, 
    0x11, 0x2, 0x2, 0x8b, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x8b, 0x8c, 0x3, 0x2, 
    0x2, 0x2, 0x8c, 0x8d, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x8f, 0x7, 0x6, 0x2, 
    0x2, 0x8e, 0x8b, 0x3, 0x2, 0x2, 0x2, 0x8e, 0x8f, 0x3, 0x2, 0x2, 0x2, 
    0x8f, 0x91, 0x3, 0x2, 0x2, 0x2, 0x90, 0x92, 0x7, 0x11, 0x2, 0x2, 0x91, 
    0x90, 0x3, 0x2, 0x2, 0x2, 0x91, 0x92, 0x3, 0x2, 0x2, 0x2, 0x92, 0x93, 
    0x3, 0x2, 0x2, 0x2, 0x93, 0x94, 0x5, 0xa, 0x6, 0x2, 0x94, 0xf, 0x3, 
    0x2, 0x2, 0x2, 0x95, 0x9a, 0x7, 0xb, 0x2, 0x2, 0x96, 0x98, 0x7, 0x11, 
    0x2, 0x2, 0x97, 0x96, 0x3, 0x2, 0x2, 0x2, 0x97, 0x98, 0x3, 0x2, 0x2, 
    0x2, 0x98, 0x99, 0x3, 0x2, 0x2, 0x2, 0x99, 0x9b, 0x7, 0x6, 0x2, 0x2, 
    0x9a, 0x97, 0x3, 0x2, 0x2, 0x2, 0x9a, 0x9b, 0x3, 0x2, 0x2, 0x2, 0x9b, 
    0x9d, 0x3, 0x2, 0x2, 0x2, 0x9c, 0x9e, 0x7, 0x11, 0x2, 0x2, 0x9d, 0x9c, 
    0x3, 0x2, 0x2, 0x2, 0x9d, 0x9e, 0x3, 0x2, 0x2, 0x2, 0x9e, 0x9f, 0x3, 
    0x2, 0x2, 0x2, 0x9f, 0xa0, 0x5, 0xa, 0x6, 0x2, 0xa0, 0x11, 0x3, 0x2, 
    0x2, 0x2, 0xa1, 0xa2, 0x7, 0xc, 0x2, 0x2, 0xa2, 0xa6, 0x5, 0x26, 0x14, 
    0x2, 0xa3, 0xa4, 0x6, 0xa, 0x5, 0x2, 0xa4, 0xa6, 0x5, 0x18, 0xd, 0x2, 
    0xa5, 0xa1, 0x3, 0x2, 0x2, 0x2, 0xa5, 0xa3, 0x3, 0x2, 0x2, 0x2, 0xa5, 
    0xa6, 0x3, 0x2, 0x2, 0x2, 0xa6, 0xa9, 0x3, 0x2, 0x2, 0x2, 0xa7, 0xa8, 
    0x7, 0x8, 0x2, 0x2, 0xa8, 0xaa, 0x5, 0x28, 0x15, 0x2, 0xa9, 0xa7, 0x3, 
    0x2, 0x2, 0x2, 0xa9, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xaa, 0x13, 0x3, 0x2, 
    0x2, 0x2, 0xab, 0xad, 0x9, 0x4, 0x2, 0x2, 0xac, 0xab, 0x3, 0x2, 0x2, 
    0x2, 0xad, 0xae, 0x3, 0x2, 0x2, 0x2, 0xae, 0xac, 0x3, 0x2, 0x2, 0x2, 
    0xae, 0xaf, 0x3, 0x2, 0x2, 0x2, 0xaf, 0x15, 0x3, 0x2, 0x2, 0x2, 0xb0, 
    0xb8, 0x7, 0xf, 0x2, 0x2, 0xb1, 0xb3, 0x6, 0xc, 0x6, 0x2, 0xb2, 0xb4, 
    0x9, 0x5, 0x2, 0x2, 0xb3, 0xb2, 0x3, 0x2, 0x2, 0x2, 0xb4, 0xb5, 0x3, 
    0x2, 0x2, 0x2, 0xb5, 0xb3, 0x3, 0x2, 0x2, 0x2, 0xb5, 0xb6, 0x3, 0x2, 
    0x2, 0x2, 0xb6, 0xb8, 0x3, 0x2, 0x2, 0x2, 0xb7, 0xb0, 0x3, 0x2, 0x2, 
    0x2, 0xb7, 0xb1, 0x3, 0x2, 0x2, 0x2, 0xb8, 0x17, 0x3, 0x2, 0x2, 0x2, 
    0xb9, 0xbb, 0x9, 0x6, 0x2, 0x2, 0xba, 0xbc, 0x5, 0x14, 0xb, 0x2, 0xbb, 
    0xba, 0x3, 0x2, 0x2, 0x2, 0xbb, 0xbc, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xc1, 
    0x3, 0x2, 0x2, 0x2, 0xbd, 0xbe, 0x7, 0x7, 0x2, 0x2, 0xbe, 0xc0, 0x5, 
    0x14, 0xb, 0x2, 0xbf, 0xbd, 0x3, 0x2, 0x2, 0x2, 0xc0, 0xc3, 0x3, 0x2, 
    0x2, 0x2, 0xc1, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xc1, 0xc2, 0x3, 0x2, 0x2, 
    0x2, 0xc2, 0x19, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xc1, 0x3, 0x2, 0x2, 0x2, 
    0xc4, 0xc5, 0x9, 0x7, 0x2, 0x2, 0xc5, 0xd1, 0x7, 0x11, 0x2, 0x2, 0xc6, 
    0xc7, 0x9, 0x8, 0x2, 0x2, 0xc7, 0xcb, 0x7, 0x11, 0x2, 0x2, 0xc8, 0xca, 
    0x9, 0x5, 0x2, 0x2, 0xc9, 0xc8, 0x3, 0x2, 0x2, 0x2, 0xca, 0xcd, 0x3, 
    0x2, 0x2, 0x2, 0xcb, 0xc9, 0x3, 0x2, 0x2, 0x2, 0xcb, 0xcc, 0x3, 0x2, 
    0x2, 0x2, 0xcc, 0xce, 0x3, 0x2, 0x2, 0x2, 0xcd, 0xcb, 0x3, 0x2, 0x2, 
    0x2, 0xce, 0xd1, 0x9, 0x9, 0x2, 0x2, 0xcf, 0xd1, 0xa, 0xa, 0x2, 0x2, 
    0xd0, 0xc4, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xc6, 0x3, 0x2, 0x2, 0x2, 0xd0, 
    0xcf, 0x3, 0x2, 0x2, 0x2, 0xd1, 0xd2, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xd0, 
    0x3, 0x2, 0x2, 0x2, 0xd2, 0xd3, 0x3, 0x2, 0x2, 0x2, 0xd3, 0x1b, 0x3, 
    0x2, 0x2, 0x2, 0xd4, 0xd6, 0x7, 0x11, 0x2, 0x2, 0xd5, 0xd4, 0x3, 0x2, 
    0x2, 0x2, 0xd5, 0xd6, 0x3, 0x2, 0x2, 0x2, 0xd6, 0xdf, 0x3, 0x2, 0x2, 
    0x2, 0xd7, 0xe0, 0x7, 0xf, 0x2, 0x2, 0xd8, 0xe0, 0x7, 0x6, 0x2, 0x2, 
    0xd9, 0xdb, 0x6, 0xf, 0x7, 0x2, 0xda, 0xdc, 0x9, 0xb, 0x2, 0x2, 0xdb, 
    0xda, 0x3, 0x2, 0x2, 0x2, 0xdc, 0xdd, 0x3, 0x2, 0x2, 0x2, 0xdd, 0xdb, 
    0x3, 0x2, 0x2, 0x2, 0xdd, 0xde, 0x3, 0x2, 0x2, 0x2, 0xde, 0xe0, 0x3, 
    0x2, 0x2, 0x2, 0xdf, 0xd7, 0x3, 0x2, 0x2, 0x2, 0xdf, 0xd8, 0x3, 0x2, 
    0x2, 0x2, 0xdf, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xdf, 0xe0, 0x3, 0x2, 0x2, 
    0x2, 0xe0, 0xe1, 0x3, 0x2, 0x2, 0x2, 0xe1, 0xe2, 0x5, 0xc, 0x7, 0x2, 
    0xe2, 0xe3, 0x7, 0x7, 0x2, 0x2, 0xe3, 0xe4, 0x5, 0xc, 0x7, 0x2, 0xe4, 
    0xe5, 0x7, 0x7, 0x2, 0x2, 0xe5, 0xe6, 0x5, 0xc, 0x7, 0x2, 0xe6, 0xe8, 
    0x5, 0x12, 0xa, 0x2, 0xe7, 0xe9, 0x7, 0x11, 0x2, 0x2, 0xe8, 0xe7, 0x3, 
    0x2, 0x2, 0x2, 0xe8, 0xe9, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xea, 0x3, 0x2, 
    0x2, 0x2, 0xea, 0xeb, 0x7, 0x2, 0x2, 0x3, 0xeb, 0x1d, 0x3, 0x2, 0x2, 
    0x2, 0xec, 0xf2, 0x5, 0x20, 0x11, 0x2, 0xed, 0xee, 0x5, 0x4, 0x3, 0x2, 
    0xee, 0xef, 0x5, 0x20, 0x11, 0x2, 0xef, 0xf1, 0x3, 0x2, 0x2, 0x2, 0xf0, 
    0xed, 0x3, 0x2, 0x2, 0x2, 0xf1, 0xf4, 0x3, 0x2, 0x2, 0x2, 0xf2, 0xf0, 
    0x3, 0x2, 0x2, 0x2, 0xf2, 0xf3, 0x3, 0x2, 0x2, 0x2, 0xf3, 0x1f, 0x3, 
    0x2, 0x2, 0x2, 0xf4, 0xf2, 0x3, 0x2, 0x2, 0x2, 0xf5, 0x100, 0x5, 0x22, 
    0x12, 0x2, 0xf6, 0xfb, 0x5, 0x6, 0x4, 0x2, 0xf7, 0xf8, 0x7, 0x11, 0x2, 
    0x2, 0xf8, 0xfa, 0x5, 0x6, 0x4, 0x2, 0xf9, 0xf7, 0x3, 0x2, 0x2, 0x2, 
    0xfa, 0xfd, 0x3, 0x2, 0x2, 0x2, 0xfb, 0xf9, 0x3, 0x2, 0x2, 0x2, 0xfb, 
    0xfc, 0x3, 0x2, 0x2, 0x2, 0xfc, 0x100, 0x3, 0x2, 0x2, 0x2, 0xfd, 0xfb, 
    0x3, 0x2, 0x2, 0x2, 0xfe, 0x100, 0x3, 0x2, 0x2, 0x2, 0xff, 0xf5, 0x3, 
    0x2, 0x2, 0x2, 0xff, 0xf6, 0x3, 0x2, 0x2, 0x2, 0xff, 0xfe, 0x3, 0x2, 
    0x2, 0x2, 0x100, 0x21, 0x3, 0x2, 0x2, 0x2, 0x101, 0x102, 0x5, 0xa, 0x6, 
    0x2, 0x102, 0x103, 0x7, 0x11, 0x2, 0x2, 0x103, 0x104, 0x7, 0xc, 0x2, 
    0x2, 0x104, 0x105, 0x7, 0x11, 0x2, 0x2, 0x105, 0x106, 0x5, 0xa, 0x6, 
    0x2, 0x106, 0x23, 0x3, 0x2, 0x2, 0x2, 0x107, 0x10c, 0x7, 0xd, 0x2, 0x2, 
    0x108, 0x10c, 0x7, 0xe, 0x2, 0x2, 0x109, 0x10c, 0x7, 0x10, 0x2, 0x2, 
    0x10a, 0x10c, 0x5, 0xc, 0x7, 0x2, 0x10b, 0x107, 0x3, 0x2, 0x2, 0x2, 
    0x10b, 0x108, 0x3, 0x2, 0x2, 0x2, 0x10b, 0x109, 0x3, 0x2, 0x2, 0x2, 
    0x10b, 0x10a, 0x3, 0x2, 0x2, 0x2, 0x10c, 0x25, 0x3, 0x2, 0x2, 0x2, 0x10d, 
    0x10e, 0x5, 0x2a, 0x16, 0x2, 0x10e, 0x27, 0x3, 0x2, 0x2, 0x2, 0x10f, 
    0x110, 0x5, 0x2a, 0x16, 0x2, 0x110, 0x29, 0x3, 0x2, 0x2, 0x2, 0x111, 
    0x116, 0x5, 0x14, 0xb, 0x2, 0x112, 0x113, 0x7, 0x7, 0x2, 0x2, 0x113, 
    0x115, 0x5, 0x14, 0xb, 0x2, 0x114, 0x112, 0x3, 0x2, 0x2, 0x2, 0x115, 
    0x118, 0x3, 0x2, 0x2, 0x2, 0x116, 0x114, 0x3, 0x2, 0x2, 0x2, 0x116, 
    0x117, 0x3, 0x2, 0x2, 0x2, 0x117, 0x2b, 0x3, 0x2, 0x2, 0x2, 0x118, 0x116, 
    0x3, 0x2, 0x2, 0x2, 0x2d, 0x2d, 0x31, 0x36, 0x3a, 0x42, 0x4a, 0x4d, 
    0x50, 0x55, 0x5e, 0x61, 0x6c, 0x70, 0x77, 0x7f, 0x81, 0x85, 0x88, 0x8b, 
    0x8e, 0x91, 0x97, 0x9a, 0x9d, 0xa5, 0xa9, 0xae, 0xb5, 0xb7, 0xbb, 0xc1, 
    0xcb, 0xd0, 0xd2, 0xd5, 0xdd, 0xdf, 0xe8, 0xf2, 0xfb, 0xff, 0x10b, 0x116, 
  };

  atn::ATNDeserializer deserializer;
  _atn() = deserializer.deserialize(_serializedATN());

  size_t count = _atn().getNumberOfDecisions();
  _decisionToDFA().reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA().emplace_back(_atn().getDecisionState(i), i);
  }
}

void NpmParser::initialize() {
  static Initializer* once = nullptr;
  once = once ? once : new Initializer;
}

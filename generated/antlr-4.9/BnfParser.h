
// Generated from Bnf.g4 by ANTLR 4.7.2

#pragma once


#include "antlr4-runtime.h"


namespace semrange::generated {


class  BnfParser : public antlr4::Parser {
public:
  enum {
    T__0 = 1, T__1 = 2, T__2 = 3, T__3 = 4, T__4 = 5, T__5 = 6, T__6 = 7, 
    T__7 = 8, T__8 = 9, T__9 = 10, T__10 = 11, T__11 = 12, T__12 = 13, SPACE = 14, 
    NONZERO = 15, LETTER = 16, OTHER = 17
  };

  enum {
    RuleRangeSet = 0, RuleLogicalOr = 1, RuleRange = 2, RuleHyphen = 3, 
    RuleSimple = 4, RulePrimitive = 5, RulePartial = 6, RuleXr = 7, RuleNr = 8, 
    RuleTilde = 9, RuleCaret = 10, RuleQualifier = 11, RulePre = 12, RuleBuild = 13, 
    RuleParts = 14, RulePart = 15, RuleText = 16
  };

  BnfParser(antlr4::TokenStream *input);
  ~BnfParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn(); };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames(); }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class RangeSetContext;
  class LogicalOrContext;
  class RangeContext;
  class HyphenContext;
  class SimpleContext;
  class PrimitiveContext;
  class PartialContext;
  class XrContext;
  class NrContext;
  class TildeContext;
  class CaretContext;
  class QualifierContext;
  class PreContext;
  class BuildContext;
  class PartsContext;
  class PartContext;
  class TextContext; 

  class  RangeSetContext : public antlr4::ParserRuleContext {
  public:
    RangeSetContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<RangeContext *> range();
    RangeContext* range(size_t i);
    std::vector<LogicalOrContext *> logicalOr();
    LogicalOrContext* logicalOr(size_t i);

   
  };

  RangeSetContext* rangeSet();

  class  LogicalOrContext : public antlr4::ParserRuleContext {
  public:
    LogicalOrContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);

   
  };

  LogicalOrContext* logicalOr();

  class  RangeContext : public antlr4::ParserRuleContext {
  public:
    RangeContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    HyphenContext *hyphen();
    std::vector<SimpleContext *> simple();
    SimpleContext* simple(size_t i);
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);

   
  };

  RangeContext* range();

  class  HyphenContext : public antlr4::ParserRuleContext {
  public:
    HyphenContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<PartialContext *> partial();
    PartialContext* partial(size_t i);
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);

   
  };

  HyphenContext* hyphen();

  class  SimpleContext : public antlr4::ParserRuleContext {
  public:
    SimpleContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PrimitiveContext *primitive();
    PartialContext *partial();
    TildeContext *tilde();
    CaretContext *caret();

   
  };

  SimpleContext* simple();

  class  PrimitiveContext : public antlr4::ParserRuleContext {
  public:
    PrimitiveContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartialContext *partial();

   
  };

  PrimitiveContext* primitive();

  class  PartialContext : public antlr4::ParserRuleContext {
  public:
    PartialContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<XrContext *> xr();
    XrContext* xr(size_t i);
    QualifierContext *qualifier();

   
  };

  PartialContext* partial();

  class  XrContext : public antlr4::ParserRuleContext {
  public:
    XrContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    NrContext *nr();

   
  };

  XrContext* xr();

  class  NrContext : public antlr4::ParserRuleContext {
  public:
    NrContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> NONZERO();
    antlr4::tree::TerminalNode* NONZERO(size_t i);

   
  };

  NrContext* nr();

  class  TildeContext : public antlr4::ParserRuleContext {
  public:
    TildeContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartialContext *partial();

   
  };

  TildeContext* tilde();

  class  CaretContext : public antlr4::ParserRuleContext {
  public:
    CaretContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartialContext *partial();

   
  };

  CaretContext* caret();

  class  QualifierContext : public antlr4::ParserRuleContext {
  public:
    QualifierContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PreContext *pre();
    BuildContext *build();

   
  };

  QualifierContext* qualifier();

  class  PreContext : public antlr4::ParserRuleContext {
  public:
    PreContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartsContext *parts();

   
  };

  PreContext* pre();

  class  BuildContext : public antlr4::ParserRuleContext {
  public:
    BuildContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartsContext *parts();

   
  };

  BuildContext* build();

  class  PartsContext : public antlr4::ParserRuleContext {
  public:
    PartsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<PartContext *> part();
    PartContext* part(size_t i);

   
  };

  PartsContext* parts();

  class  PartContext : public antlr4::ParserRuleContext {
  public:
    PartContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    NrContext *nr();
    std::vector<antlr4::tree::TerminalNode *> NONZERO();
    antlr4::tree::TerminalNode* NONZERO(size_t i);
    std::vector<antlr4::tree::TerminalNode *> LETTER();
    antlr4::tree::TerminalNode* LETTER(size_t i);

   
  };

  PartContext* part();

  class  TextContext : public antlr4::ParserRuleContext {
  public:
    TextContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    RangeSetContext *rangeSet();
    antlr4::tree::TerminalNode *EOF();

   
  };

  TextContext* text();


private:
  static std::vector<antlr4::dfa::DFA>& _decisionToDFA();
  static antlr4::atn::PredictionContextCache& _sharedContextCache();
  static std::vector<std::string>& _ruleNames();
  static std::vector<std::string>& _tokenNames();

  static std::vector<std::string>& _literalNames();
  static std::vector<std::string>& _symbolicNames();
  static antlr4::dfa::Vocabulary& _vocabulary();
  static antlr4::atn::ATN& _atn();
  static std::vector<uint16_t>& _serializedATN();


  struct Initializer {
    Initializer();
  };

public:
  static void initialize();
};

}  // namespace semrange::generated

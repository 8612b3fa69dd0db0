
#pragma once


#include "antlr4-runtime.h"


namespace semrange::generated {


class  NpmParser : public antlr4::Parser {
public:
  enum {
    T__0 = 1, T__1 = 2, T__2 = 3, T__3 = 4, T__4 = 5, T__5 = 6, T__6 = 7, 
    T__7 = 8, T__8 = 9, T__9 = 10, T__10 = 11, T__11 = 12, T__12 = 13, T__13 = 14, 
    SPACE = 15, NONZERO = 16, LETTER = 17, OTHER = 18
  };

  enum {
    RuleText = 0, RuleLogicalOr = 1, RuleSimple = 2, RulePrimitive = 3, 
    RulePartial = 4, RuleNr = 5, RuleTilde = 6, RuleCaret = 7, RuleQualifier = 8, 
    RulePart = 9, RulePrefix = 10, RuleGlued = 11, RuleJunk = 12, RuleVersion = 13, 
    RuleRangeSet = 14, RuleRange = 15, RuleHyphen = 16, RuleXr = 17, RulePre = 18, 
    RuleBuild = 19, RuleParts = 20
  };

  explicit NpmParser(antlr4::TokenStream *input);

  NpmParser(antlr4::TokenStream *input, const antlr4::atn::ParserATNSimulatorOptions &options);

  ~NpmParser() override;

  std::string getGrammarFileName() const override;

  const antlr4::atn::ATN& getATN() const override;

  const std::vector<std::string>& getRuleNames() const override;

  const antlr4::dfa::Vocabulary& getVocabulary() const override;

  antlr4::atn::SerializedATNView getSerializedATN() const override;

   bool loose = false; 

  class TextContext;
  class LogicalOrContext;
  class SimpleContext;
  class PrimitiveContext;
  class PartialContext;
  class NrContext;
  class TildeContext;
  class CaretContext;
  class QualifierContext;
  class PartContext;
  class PrefixContext;
  class GluedContext;
  class JunkContext;
  class VersionContext;
  class RangeSetContext;
  class RangeContext;
  class HyphenContext;
  class XrContext;
  class PreContext;
  class BuildContext;
  class PartsContext; 

  class  TextContext : public antlr4::ParserRuleContext {
  public:
    TextContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    RangeSetContext *rangeSet();
    antlr4::tree::TerminalNode *EOF();
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  TextContext* text();

  class  LogicalOrContext : public antlr4::ParserRuleContext {
  public:
    LogicalOrContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  LogicalOrContext* logicalOr();

  class  SimpleContext : public antlr4::ParserRuleContext {
  public:
    SimpleContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PrimitiveContext *primitive();
    PartialContext *partial();
    TildeContext *tilde();
    CaretContext *caret();
    JunkContext *junk();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  SimpleContext* simple();

  class  PrimitiveContext : public antlr4::ParserRuleContext {
  public:
    PrimitiveContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *SPACE();
    PartialContext *partial();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  PrimitiveContext* primitive();

  class  PartialContext : public antlr4::ParserRuleContext {
  public:
    PartialContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<XrContext *> xr();
    XrContext* xr(size_t i);
    PrefixContext *prefix();
    BuildContext *build();
    QualifierContext *qualifier();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  PartialContext* partial();

  class  NrContext : public antlr4::ParserRuleContext {
  public:
    NrContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> NONZERO();
    antlr4::tree::TerminalNode* NONZERO(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  NrContext* nr();

  class  TildeContext : public antlr4::ParserRuleContext {
  public:
    TildeContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartialContext *partial();
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  TildeContext* tilde();

  class  CaretContext : public antlr4::ParserRuleContext {
  public:
    CaretContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartialContext *partial();
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  CaretContext* caret();

  class  QualifierContext : public antlr4::ParserRuleContext {
  public:
    QualifierContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PreContext *pre();
    GluedContext *glued();
    BuildContext *build();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  QualifierContext* qualifier();

  class  PartContext : public antlr4::ParserRuleContext {
  public:
    PartContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> NONZERO();
    antlr4::tree::TerminalNode* NONZERO(size_t i);
    std::vector<antlr4::tree::TerminalNode *> LETTER();
    antlr4::tree::TerminalNode* LETTER(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  PartContext* part();

  class  PrefixContext : public antlr4::ParserRuleContext {
  public:
    PrefixContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  PrefixContext* prefix();

  class  GluedContext : public antlr4::ParserRuleContext {
  public:
    GluedContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *LETTER();
    std::vector<PartContext *> part();
    PartContext* part(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  GluedContext* glued();

  class  JunkContext : public antlr4::ParserRuleContext {
  public:
    JunkContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);
    std::vector<antlr4::tree::TerminalNode *> NONZERO();
    antlr4::tree::TerminalNode* NONZERO(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  JunkContext* junk();

  class  VersionContext : public antlr4::ParserRuleContext {
  public:
    VersionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<NrContext *> nr();
    NrContext* nr(size_t i);
    QualifierContext *qualifier();
    antlr4::tree::TerminalNode *EOF();
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  VersionContext* version();

  class  RangeSetContext : public antlr4::ParserRuleContext {
  public:
    RangeSetContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<RangeContext *> range();
    RangeContext* range(size_t i);
    std::vector<LogicalOrContext *> logicalOr();
    LogicalOrContext* logicalOr(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  RangeSetContext* rangeSet();

  class  RangeContext : public antlr4::ParserRuleContext {
  public:
    RangeContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    HyphenContext *hyphen();
    std::vector<SimpleContext *> simple();
    SimpleContext* simple(size_t i);
    std::vector<antlr4::tree::TerminalNode *> SPACE();
    antlr4::tree::TerminalNode* SPACE(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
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


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  HyphenContext* hyphen();

  class  XrContext : public antlr4::ParserRuleContext {
  public:
    XrContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    NrContext *nr();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  XrContext* xr();

  class  PreContext : public antlr4::ParserRuleContext {
  public:
    PreContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartsContext *parts();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  PreContext* pre();

  class  BuildContext : public antlr4::ParserRuleContext {
  public:
    BuildContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    PartsContext *parts();


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  BuildContext* build();

  class  PartsContext : public antlr4::ParserRuleContext {
  public:
    PartsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<PartContext *> part();
    PartContext* part(size_t i);


    virtual std::any accept(antlr4::tree::ParseTreeVisitor *visitor) override;
   
  };

  PartsContext* parts();


  bool sempred(antlr4::RuleContext *_localctx, size_t ruleIndex, size_t predicateIndex) override;

  bool simpleSempred(SimpleContext *_localctx, size_t predicateIndex);
  bool primitiveSempred(PrimitiveContext *_localctx, size_t predicateIndex);
  bool nrSempred(NrContext *_localctx, size_t predicateIndex);
  bool qualifierSempred(QualifierContext *_localctx, size_t predicateIndex);
  bool prefixSempred(PrefixContext *_localctx, size_t predicateIndex);
  bool versionSempred(VersionContext *_localctx, size_t predicateIndex);

  // By default the static state used to implement the parser is lazily initialized during the first
  // call to the constructor. You can call this function if you wish to initialize the static state
  // ahead of time.
  static void initialize();

private:
};

}  // namespace semrange::generated


#pragma once


#include "antlr4-runtime.h"
#include "NpmVisitor.h"


namespace semrange::generated {

/**
 * This class provides an empty implementation of NpmVisitor, which can be
 * extended to create a visitor which only needs to handle a subset of the available methods.
 */
class  NpmBaseVisitor : public NpmVisitor {
public:

  virtual std::any visitText(NpmParser::TextContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitLogicalOr(NpmParser::LogicalOrContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitSimple(NpmParser::SimpleContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitPrimitive(NpmParser::PrimitiveContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitPartial(NpmParser::PartialContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitNr(NpmParser::NrContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitTilde(NpmParser::TildeContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitCaret(NpmParser::CaretContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitQualifier(NpmParser::QualifierContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitPart(NpmParser::PartContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitPrefix(NpmParser::PrefixContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitGlued(NpmParser::GluedContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitJunk(NpmParser::JunkContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitVersion(NpmParser::VersionContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitRangeSet(NpmParser::RangeSetContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitRange(NpmParser::RangeContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitHyphen(NpmParser::HyphenContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitXr(NpmParser::XrContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitPre(NpmParser::PreContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitBuild(NpmParser::BuildContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual std::any visitParts(NpmParser::PartsContext *ctx) override {
    return visitChildren(ctx);
  }


};

}  // namespace semrange::generated

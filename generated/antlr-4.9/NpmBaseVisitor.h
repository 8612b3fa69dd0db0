
// Generated from Npm.g4 by ANTLR 4.7.2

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

  virtual antlrcpp::Any visitText(NpmParser::TextContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitLogicalOr(NpmParser::LogicalOrContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitSimple(NpmParser::SimpleContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitPrimitive(NpmParser::PrimitiveContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitPartial(NpmParser::PartialContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitNr(NpmParser::NrContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitTilde(NpmParser::TildeContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitCaret(NpmParser::CaretContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitQualifier(NpmParser::QualifierContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitPart(NpmParser::PartContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitPrefix(NpmParser::PrefixContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitGlued(NpmParser::GluedContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitJunk(NpmParser::JunkContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitVersion(NpmParser::VersionContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitRangeSet(NpmParser::RangeSetContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitRange(NpmParser::RangeContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitHyphen(NpmParser::HyphenContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitXr(NpmParser::XrContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitPre(NpmParser::PreContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitBuild(NpmParser::BuildContext *ctx) override {
    return visitChildren(ctx);
  }

  virtual antlrcpp::Any visitParts(NpmParser::PartsContext *ctx) override {
    return visitChildren(ctx);
  }


};

}  // namespace semrange::generated

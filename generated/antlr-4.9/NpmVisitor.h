
// Generated from Npm.g4 by ANTLR 4.7.2

#pragma once


#include "antlr4-runtime.h"
#include "NpmParser.h"


namespace semrange::generated {

/**
 * This class defines an abstract visitor for a parse tree
 * produced by NpmParser.
 */
class  NpmVisitor : public antlr4::tree::AbstractParseTreeVisitor {
public:

  /**
   * Visit parse trees produced by NpmParser.
   */
    virtual antlrcpp::Any visitText(NpmParser::TextContext *context) = 0;

    virtual antlrcpp::Any visitLogicalOr(NpmParser::LogicalOrContext *context) = 0;

    virtual antlrcpp::Any visitSimple(NpmParser::SimpleContext *context) = 0;

    virtual antlrcpp::Any visitPrimitive(NpmParser::PrimitiveContext *context) = 0;

    virtual antlrcpp::Any visitPartial(NpmParser::PartialContext *context) = 0;

    virtual antlrcpp::Any visitNr(NpmParser::NrContext *context) = 0;

    virtual antlrcpp::Any visitTilde(NpmParser::TildeContext *context) = 0;

    virtual antlrcpp::Any visitCaret(NpmParser::CaretContext *context) = 0;

    virtual antlrcpp::Any visitQualifier(NpmParser::QualifierContext *context) = 0;

    virtual antlrcpp::Any visitPart(NpmParser::PartContext *context) = 0;

    virtual antlrcpp::Any visitPrefix(NpmParser::PrefixContext *context) = 0;

    virtual antlrcpp::Any visitGlued(NpmParser::GluedContext *context) = 0;

    virtual antlrcpp::Any visitJunk(NpmParser::JunkContext *context) = 0;

    virtual antlrcpp::Any visitVersion(NpmParser::VersionContext *context) = 0;

    virtual antlrcpp::Any visitRangeSet(NpmParser::RangeSetContext *context) = 0;

    virtual antlrcpp::Any visitRange(NpmParser::RangeContext *context) = 0;

    virtual antlrcpp::Any visitHyphen(NpmParser::HyphenContext *context) = 0;

    virtual antlrcpp::Any visitXr(NpmParser::XrContext *context) = 0;

    virtual antlrcpp::Any visitPre(NpmParser::PreContext *context) = 0;

    virtual antlrcpp::Any visitBuild(NpmParser::BuildContext *context) = 0;

    virtual antlrcpp::Any visitParts(NpmParser::PartsContext *context) = 0;


};

}  // namespace semrange::generated

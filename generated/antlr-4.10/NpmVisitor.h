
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
    virtual std::any visitText(NpmParser::TextContext *context) = 0;

    virtual std::any visitLogicalOr(NpmParser::LogicalOrContext *context) = 0;

    virtual std::any visitSimple(NpmParser::SimpleContext *context) = 0;

    virtual std::any visitPrimitive(NpmParser::PrimitiveContext *context) = 0;

    virtual std::any visitPartial(NpmParser::PartialContext *context) = 0;

    virtual std::any visitNr(NpmParser::NrContext *context) = 0;

    virtual std::any visitTilde(NpmParser::TildeContext *context) = 0;

    virtual std::any visitCaret(NpmParser::CaretContext *context) = 0;

    virtual std::any visitQualifier(NpmParser::QualifierContext *context) = 0;

    virtual std::any visitPart(NpmParser::PartContext *context) = 0;

    virtual std::any visitPrefix(NpmParser::PrefixContext *context) = 0;

    virtual std::any visitGlued(NpmParser::GluedContext *context) = 0;

    virtual std::any visitJunk(NpmParser::JunkContext *context) = 0;

    virtual std::any visitVersion(NpmParser::VersionContext *context) = 0;

    virtual std::any visitRangeSet(NpmParser::RangeSetContext *context) = 0;

    virtual std::any visitRange(NpmParser::RangeContext *context) = 0;

    virtual std::any visitHyphen(NpmParser::HyphenContext *context) = 0;

    virtual std::any visitXr(NpmParser::XrContext *context) = 0;

    virtual std::any visitPre(NpmParser::PreContext *context) = 0;

    virtual std::any visitBuild(NpmParser::BuildContext *context) = 0;

    virtual std::any visitParts(NpmParser::PartsContext *context) = 0;


};

}  // namespace semrange::generated

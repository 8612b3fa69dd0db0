// ANTLR's output for Npm.g4. As system headers, these are spared the project's warnings.

// NOLINTBEGIN(bugprone-suspicious-include)
#include <NpmBaseVisitor.cpp>
#include <NpmLexer.cpp>
#include <NpmParser.cpp>
#include <NpmVisitor.cpp>
// NOLINTEND(bugprone-suspicious-include)

#include "syntax/parser.hpp"
#include "syntax/visitor.hpp"

namespace semrange::syntax {

Plan desugar(std::string_view text, Options options) {
  NpmParse parse(text, options.loose);
  auto* tree = parse.run(&generated::NpmParser::text);
  if (tree == nullptr) {
    return {.alternatives = {}, .fault = Fault{FaultKind::syntax, parse.error_offset()}};
  }
  Visitor visitor(parse.input(), options);
  visitor.visit(tree);
  return visitor.take_plan();
}

}  // namespace semrange::syntax

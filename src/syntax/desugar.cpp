#include "syntax/desugar.hpp"

#include "syntax/parser.hpp"
#include "syntax/visitor.hpp"

namespace semrange::syntax {

Plan desugar(std::string_view text, Options options) {
  NpmRun run(text, options.loose);
  auto* tree = run.parse(&generated::NpmParser::text);
  if (tree == nullptr) {
    return {.alternatives = {}, .fault = Fault{FaultKind::syntax, run.error_offset()}};
  }
  Visitor visitor(run.source(), options);
  visitor.visit(tree);
  return visitor.take_plan();
}

}  // namespace semrange::syntax

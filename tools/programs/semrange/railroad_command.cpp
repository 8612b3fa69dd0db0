#include "inspect/railroad/page.hpp"
#include "io/output.hpp"
#include "programs/semrange/subcommands.hpp"

namespace semrange::tools {
namespace {

struct RailroadRequest {
  std::string rule;
  bool as_npm = false;
};

int run_railroad(const RailroadRequest& request) {
  print(request.rule.empty() ? railroad_page() : railroad_svg(request.rule, request.as_npm));
  return yes;
}

}  // namespace

void declare_railroad(Program& program) {
  auto [command, request] = program.add({"railroad",
                                         "Print the grammar as an HTML page, or one rule as SVG",
                                         {"> grammar.html", "range-set > range-set.svg"}},
                                        run_railroad);
  CLI::Option* rule = add_operand(command, "RULE", request.rule, "A rule, as the BNF spells it");
  command.add_flag("--npm", request.as_npm, "Draw the rule as npm reads it")->needs(rule);
}

}  // namespace semrange::tools

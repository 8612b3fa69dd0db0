#include "io/display.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/subcommands.hpp"
#include "semrange/update.hpp"

namespace semrange::tools {
namespace {

struct UpdateRequest {
  std::string range;
  std::string version;
  std::string strategy = "bump";
  Options options;
};

int run_update(const UpdateRequest& request) {
  const Options options = request.options;
  const Version version = version_beside(without_prefix(request.range), request.version, options);
  const std::string updated =
      or_fail(update(request.range, version, *parse_strategy(request.strategy), options), "range",
              request.range);
  warn_of_dropped_words("semrange", without_prefix(request.range), options);
  print_line(updated);
  return yes;
}

}  // namespace

void declare_update(Program& program) {
  auto [command, request] = program.add(
      {"update",
       "Rewrite a range, in its author's style, to match a version",
       {"'^1.2.3' 1.4.0", "'^16.8.0 || ^17.0.0' 18.2.0 --strategy widen",
        "'github:acme/widget#semver:^2.1.0' 3.0.0"},
       "bump raises the lower bound to the version. replace moves the range, but only if it does\n"
       "not match the version yet. widen keeps all that the range matched, and adds the version.\n"
       "What stands around the range, such as workspace:, npm:name@ or a git address, is kept."},
      run_update);
  add_operand(command, "RANGE", request.range)->required();
  add_operand(command, "VERSION", request.version)->required();
  add_choice(command, "--strategy", request.strategy, {"bump", "replace", "widen"},
             "How to change the range");
  add_range_flags(command, request.options);
}

}  // namespace semrange::tools

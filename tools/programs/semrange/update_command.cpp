#include "programs/semrange/update_command.hpp"

#include "io/display.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/status.hpp"
#include "semrange/update.hpp"

namespace semrange::tools {

int run_update(const UpdateRequest& request, Options options) {
  const Version version = version_beside(without_prefix(request.range), request.version, options);
  const std::string updated =
      or_fail(update(request.range, version, *parse_strategy(request.strategy), options), "range",
              request.range);
  warn_of_dropped_words("semrange", without_prefix(request.range), options);
  print_line(updated);
  return yes;
}

}  // namespace semrange::tools

#include "programs/semrange/job_commands.hpp"

#include <algorithm>

#include "io/ranges.hpp"
#include "io/report.hpp"
#include "programs/semrange/advisory_input.hpp"
#include "programs/semrange/osv_json.hpp"
#include "programs/semrange/status.hpp"
#include "semrange/update.hpp"

namespace semrange::tools {
namespace {

std::string fix_of(const Bounds& interval, const Advisory& advisory) {
  const Version& end = interval.upper.version();
  if (interval.upper.op() != Operator::less || (advisory.fixes && !advisory.fixes->contains(end))) {
    return "no fixed version is named";
  }
  // npm's `-0` is no version that anyone publishes.
  const std::string text = without_build(end);
  return "fixed in " +
         (end.prerelease() == "0" && !advisory.fixes ? text.substr(0, text.size() - 2) : text);
}

}  // namespace

int run_update(const UpdateRequest& request, Options options) {
  const Version version =
      or_fail(Version::parse(request.version, options), "version", request.version);
  const std::string updated =
      or_fail(update(request.range, version, *parse_strategy(request.strategy), options), "range",
              request.range);
  const Result<Range> strict = Range::parse(request.range);
  const bool has_prefix = !strict && strict.error().kind == ErrorKind::not_a_range;
  const std::size_t start = has_prefix ? request.range.find_last_of(":@") + 1 : 0;
  warn_of_dropped_words("semrange", std::string_view(request.range).substr(start), options);
  print_line(updated);
  return yes;
}

int run_convert(const AdvisoryRequest& request) {
  const Range range = read_advisory(request.advisory, request.package).range;
  print_line(request.notation == "npm"    ? npm_text_of(range)
             : request.notation == "vers" ? to_vers(range)
                                          : text_of(json_of(to_osv(range))));
  return yes;
}

int run_affected(const AdvisoryRequest& request) {
  std::vector<Version> versions;
  for (const std::string& text : request.versions) {
    versions.push_back(or_fail(Version::parse(text), "version", text));
  }
  const Advisory advisory = read_advisory(request.advisory, request.package);
  const std::vector<Bounds> all = intervals(advisory.range);
  if (all.empty()) {
    warn("semrange: warning: this advisory affects no version at all\n");
  }
  bool is_any_affected = false;
  for (const Version& version : versions) {
    const auto next = std::partition_point(
        all.begin(), all.end(), [&](const Bounds& one) { return !one.upper.contains(version); });
    const bool is_affected = next != all.end() && next->lower.contains(version);
    print_line(version.to_string() +
               (is_affected ? " is affected: " + npm_text_of(*next) + "; " + fix_of(*next, advisory)
                            : " is not affected"));
    is_any_affected = is_any_affected || is_affected;
  }
  return is_any_affected ? yes : no;
}

}  // namespace semrange::tools

#include <algorithm>
#include <utility>

#include "io/display.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/advisory_verdicts.hpp"
#include "programs/semrange/osv_json.hpp"
#include "programs/semrange/subcommands.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

struct AdvisoryRequest {
  std::string advisory;
  std::optional<std::string> package;
  std::string notation;               ///< For `convert`.
  std::vector<std::string> versions;  ///< For `affected`.
};

/// Warns of all but the first `shown` doubts, and of the warnings.
void warn_of(const Remarks& remarks, std::size_t shown) {
  const std::string start = warning_from("semrange");
  for (const std::string& lines :
       {remarks.doubts.joined('\n' + start, shown), remarks.warnings.joined('\n' + start)}) {
    if (!lines.empty()) {
      warn(start + lines + '\n');
    }
  }
}

/// OSV can end an interval before a version only by calling that version fixed.
void warn_of_unnamed_fixes(const Range& range, std::vector<Version> named, ShortList& warnings) {
  std::sort(named.begin(), named.end());
  for (const auto& [lower, upper] : intervals(range)) {
    const Version& end = upper.version();
    const Version release(end.major(), end.minor(), end.patch());
    const auto is_named = [&, &bound = upper](const Version& fix) {
      return ends_at_fix(bound, fix) && std::binary_search(named.begin(), named.end(), fix);
    };
    if (upper.op() == Operator::less && !is_named(end) && !is_named(release)) {
      warnings.add("the advisory names no fix for " + quote(npm_text_of(Bounds{lower, upper})) +
                   ", but OSV can end that interval only with the event 'fixed' at " +
                   end.to_string());
    }
  }
}

int run_convert(const AdvisoryRequest& request) {
  const bool is_osv = request.notation == "osv";
  const std::string text = advisory_text(request.advisory);
  Remarks remarks;
  RangeMerger ranges;
  std::vector<Version> fixes;
  AdvisoryList(text, request.package).read(remarks, [&](const ListedAdvisory& listed) {
    ranges.add(listed.advisory.range);
    if (is_osv) {
      fixes.insert(fixes.end(), listed.advisory.fixes.begin(), listed.advisory.fixes.end());
    }
  });
  const Range range = std::exchange(ranges, {}).merged();
  if (is_osv) {
    warn_of_unnamed_fixes(range, std::move(fixes), remarks.warnings);
  }
  warn_of(remarks, 0);
  if (remarks.has_only_unreadable_entries) {
    throw Failure("no entry could be read, so there is nothing to convert");
  }
  if (request.notation == "github") {
    for (const std::string& line : to_github(range)) {
      print_line(line);
    }
  } else {
    print_line(is_osv                       ? to_osv_json(range)
               : request.notation == "vers" ? to_vers(range)
                                            : npm_text_of(range));
  }
  return yes;
}

int run_affected(const AdvisoryRequest& request) {
  std::vector<Version> versions;
  versions.reserve(request.versions.size());
  for (const std::string& text : request.versions) {
    versions.push_back(version_beside(request.advisory, text, {}));
  }
  const std::string text = advisory_text(request.advisory);
  const auto [lines, status, remarks, has_unknown] =
      verdicts_on(versions, AdvisoryList(text, request.package));
  // An input with nothing to read is also a fault of the caller's, which belongs on standard error.
  warn_of(remarks, has_unknown && !remarks.has_only_unreadable_entries ? 1 : 0);
  for (const std::string& line : lines) {
    print_line(line);
  }
  return status;
}

void add_advisory_operand(CLI::App& command, AdvisoryRequest& request) {
  add_operand(command, "ADVISORY", request.advisory,
              "A range of npm or GitHub, a vers, intervals such as [1.0.0,1.3.1), or OSV's JSON; "
              "or a file of them, or - for standard input")
      ->required();
  command.add_option("--package", request.package, "Which package, if OSV records have several")
      ->type_name("NAME");
}

}  // namespace

void declare_advisories(Program& program) {
  auto [convert, to_convert] =
      program.add({"convert",
                   "Print an advisory in another notation",
                   {"--to vers '>= 1.0.0, < 1.2.3'"},
                   "Several lines or records are read as their union. It warns of whatever would "
                   "make the verdict of affected unknown."},
                  run_convert);
  add_advisory_operand(convert, to_convert);
  add_choice(convert, "--to", to_convert.notation, {"npm", "vers", "github", "osv"},
             "The notation to print")
      ->required();

  auto [affected, to_check] =
      program.add({"affected",
                   "Is any of the versions affected by an advisory?",
                   {"'vers:npm/>=1.2.0|<1.3.0' 1.2.5-beta 1.3.0"},
                   "Each version is affected, not affected, or unknown. It is unknown if a part of "
                   "the advisory could not be read, or looks like a mistake. The exit status is 0 "
                   "if any version is affected, or else 2 if any is unknown, or else 1."},
                  run_affected);
  add_advisory_operand(affected, to_check);
  add_operands(affected, "VERSION", to_check.versions)->required();
}

}  // namespace semrange::tools

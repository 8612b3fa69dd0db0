#include <algorithm>
#include <utility>

#include "io/ranges.hpp"
#include "programs/semrange/advisory_verdicts.hpp"
#include "programs/semrange/subcommands.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

struct AdvisoryRequest {
  std::string advisory;
  OsvChoice choice;
  std::string notation;               ///< For `convert`.
  std::vector<std::string> versions;  ///< For `affected`.
  std::vector<std::string> ranges;    ///< For `affected`.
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
void warn_of_unnamed_fixes(const Advisory& advisory, ShortList& warnings) {
  const std::vector<Version>& named = advisory.fixes;
  for (const auto& [lower, upper] : intervals(advisory.range)) {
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
  AdvisoryMerger all;
  Remarks remarks =
      read_advisories(advisory_text(request.advisory), request.choice, [&](ListedAdvisory one) {
        one.advisory.fixes.resize(is_osv ? one.advisory.fixes.size() : 0);
        all.add(std::move(one.advisory));
      });
  const Advisory merged = std::move(all).merged();
  const Range& range = merged.range;
  if (is_osv) {
    warn_of_unnamed_fixes(merged, remarks.warnings);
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
  std::vector<Asked> questions;
  for (const std::string& text : request.versions) {
    const Version version = version_beside(request.advisory, text, {}, "--range");
    questions.emplace_back(version.to_string(), version);
  }
  for (const std::string& text : request.ranges) {
    const Range range = range_or_fail("semrange", text, {});
    if (is_empty(range)) {
      warn(warning_from("semrange") + "the range " + quote(text) + " matches no version\n");
    }
    questions.emplace_back(trim(text).empty() ? "*" : printable(trim(text)), range);
  }
  if (questions.empty()) {
    throw Failure("VERSION or --range is required\nRun with --help for the usage.");
  }
  const auto [lines, status, remarks, has_unknown] =
      verdicts_on(questions, advisory_text(request.advisory), request.choice);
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
  auto& [package, skips_withdrawn] = request.choice;
  command.add_option("--package", package, "Which package, if OSV records have several")
      ->type_name("NAME");
  command.add_flag("--skip-withdrawn", skips_withdrawn, "Leave out withdrawn OSV records");
}

}  // namespace

void declare_advisories(Program& program) {
  auto [convert, to_convert] = program.add(
      {"convert",
       "Print an advisory in another notation",
       {"--to vers '>= 1.0.0, < 1.2.3'"},
       "Several lines or records are read as their union. It warns of whatever would "
       "make the verdict of affected unknown, except for a bound with two readings, such as >1.2."},
      run_convert);
  add_advisory_operand(convert, to_convert);
  add_choice(convert, "--to", to_convert.notation, {"npm", "vers", "github", "osv"},
             "The notation to print")
      ->required();

  auto [affected, to_check] = program.add(
      {"affected",
       "Is any of the versions affected by an advisory?",
       {"'vers:npm/>=1.2.0|<1.3.0' 1.2.5-beta 1.3.0", "'>= 3.4.0, < 3.4.2' --range '^3.1.0'"},
       "Each version or range is affected, not affected, or unknown. It is unknown if a part of "
       "the advisory could not be read, or looks like a mistake. The exit status is 0 "
       "if any is affected, or else 2 if any is unknown, or else 1."},
      run_affected);
  add_advisory_operand(affected, to_check);
  add_operands(affected, "VERSION", to_check.versions);
  // For an option that takes a vector, newer releases of CLI11 would split `[1,2]` into two values.
  const CLI::callback_t take_ranges = [&ranges = to_check.ranges](const CLI::results_t& given) {
    ranges = given;
    return true;
  };
  affected.add_option("--range", take_ranges, "Ask about a declared range; may be repeated")
      ->type_name("RANGE")
      ->take_all();
}

}  // namespace semrange::tools

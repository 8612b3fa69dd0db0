#include <algorithm>

#include "io/display.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/advisory_input.hpp"
#include "programs/semrange/osv_json.hpp"
#include "programs/semrange/subcommands.hpp"

namespace semrange::tools {
namespace {

struct AdvisoryRequest {
  std::string advisory;
  std::optional<std::string> package;
  std::string notation;               ///< For `convert`.
  std::vector<std::string> versions;  ///< For `affected`.
};

constexpr std::size_t most_listed = 20;

std::string listed(const std::vector<std::string>& texts, const char* separator) {
  std::string text;
  for (std::size_t i = 0; i < std::min(texts.size(), most_listed); ++i) {
    text += (i == 0 ? "" : separator) + texts[i];
  }
  return texts.size() <= most_listed
             ? text
             : text + separator + "and " + std::to_string(texts.size() - most_listed) + " more";
}

/// All the advisories as one, with their warnings given.
Advisory combined(Advisories& advisories) {
  Advisory all;
  std::vector<Range> ranges;
  for (const Advisory& one : advisories.all) {
    ranges.push_back(one.range);
    all.fixes.insert(one.fixes.begin(), one.fixes.end());
    all.has_fixing_commit = all.has_fixing_commit || one.has_fixing_commit;
    if (!one.name.empty() && is_empty(one.range)) {
      advisories.warnings.push_back(one.name + " affects no version at all");
    }
  }
  all.range = merge_advisories(ranges);
  if (is_empty(all.range)) {
    advisories.warnings.insert(advisories.warnings.begin(),
                               "this advisory affects no version at all");
  }
  if (!advisories.warnings.empty()) {
    warn("semrange: warning: " + listed(advisories.warnings, "\nsemrange: warning: ") + '\n');
  }
  return all;
}

/// A fix counts only if it is later than the version, and no advisory affects it.
std::string fix_for(const Version& version, const Bounds& interval, const Advisory& advisory) {
  const auto fix = std::find_if(advisory.fixes.upper_bound(version), advisory.fixes.end(),
                                [&](const Version& one) { return !advisory.range.contains(one); });
  if (fix != advisory.fixes.end()) {
    const Version& end = interval.upper.version();
    const bool ends_there = *fix == end || (end.prerelease() == "0" &&
                                            *fix == Version(end.major(), end.minor(), end.patch()));
    return (ends_there ? "fixed in " : "the next fix that is named is ") + without_build(*fix);
  }
  if (!advisory.fixes.empty()) {
    const Version& last = *advisory.fixes.rbegin();
    return "the last fix that is named, " + without_build(last) +
           (last < version ? ", is older" : ", is affected too");
  }
  return advisory.has_fixing_commit ? "the fix is named only as a commit"
                                    : "no fixed version is named";
}

std::string names_affecting(const Version& version, const std::vector<Advisory>& all) {
  std::vector<std::string> names;
  for (const Advisory& one : all) {
    if (!one.name.empty() && one.range.contains(version) &&
        (names.empty() || names.back() != one.name)) {
      names.push_back(one.name);
    }
  }
  return names.empty() ? "" : " (" + listed(names, ", ") + ')';
}

int run_convert(const AdvisoryRequest& request) {
  Advisories advisories = read_advisories(advisory_text(request.advisory), request.package);
  const Range range = combined(advisories).range;
  print_line(request.notation == "npm"    ? npm_text_of(range)
             : request.notation == "vers" ? to_vers(range)
                                          : to_osv_json(range));
  return yes;
}

int run_affected(const AdvisoryRequest& request) {
  std::vector<Version> versions;
  for (const std::string& text : request.versions) {
    versions.push_back(version_beside(request.advisory, text, {}));
  }
  Advisories advisories = read_advisories(advisory_text(request.advisory), request.package);
  const Advisory advisory = combined(advisories);
  const std::vector<Bounds> all = intervals(advisory.range);
  bool is_any_affected = false;
  for (const Version& version : versions) {
    const auto next = std::partition_point(
        all.begin(), all.end(), [&](const Bounds& one) { return !one.upper.contains(version); });
    const bool is_affected = next != all.end() && next->lower.contains(version);
    print_line(version.to_string() + (is_affected ? " is affected: " + npm_text_of(*next) + "; " +
                                                        fix_for(version, *next, advisory) +
                                                        names_affecting(version, advisories.all)
                                                  : " is not affected"));
    is_any_affected = is_any_affected || is_affected;
  }
  return is_any_affected ? yes : no;
}

void add_advisory_operand(CLI::App& command, AdvisoryRequest& request) {
  add_operand(command, "ADVISORY", request.advisory,
              "As npm, vers, GitHub or OSV write it; or a file of them, or -")
      ->required();
  command.add_option("--package", request.package, "Which package, if OSV records have several")
      ->type_name("NAME");
}

}  // namespace

void declare_advisories(Program& program) {
  auto [convert, to_convert] = program.add({"convert",
                                            "Print an advisory in another notation",
                                            {"--to vers '>= 1.0.0, < 1.2.3'"},
                                            "Several lines or records are read as their union."},
                                           run_convert);
  add_advisory_operand(convert, to_convert);
  add_choice(convert, "--to", to_convert.notation, {"npm", "vers", "osv"}, "The notation to print")
      ->required();

  auto [affected, to_check] = program.add(
      {"affected",
       "Is any of the versions affected by an advisory?",
       {"'vers:npm/>=1.2.0|<1.3.0' 1.2.5-beta 1.3.0"},
       "It also prints the interval, any fix that is named, and the lines or records that apply."},
      run_affected);
  add_advisory_operand(affected, to_check);
  add_operands(affected, "VERSION", to_check.versions)->required();
}

}  // namespace semrange::tools

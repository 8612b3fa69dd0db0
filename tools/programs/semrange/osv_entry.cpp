#include "programs/semrange/osv_entry.hpp"

#include <algorithm>

#include "programs/semrange/osv_json.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

std::size_t count_of(OsvAffected::Type type, const OsvAffected& entry) {
  return static_cast<std::size_t>(
      std::count_if(entry.ranges.begin(), entry.ranges.end(),
                    [&](const OsvAffected::Timeline& one) { return one.type == type; }));
}

bool has_fixing_commit(const OsvAffected& entry) {
  const auto is_fix = [](const auto& event) { return event.kind == OsvAffected::Kind::fixed; };
  return std::any_of(entry.ranges.begin(), entry.ranges.end(), [&](const auto& timeline) {
    return timeline.type == OsvAffected::Type::git &&
           std::any_of(timeline.events.begin(), timeline.events.end(), is_fix);
  });
}

std::vector<std::string> warnings_of(const nlohmann::json& value, const OsvAffected& entry,
                                     const Range& range) {
  std::vector<std::string> warnings;
  if (const std::size_t commits = count_of(OsvAffected::Type::git, entry);
      commits > 0 && commits < entry.ranges.size()) {
    warnings.emplace_back(
        "a GIT range was passed over, since the entry has ranges of versions too");
  }
  const std::string known =
      string_at(value, {"database_specific", "last_known_affected_version_range"});
  if (const auto all = known.empty() ? std::vector<Bounds>() : intervals(range);
      !all.empty() && all.back().upper.op() == Operator::any) {
    warnings.push_back("the interval " + quote(npm_text_of(all.back())) +
                       " is open, so by OSV's rules every later version is affected; its database "
                       "knows only of " +
                       quote(known) + " (in database_specific)");
  }
  return warnings;
}

}  // namespace

OsvEntry read_osv_entry(const nlohmann::json& value, std::size_t record, const std::string& field) {
  const std::string ecosystem = string_at(value, {"package", "ecosystem"});
  OsvEntry entry{record, string_at(value, {"package", "name"}),
                 ecosystem.empty() || ecosystem == "npm" || ecosystem == "NPM"};
  const Result<OsvAffected> read = osv_entry_in(value);
  Result<Advisory> advisory = read ? read_advisory(*read) : read.error();
  if (read && !entry.is_npms &&
      (count_of(OsvAffected::Type::ecosystem, *read) > 0 ||
       (!advisory && advisory.error().message.starts_with("versions")))) {
    entry.trouble =
        "the ecosystem " + quote(ecosystem) + " orders versions by its own rules, not by npm's";
  } else if (!advisory) {
    entry.is_malformed = advisory.error().kind != ErrorKind::invalid_argument;
    entry.trouble = (entry.is_malformed ? "invalid OSV: " : "") + field + advisory.error().message;
  } else {
    entry.warnings = warnings_of(value, *read, advisory->range);
    entry.has_fixing_commit = has_fixing_commit(*read);
    for (std::string& doubt : entry.advisory.emplace(std::move(advisory).value()).doubts) {
      doubt.insert(0, field);
    }
  }
  return entry;
}

}  // namespace semrange::tools

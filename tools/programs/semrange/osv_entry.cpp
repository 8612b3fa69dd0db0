#include <algorithm>
#include <array>

#include "programs/semrange/osv_records.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using Kind = OsvAffected::Kind;
using Type = OsvAffected::Type;

void require(bool holds, const std::string& field, const std::string& claim,
             ErrorKind kind = ErrorKind::syntax) {
  if (!holds) {
    throw Error{kind, 0, field + ": " + claim, ""};
  }
}

/// Calls `use` on each element of a list, and on its name. The schema allows null for none.
template <class Use>
void for_each_in(const nlohmann::json& object, const std::string& outer, const char* key, Use use) {
  const auto list = object.find(key);
  if (list != object.end() && !list->is_null()) {
    require(list->is_array(), outer + key, "it must be an array");
    for (std::size_t i = 0; i < list->size(); ++i) {
      use((*list)[i], outer + key + '[' + std::to_string(i) + ']');
    }
  }
}

std::string version_in(const nlohmann::json& value, const std::string& field) {
  require(value.is_string(), field, "it must be a string", ErrorKind::invalid_argument);
  return value.get<std::string>();
}

/// OSV allows keys of one's own, so only one that could hold versions is taken for misspelt.
void check_keys(const nlohmann::json& object, const std::string& outer,
                const std::set<std::string>& known, std::string& doubt) {
  for (const auto& item : object.items()) {
    const auto has = [&](const char* part) { return item.key().find(part) != std::string::npos; };
    if (!known.contains(item.key()) && (item.value().is_array() || has("ange") || has("ersion"))) {
      doubt = outer + printable(item.key()) +
              ": OSV has no such key, so it was not read; correct its spelling, or remove it";
    }
  }
}

OsvAffected::Event event_in(const nlohmann::json& event, const std::string& field) {
  constexpr std::array kinds = {Kind::introduced, Kind::fixed, Kind::last_affected, Kind::limit};
  const auto kind = std::find_if(kinds.begin(), kinds.end(), [&](Kind one) {
    return event.contains(std::string(to_string(one)));
  });
  require(kind != kinds.end() && event.size() == 1, field,
          "it must have just one of 'introduced', 'fixed', 'last_affected' and 'limit'");
  return {*kind, version_in(event.front(), field + '.' + event.begin().key())};
}

void add_range(const nlohmann::json& range, const std::string& field, OsvEntry& entry) {
  constexpr std::array types = {"SEMVER", "ECOSYSTEM", "GIT"};
  require(range.is_object(), field, "it must be an object");
  const auto type = std::find(types.begin(), types.end(), string_at(range, {"type"}));
  require(type != types.end(), field + ".type", "it must be SEMVER, ECOSYSTEM or GIT");
  OsvAffected::Timeline& timeline = entry.affected.ranges.emplace_back();
  timeline.type = static_cast<Type>(type - types.begin());
  const bool is_git = timeline.type == Type::git;
  (is_git ? entry.has_commits : entry.has_range_of_versions) = true;
  for_each_in(range, field + '.', "events", [&](const auto& event, const std::string& name) {
    timeline.events.push_back(event_in(event, name));
    entry.has_fixing_commit |= is_git && timeline.events.back().kind == Kind::fixed;
  });
  check_keys(range, field + '.', {"events"}, entry.doubt);
}

bool has_only_npms_versions(const OsvAffected& entry) {
  return std::none_of(entry.ranges.begin(), entry.ranges.end(),
                      [](const auto& range) { return range.type == Type::ecosystem; }) &&
         std::all_of(entry.versions.begin(), entry.versions.end(),
                     [](const auto& text) { return Version::parse(text).has_value(); });
}

}  // namespace

OsvEntry read_osv_entry(const nlohmann::json& value) {
  const std::string ecosystem = string_at(value, {"package", "ecosystem"});
  OsvEntry entry{string_at(value, {"package", "name"}),
                 ecosystem.empty() || ecosystem == "NPM" ? "npm" : ecosystem,
                 string_at(value, {"database_specific", "last_known_affected_version_range"})};
  try {
    require(value.is_object() && !value.contains("affected"), "ranges",
            "they must be in an object, one entry of 'affected'");
    for_each_in(value, "", "ranges", [&](const auto& range, const std::string& field) {
      add_range(range, field, entry);
    });
    for_each_in(value, "", "versions", [&](const auto& version, const std::string& field) {
      entry.affected.versions.push_back(version_in(version, field));
    });
    check_keys(value, "", {"ranges", "versions", "severity"}, entry.doubt);
    require(entry.ecosystem == "npm" || has_only_npms_versions(entry.affected), "package",
            quote(ecosystem) + " orders versions by its own rules, not by npm's",
            ErrorKind::invalid_argument);
  } catch (const Error& error) {
    entry.error = error;
  }
  return entry;
}

Result<Advisory> OsvEntry::advisory(const std::string& field) const {
  Result<Advisory> read = error ? *error : read_advisory(affected);
  if (!read && is_about_versions()) {
    return read;
  }
  if (!read) {
    const std::string reason = "an entry was passed over: " + field + read.error().message;
    return Advisory{merge_advisories({}), {}, {reason + "; check that entry yourself"}, {}};
  }
  Advisory whole = *std::move(read);
  if (!doubt.empty()) {
    whole.doubts.push_back(doubt);
  }
  for (std::string& one : whole.doubts) {
    one.insert(0, field);
  }
  return whole;
}

}  // namespace semrange::tools

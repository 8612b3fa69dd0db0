#include "programs/semrange/osv_json.hpp"

#include <algorithm>
#include <array>

namespace semrange::tools {
namespace {

using Kind = OsvAffected::Kind;

struct Malformed {
  std::string message;
};

void require(bool holds, const std::string& field, const char* claim) {
  if (!holds) {
    throw Malformed{field + ": " + claim};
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

OsvAffected::Event event_in(const nlohmann::json& event, const std::string& field) {
  if (event.is_object() && event.size() == 1 && event.front().is_string()) {
    for (const Kind kind : {Kind::introduced, Kind::fixed, Kind::last_affected, Kind::limit}) {
      if (event.begin().key() == to_string(kind)) {
        return {kind, event.front().get<std::string>()};
      }
    }
  }
  throw Malformed{
      field +
      ": it must have just one of 'introduced', 'fixed', 'last_affected' and 'limit', as a string"};
}

OsvAffected::Timeline timeline_in(const nlohmann::json& range, const std::string& field) {
  constexpr std::array types = {"SEMVER", "ECOSYSTEM", "GIT"};
  require(range.is_object(), field, "it must be an object");
  const auto type = std::find_if(types.begin(), types.end(), [&](const char* one) {
    return range.contains("type") && range["type"] == one;
  });
  require(type != types.end(), field + ".type", "it must be SEMVER, ECOSYSTEM or GIT");
  OsvAffected::Timeline timeline{static_cast<OsvAffected::Type>(type - types.begin()), {}};
  for_each_in(range, field + '.', "events",
              [&](const nlohmann::json& event, const std::string& name) {
                timeline.events.push_back(event_in(event, name));
              });
  return timeline;
}

}  // namespace

Result<OsvAffected> osv_entry_in(const nlohmann::json& entry) {
  OsvAffected affected;
  try {
    require(entry.is_object() && !entry.contains("affected"), "ranges",
            "they must be in an object, one entry of 'affected'");
    for_each_in(entry, "", "ranges", [&](const nlohmann::json& range, const std::string& field) {
      affected.ranges.push_back(timeline_in(range, field));
    });
    for_each_in(entry, "", "versions",
                [&](const nlohmann::json& version, const std::string& field) {
                  require(version.is_string(), field, "it must be a string");
                  affected.versions.push_back(version.get<std::string>());
                });
  } catch (const Malformed& malformed) {
    return Error{.message = malformed.message};
  }
  return affected;
}

Json json_of(const OsvAffected& entry) {
  Json ranges = Json::array();
  for (const OsvAffected::Timeline& timeline : entry.ranges) {
    Json events = Json::array();
    for (const auto& [kind, version] : timeline.events) {
      events.push_back({{std::string(to_string(kind)), version}});
    }
    ranges.push_back({{"type", "SEMVER"}, {"events", events}});
  }
  return {{"ranges", ranges}};
}

std::string npm_text_of(const Bounds& interval) {
  const std::string lower = interval.lower.to_string();
  const std::string upper = interval.upper.to_string();
  if (lower.empty() || upper.empty()) {
    return lower.empty() && upper.empty() ? "*" : lower + upper;
  }
  return interval.lower.version() == interval.upper.version() ? lower.substr(2)
                                                              : lower + ' ' + upper;
}

std::string npm_text_of(const Range& range) {
  std::string text;
  for (const Bounds& interval : intervals(range)) {
    text += (text.empty() ? "" : " || ") + npm_text_of(interval);
  }
  return text.empty() ? "<0.0.0-0" : text;
}

}  // namespace semrange::tools

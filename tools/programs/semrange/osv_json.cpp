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

bool has_only(const nlohmann::json& object, std::initializer_list<std::string_view> keys) {
  const auto items = object.items();
  return std::all_of(items.begin(), items.end(), [&](const auto& item) {
    return std::find(keys.begin(), keys.end(), item.key()) != keys.end();
  });
}

}  // namespace

bool is_osv_entry(const nlohmann::json& value) {
  if (!value.is_object() || value.contains("affected")) {
    return false;
  }
  // CVE has `versions` too, which are objects.
  if (const auto versions = value.find("versions"); versions != value.end() && !versions->empty()) {
    return versions->is_array() && !versions->front().is_object();
  }
  return value.contains("ranges") ||
         (!value.empty() && has_only(value, {"package", "severity", "versions",
                                             "ecosystem_specific", "database_specific"}));
}

bool is_osv_record(const nlohmann::json& value) {
  if (!value.is_object()) {
    return false;
  }
  const bool has_id = value.contains("id") && value["id"].is_string();
  if (const auto entries = value.find("affected"); entries != value.end() && !entries->empty()) {
    return entries->is_array() ? std::any_of(entries->begin(), entries->end(), is_osv_entry)
                               : has_id;
  }
  // Another database's record must not pass for an OSV record that has no entries.
  return (has_id || value.contains("affected")) &&
         has_only(value, {"schema_version", "id", "modified", "published", "withdrawn", "aliases",
                          "upstream", "related", "summary", "details", "severity", "affected",
                          "references", "credits", "database_specific"});
}

bool is_osv_page(const nlohmann::json& value) {
  if (!value.is_object()) {
    return false;
  }
  const auto records = value.find("vulns");
  return records != value.end() && !records->is_null()
             ? records->is_array()
             : has_next_page(value) &&
                   has_only(value, {"vulns", "next_page_token", "nextPageToken"});
}

// A scanner's report has `results` too, so at least one result must show that it is a page.
bool is_osv_batch_reply(const nlohmann::json& value) {
  if (!value.is_object() || value.size() != 1 || !value.contains("results")) {
    return false;
  }
  const nlohmann::json& results = value["results"];
  return results.is_array() && std::any_of(results.begin(), results.end(), is_osv_page) &&
         std::all_of(results.begin(), results.end(), [](const nlohmann::json& one) {
           return is_osv_page(one) || one == nlohmann::json::object();
         });
}

// Some clients of the API spell its keys in camel case.
bool has_next_page(const nlohmann::json& page) {
  const auto has_token = [&](const char* key) {
    const auto token = page.find(key);
    return token != page.end() && !token->is_null() && *token != nlohmann::json("");
  };
  return has_token("next_page_token") || has_token("nextPageToken");
}

std::string string_at(const nlohmann::json& value, std::initializer_list<const char*> keys) {
  const nlohmann::json* inner = &value;
  for (const char* key : keys) {
    if (!inner->is_object() || !inner->contains(key)) {
      return "";
    }
    inner = &inner->at(key);
  }
  return inner->is_string() ? inner->get<std::string>() : "";
}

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

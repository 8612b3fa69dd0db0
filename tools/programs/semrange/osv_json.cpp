#include <algorithm>

#include "programs/semrange/osv_records.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

bool has_only(const nlohmann::json& object, std::initializer_list<std::string_view> keys) {
  const auto items = object.items();
  return std::all_of(items.begin(), items.end(), [&](const auto& item) {
    return std::find(keys.begin(), keys.end(), item.key()) != keys.end();
  });
}

/// Whether it is meant as an entry, valid or not, rather than as another database's format.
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

// Some clients of the API spell its keys in camel case.
bool has_next_page(const nlohmann::json& page) {
  const auto has_token = [&](const char* key) {
    const auto token = page.find(key);
    return token != page.end() && !token->is_null() && *token != nlohmann::json("");
  };
  return has_token("next_page_token") || has_token("nextPageToken");
}

/// A reply to `query` in OSV's API: `{"vulns": [...]}`, perhaps with the token of a next page.
bool is_osv_page(const nlohmann::json& value) {
  const auto records = value.find("vulns");
  return records != value.end() && !records->is_null()
             ? records->is_array()
             : has_next_page(value) &&
                   has_only(value, {"vulns", "next_page_token", "nextPageToken"});
}

/// A reply to `querybatch`, with one page for each query. A scanner's report has `results` too, so
/// at least one result must show that it is a page.
bool is_osv_batch_reply(const nlohmann::json& value) {
  if (value.size() != 1 || !value.contains("results")) {
    return false;
  }
  const nlohmann::json& results = value["results"];
  return results.is_array() && std::any_of(results.begin(), results.end(), is_osv_page) &&
         std::all_of(results.begin(), results.end(), [](const nlohmann::json& one) {
           return is_osv_page(one) || one == nlohmann::json::object();
         });
}

void add_record(const nlohmann::json& value, OsvRecords& records) {
  const bool is_record = is_osv_record(value);
  if (!is_record && !is_osv_entry(value)) {
    throw Failure(
        "this JSON is not OSV: no entry of 'affected' has 'ranges' or 'versions'. " +
        std::string(value.is_object() && value.empty()
                        ? "OSV's API replies '{}' for a package without advisories, but also for "
                          "a misspelt name"
                        : "Its ranges can be piped in, one on each line"));
  }
  const std::string id = string_at(value, {"id"});
  // Programs in Go write 0001-01-01 for a time that is not set.
  const std::string withdrawn = string_at(value, {"withdrawn"});
  const std::string place =
      (is_record ? "record " : "entry ") + std::to_string(records.all.size() + 1);
  records.all.push_back({id.empty() ? place : printable(id),
                         withdrawn.find_first_of("12") == 0 ? withdrawn : "", !is_record});
  OsvRecord& record = records.all.back();
  if (!is_record) {
    record.entries.push_back(read_osv_entry(value));
  } else if (const auto entries = value.find("affected"); entries != value.end()) {
    if (!entries->is_array() && !entries->is_null()) {
      throw Failure("invalid OSV: affected: it must be an array");
    }
    std::transform(entries->begin(), entries->end(), std::back_inserter(record.entries),
                   read_osv_entry);
  }
}

void add_page(const nlohmann::json& page, OsvRecords& records, Remarks& remarks) {
  records.is_list = true;
  if (has_next_page(page)) {
    remarks.doubts.add(
        "the list has a next_page_token, so it is not all; fetch every page, and pass their "
        "records as one list");
  }
  if (const auto listed = page.find("vulns"); listed != page.end()) {
    for (const nlohmann::json& one : *listed) {
      add_record(one, records);
    }
  }
}

}  // namespace

void add_records(const nlohmann::json& value, OsvRecords& records, Remarks& remarks) {
  if (is_osv_batch_reply(value)) {
    for (const nlohmann::json& page : value["results"]) {
      add_page(page, records, remarks);
    }
  } else if (is_osv_page(value)) {
    add_page(value, records, remarks);
  } else if (value.is_array()) {
    records.is_list = true;
    for (const nlohmann::json& one : value) {
      add_record(one, records);
    }
  } else {
    add_record(value, records);
  }
}

std::string string_at(const nlohmann::json& value, std::initializer_list<const char*> keys) {
  const nlohmann::json* inner = &value;
  for (const char* key : keys) {
    if (!inner->contains(key)) {
      return "";
    }
    inner = &inner->at(key);
  }
  return inner->is_string() ? inner->get<std::string>() : "";
}

std::optional<std::string> doubt_about_keys(std::string_view json) {
  // `args` holds the entries in a request to `batch`.
  static const std::set<std::string> read = {
      "args",      "results",  "vulns",   "next_page_token", "nextPageToken", "id",
      "withdrawn", "affected", "package", "ecosystem",       "name",          "versions",
      "ranges",    "type",     "events",  "introduced",      "fixed",         "last_affected",
      "limit"};
  if (const std::optional<std::string> key = repeated_key(json, read)) {
    return "the JSON repeats the key " + quote(*key) +
           ", and only its last value was read; write it once";
  }
  return std::nullopt;
}

}  // namespace semrange::tools

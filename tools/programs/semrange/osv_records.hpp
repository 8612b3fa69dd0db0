#pragma once

// OSV's JSON: osv_entry.cpp reads one entry of `affected`, osv_json.cpp finds the entries in their
// wrappings, and osv_records.cpp makes advisories of those that are about one package.

#include <deque>

#include "io/json.hpp"
#include "programs/semrange/advisory.hpp"

namespace semrange::tools {

struct OsvEntry {
  std::string package;    ///< `*` is every package of the ecosystem.
  std::string ecosystem;  ///< It is `npm` if the entry names none.
  std::string known_end;  ///< What its database notes beside an interval that has no end.
  OsvAffected affected{};
  std::optional<Error> error{};  ///< `invalid_argument` if its versions are not of npm's kind.
  std::string doubt{};           ///< About a key that looks misspelt.
  bool has_commits = false;
  bool has_fixing_commit = false;
  bool has_range_of_versions = false;

  /// A malformed entry counts, so that it is refused rather than passed over.
  [[nodiscard]] bool is_about_versions() const {
    return error ? error->kind == ErrorKind::syntax
                 : has_range_of_versions || !affected.versions.empty();
  }
  /// `field` starts each doubt, as in `affected[0].`. Only a malformed entry is an error.
  [[nodiscard]] Result<Advisory> advisory(const std::string& field = "") const;
};

struct OsvRecord {
  std::string name;
  std::string withdrawn;
  bool is_lone_entry;
  std::vector<OsvEntry> entries{};
};

struct OsvRecords {
  std::deque<OsvRecord> all;
  bool is_list = false;  ///< If so, each message names its record.
};

OsvEntry read_osv_entry(const nlohmann::json& value);

/// The string that these keys lead to, or the empty string.
std::string string_at(const nlohmann::json& value, std::initializer_list<const char*> keys);

/// The doubt about valid JSON that repeats a key that is read.
std::optional<std::string> doubt_about_keys(std::string_view json);

/// Takes a record, an entry, an array of those, or a reply of OSV's API. Throws `Failure`.
void add_records(const nlohmann::json& value, OsvRecords& records, Remarks& remarks);

/// Visits one advisory for each record that has a chosen entry, whose doubts go to `remarks`.
/// Without a package, the entries that can be read must all be about one. Throws `Failure`.
void read_records(OsvRecords records, const OsvChoice& choice, Remarks& remarks,
                  const AdvisoryVisitor& visit);

}  // namespace semrange::tools

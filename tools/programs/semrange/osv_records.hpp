#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "io/json.hpp"
#include "programs/semrange/advisory.hpp"
#include "programs/semrange/osv_entry.hpp"

namespace semrange::tools {

/// Collects OSV records, and then makes advisories of what they say about one package.
class OsvRecords {
 public:
  /// Takes a record, an entry of `affected`, an array of those, or a reply of OSV's API.
  /// Throws `Failure`.
  void add(const nlohmann::json& value);

  [[nodiscard]] bool has_any_json() const { return has_any_json_; }

  /// Drops the entries of other packages. Without a package, the entries that can be read must all
  /// be about the same package. Throws `Failure`.
  void choose(const std::optional<std::string>& package, bool is_list);

  /// What `choose` found to say. The doubts of single advisories are not among them.
  [[nodiscard]] const Remarks& remarks() const { return remarks_; }

  /// Visits one advisory for each record that has a chosen entry.
  void for_each(const AdvisoryVisitor& visit) const;

 private:
  struct Record {
    std::string name;
    std::string withdrawn;
    bool has_entries = true;
  };

  void add_page(const nlohmann::json& page);
  void add_one(const nlohmann::json& value);
  void keep_entries_of(const std::optional<std::string>& name, bool is_given);
  void remark_on_records();
  [[nodiscard]] std::string name_of(std::size_t record) const;

  std::vector<Record> records_;
  std::deque<OsvEntry> entries_;
  Remarks remarks_;
  bool has_any_json_ = false;
  bool is_list_ = false;
  bool has_more_pages_ = false;
};

}  // namespace semrange::tools

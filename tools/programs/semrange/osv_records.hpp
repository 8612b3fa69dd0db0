#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/json.hpp"
#include "programs/semrange/advisory.hpp"

namespace semrange::tools {

/// Collects OSV records, and then makes advisories of what they say about one package.
class OsvRecords {
 public:
  /// A record, an entry of `affected`, an array of those, or `{"vulns": [...]}`. Throws `Failure`.
  void add(const nlohmann::json& value);

  [[nodiscard]] bool has_any_json() const { return has_any_json_; }

  /// Without a package, there must be only one that can be answered. Throws `Failure`.
  void answer_for(const std::optional<std::string>& package, bool is_list, Advisories& found) const;

  /// What one entry of `affected` says.
  struct Entry {
    std::size_t record = 0;
    std::string package;
    bool is_npms = true;
    std::optional<Advisory> advisory{};
    std::string trouble{};      ///< Why there is no advisory.
    bool is_malformed = false;  ///< Otherwise it is valid, but not about npm's kind of version.
    std::vector<std::string> warnings{};
  };

 private:
  struct Record {
    std::string name;
    std::vector<std::string> warnings{};
  };

  void add_one(const nlohmann::json& value);

  std::vector<Record> records_;
  std::vector<Entry> entries_;
  bool has_any_json_ = false;
  bool is_wrapped_ = false;
  bool has_more_pages_ = false;
};

}  // namespace semrange::tools

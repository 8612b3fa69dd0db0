#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "io/json.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {

/// What one entry of `affected` says.
struct OsvEntry {
  std::size_t record = 0;  ///< The index of the record that it belongs to.
  std::string package;
  bool is_npms = true;
  std::optional<Advisory> advisory{};
  bool has_fixing_commit = false;
  std::string trouble{};      ///< Why there is no advisory.
  bool is_malformed = false;  ///< Otherwise it is valid, but not about npm's kind of version.
  std::vector<std::string> warnings{};

  /// A malformed entry counts, so that it is refused rather than passed over.
  [[nodiscard]] bool is_about_versions() const { return advisory || is_malformed; }
};

/// `field` starts each message about the entry, as in `affected[0].`.
OsvEntry read_osv_entry(const nlohmann::json& value, std::size_t record, const std::string& field);

}  // namespace semrange::tools

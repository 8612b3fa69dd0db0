#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>

#include "semrange/range.hpp"

namespace semrange::tools {

inline constexpr std::size_t max_advisory_length = std::size_t{16} << 20U;

struct Advisory {
  Range range;
  /// For OSV, the versions of its `fixed` events: a `limit` ends an interval too, but is no fix.
  std::optional<std::set<Version>> fixes{};
};

/// Reads a text in any of the notations, a file or `-`. It warns of what an answer alone would
/// hide, and throws `Failure` for bad input.
Advisory read_advisory(const std::string& operand, const std::optional<std::string>& package);

/// The same, for an OSV record or one entry of it.
Advisory read_osv(std::string_view json, const std::optional<std::string>& package);

}  // namespace semrange::tools

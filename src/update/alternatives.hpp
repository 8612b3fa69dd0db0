#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "semrange/range.hpp"
#include "semrange/tree.hpp"

namespace semrange::detail {

/// The text between two `||`, without the space around it, and what it matches alone.
struct Alternative {
  Span span;
  Range range;
};

using Alternatives = std::vector<Alternative>;

/// The alternatives of a valid range, without those that loose mode drops.
Alternatives alternatives_of(std::string_view text, Options options);

/// An alternative next to a version that it does not match.
struct Neighbour {
  const Alternative* alternative;
  bool is_above;  ///< All that it matches is greater than the version.
};

using Neighbours = std::vector<Neighbour>;

/// The alternative nearest the version; or if two are as near, the one below and the one above.
Neighbours neighbours_of(const Version& version, const Alternatives& alternatives);

/// Whether the author lists the alternatives from the highest to the lowest.
bool is_descending(const Alternatives& alternatives);

}  // namespace semrange::detail

#pragma once

// What each operator lets through.

#include <cstddef>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"

namespace semrange::detail {

constexpr bool is_floor(Operator op) { return op >= Operator::equal; }
constexpr bool is_ceiling(Operator op) { return op != Operator::any && op <= Operator::equal; }

/// Whether a version passes, given how it compares with the comparator's own.
constexpr bool passes(Operator op, bool is_less, bool is_equal) {
  // For each operator from `greater` back to `any`: whether it passes an equal version, a lesser
  // one, and a greater one. A branch on the order of two hashes would be mispredicted.
  constexpr unsigned passing = 0b001'101'100'110'010'111;
  const unsigned order = (is_less ? 1U : 0U) + (is_equal ? 2U : 0U);
  return (passing >> (3 * static_cast<unsigned>(op) + order) & 1U) != 0;
}

/// Whether the comparator needs one of `open_ends` before it, to stand on its side of a pair.
constexpr bool needs_open_end(Operator op, std::size_t comparators_before) {
  return is_floor(op) == (comparators_before % 2 == 1);
}

/// `<2.0.0-0` names a prerelease but admits none, as none comes before `-0`.
constexpr bool may_admit_prereleases(Operator op, Tier tier) {
  return op != Operator::any && tier != release_tier &&
         !(tier == earliest_tier && op == Operator::less);
}

}  // namespace semrange::detail

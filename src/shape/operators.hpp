#pragma once

// What each operator lets through.

#include <compare>
#include <cstddef>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"

namespace semrange::detail {

constexpr bool is_floor(Operator op) { return op >= Operator::equal; }
constexpr bool is_ceiling(Operator op) { return op != Operator::any && op <= Operator::equal; }

/// Whether a version passes, given how it compares with the comparator's own.
constexpr bool passes(Operator op, std::weak_ordering order) {
  switch (op) {
    case Operator::less: return std::is_lt(order);
    case Operator::less_equal: return std::is_lteq(order);
    case Operator::equal: return std::is_eq(order);
    case Operator::greater_equal: return std::is_gteq(order);
    case Operator::greater: return std::is_gt(order);
    default: return true;
  }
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

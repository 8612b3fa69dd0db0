#pragma once

// What each operator lets through.

#include <algorithm>
#include <compare>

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

/// `>1.2.3` passes the releases from 1.2.4 on, and `>1.2.3-rc` those from 1.2.3 on.
constexpr RankInterval releases_passing(Operator op, Rank rank) {
  const Rank own = in_tier(rank, release_tier);
  const Rank next = rank == own ? own + one_patch : own;
  switch (op) {
    case Operator::less: return {all_ranks.first, own};
    case Operator::less_equal: return {all_ranks.first, next};
    case Operator::equal: return {own, next};
    case Operator::greater_equal: return {own, all_ranks.end};
    case Operator::greater: return {next, all_ranks.end};
    default: return all_ranks;
  }
}

/// Makes room in the interval for the prereleases of the numbers in `rank`.
constexpr void cover_numbers_of(Rank rank, RankInterval& interval) {
  interval = {std::min(interval.first, in_tier(rank, earliest_tier)),
              std::max(interval.end, in_tier(rank, earliest_tier) + one_patch)};
}

/// `<2.0.0-0` names a prerelease but admits none, as none comes before `-0`. The rank of a wide
/// version does not say whether it is a prerelease.
constexpr bool may_admit_prereleases(Operator op, Tier tier) {
  return tier != release_tier && !(tier == earliest_tier && op == Operator::less);
}

}  // namespace semrange::detail

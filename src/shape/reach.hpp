#pragma once

#include <algorithm>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"

namespace semrange::detail {

/// Which ends of a run of releases a comparator sets, and how far past its own rank they lie.
struct Reach {
  bool sets_first = false;
  bool sets_end = false;
  bool first_is_next = false;
  bool end_is_next = false;
};

constexpr Reach reach_of(Operator op, bool is_prerelease) {
  const auto is_among = [op](auto... some) {
    return (((1U << static_cast<unsigned>(some)) | ...) >> static_cast<unsigned>(op) & 1U) != 0;
  };
  const bool is_release = !is_prerelease;
  return {.sets_first = is_among(Operator::equal, Operator::greater_equal, Operator::greater),
          .sets_end = is_among(Operator::less, Operator::less_equal, Operator::equal),
          .first_is_next = is_among(Operator::greater) && is_release,
          .end_is_next = is_among(Operator::less_equal, Operator::equal) && is_release};
}

/// Makes room in the span for the prereleases of the numbers in `rank`.
constexpr void cover_numbers_of(Rank rank, RankSpan& span) {
  span = {std::min(span.first, in_tier(rank, earliest_tier)),
          std::max(span.end, in_tier(rank, earliest_tier) + one_patch)};
}

/// `<2.0.0-0` names a prerelease but admits none, as none comes before `-0`. The rank of a wide
/// version does not say whether it is a prerelease.
constexpr bool may_admit_prereleases(Operator op, Tier tier) {
  return tier != release_tier && !(tier == earliest_tier && op == Operator::less);
}

}  // namespace semrange::detail

#pragma once

#include <cstdint>

#include "semrange/detail/scan.hpp"

namespace semrange::detail {

/// A version as one integer that sorts as versions do: 15 bits of major, 15 of minor, 32 of patch,
/// and a tier. The top bit of each number is spare, so adding one never runs into its neighbour.
using Rank = std::uint64_t;

/// A rank of an odd tier is shared by many versions, and only their text tells them apart.
enum Tier : Rank {
  earliest_tier,    ///< The prerelease `-0`.
  prerelease_tier,  ///< Any other prerelease.
  release_tier,
  wide_tier,  ///< A number is too large. Its spare bit is set, and the numbers after it are zero.
};

inline constexpr Rank one_patch = 4;
inline constexpr Rank rank_past_all = ~Rank{1};

constexpr Tier tier_of(Rank rank) { return static_cast<Tier>(rank % one_patch); }
constexpr Rank in_tier(Rank rank, Tier tier) { return rank - rank % one_patch + tier; }
constexpr bool needs_text(Rank rank) { return rank % 2 == 1; }

constexpr bool is_narrow(const Numbers& numbers) {
  return ((numbers[0] | numbers[1]) >> 14U | numbers[2] >> 31U) == 0;
}

constexpr Rank rank_of(const Numbers& narrow, Tier tier) {
  return narrow[0] << 49U | narrow[1] << 34U | narrow[2] << 2U | tier;
}

constexpr Numbers numbers_in(Rank rank) {
  return {rank >> 49U, rank >> 34U & 0x7FFFU, rank >> 2U & 0xFFFFFFFFU};
}

/// The ranks from `first` up to, but without, `end`.
struct RankInterval {
  Rank first;
  Rank end;

  [[nodiscard]] constexpr bool is_empty() const { return first >= end; }
  [[nodiscard]] constexpr bool contains(Rank rank) const {
    // One test, and so no branch to mispredict.
    return static_cast<int>(first <= rank) + static_cast<int>(rank < end) == 2;
  }
};

constexpr RankInterval overlap(RankInterval a, RankInterval b) {
  return {a.first < b.first ? b.first : a.first, a.end < b.end ? a.end : b.end};
}

inline constexpr RankInterval all_ranks{release_tier, rank_past_all};
inline constexpr RankInterval no_ranks{rank_past_all, 0};

}  // namespace semrange::detail

#pragma once

#include <cstdint>

#include "semrange/detail/inlining.hpp"
#include "semrange/detail/scan.hpp"

namespace semrange::detail {

/// The three kinds of version that have the same numbers, in their order.
enum Tier : std::uint64_t {
  earliest_tier,    ///< The prerelease `-0`.
  prerelease_tier,  ///< Any other prerelease. These share a rank, and their texts tell them apart.
  release_tier,
};

/// A version without the text of its prerelease. Ranks sort as versions do.
struct Rank {
  static constexpr std::uint64_t one_patch = 4;

  std::uint64_t major;
  std::uint64_t minor;
  std::uint64_t patch_and_tier;

  friend constexpr bool operator==(const Rank& a, const Rank& b) = default;
};

/// Each comparison is carried into the next, as in a long subtraction, so there is no branch to
/// mispredict. No number is near enough to 2^64 for a sum to wrap.
SEMRANGE_INLINE constexpr bool is_below(const Rank& a, const Rank& b, bool or_equal) {
  const bool by_patch = a.patch_and_tier < b.patch_and_tier + (or_equal ? 1U : 0U);
  const bool by_minor = a.minor < b.minor + (by_patch ? 1U : 0U);
  return a.major < b.major + (by_minor ? 1U : 0U);
}
SEMRANGE_INLINE constexpr bool operator<(const Rank& a, const Rank& b) {
  return is_below(a, b, false);
}
SEMRANGE_INLINE constexpr bool operator<=(const Rank& a, const Rank& b) { return !(b < a); }

constexpr Rank rank_of(const Numbers& numbers, Tier tier) {
  return {numbers[0], numbers[1], numbers[2] * Rank::one_patch + tier};
}
constexpr Numbers numbers_in(const Rank& rank) {
  return {rank.major, rank.minor, rank.patch_and_tier / Rank::one_patch};
}
constexpr Tier tier_of(const Rank& rank) {
  return static_cast<Tier>(rank.patch_and_tier % Rank::one_patch);
}
constexpr Rank in_tier(const Rank& rank, Tier tier) { return rank_of(numbers_in(rank), tier); }
constexpr bool needs_text(const Rank& rank) { return tier_of(rank) == prerelease_tier; }

inline constexpr Rank least_release_rank = rank_of({}, release_tier);
inline constexpr Rank rank_past_all = rank_of({max_number + 1, 0, 0}, release_tier);

}  // namespace semrange::detail

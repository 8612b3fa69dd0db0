#pragma once

#include <compare>

#include "version/successor.hpp"

namespace semrange::detail {

/// A place in the order of versions: just before a version, or past them all. The text belongs to a
/// range, or to whatever made the cut.
struct Cut {
  Rank rank;
  const char* text;  ///< The prerelease, if the rank needs it.

  [[nodiscard]] bool is_end() const { return rank.major > max_number; }
  [[nodiscard]] bool is_prerelease() const { return tier_of(rank) != release_tier; }
};

inline constexpr Cut before_all{rank_of({}, earliest_tier), nullptr};
inline constexpr Cut least_release{least_release_rank, nullptr};
inline constexpr Cut past_all{rank_past_all, nullptr};

/// The version that comes right after the cut, which must not be the end.
Version version_at(const Cut& cut);

/// The order of two prereleases.
std::weak_ordering compare_texts(const char* a, const char* b);

SEMRANGE_INLINE bool operator<(const Cut& a, const Cut& b) {
  if (needs_text(a.rank) && a.rank == b.rank) [[unlikely]] {
    return std::is_lt(compare_texts(a.text, b.text));
  }
  return a.rank < b.rank;
}
SEMRANGE_INLINE bool operator<=(const Cut& a, const Cut& b) { return !(b < a); }
SEMRANGE_INLINE bool operator==(const Cut& a, const Cut& b) {
  return a.rank == b.rank && (!needs_text(a.rank) || std::is_eq(compare_texts(a.text, b.text)));
}

/// Before the release with the cut's numbers: the least release at or after the cut.
inline Cut release_from(const Cut& cut) { return {in_tier(cut.rank, release_tier), nullptr}; }

/// Before the prerelease `-0` with the cut's numbers. The end stays the end.
inline Cut earliest_at(const Cut& cut) {
  return {in_tier(cut.rank, cut.is_end() ? release_tier : earliest_tier), nullptr};
}

/// The least prerelease at or after the cut.
SEMRANGE_INLINE Cut prerelease_from(const Cut& cut) {
  return cut.is_prerelease() || cut.is_end() ? cut
                                             : earliest_at({release_after(cut.rank), nullptr});
}

}  // namespace semrange::detail

#pragma once

#include <compare>

#include "semrange/detail/rank.hpp"
#include "semrange/version.hpp"

namespace semrange::detail {

/// A place in the order of versions: just before a version, or past them all. Nearly always two
/// are compared as integers. The text belongs to a range, or to whatever made the cut.
struct Cut {
  Rank rank;
  const char* text;  ///< If the rank needs one: the prerelease, or all of a wide version.

  [[nodiscard]] bool is_end() const { return rank == rank_past_all; }
  [[nodiscard]] bool is_wide() const { return tier_of(rank) == wide_tier; }
};

inline constexpr Cut before_all{earliest_tier, nullptr};
inline constexpr Cut least_release{release_tier, nullptr};
inline constexpr Cut past_all{rank_past_all, nullptr};

/// The version that comes right after the cut, which must not be the end.
Version version_at(Cut cut);

/// For cuts of one rank that needs text.
std::weak_ordering compare_texts(Cut a, Cut b);

inline bool is_tie(Cut a, Cut b) { return a.rank == b.rank && needs_text(a.rank); }

inline bool operator<(Cut a, Cut b) {
  return is_tie(a, b) ? std::is_lt(compare_texts(a, b)) : a.rank < b.rank;
}
inline bool operator<=(Cut a, Cut b) { return !(b < a); }
inline bool operator==(Cut a, Cut b) {
  return is_tie(a, b) ? std::is_eq(compare_texts(a, b)) : a.rank == b.rank;
}

/// What a cut before this version has for its text, if its rank needs any.
std::string text_for(const Version& version);

}  // namespace semrange::detail

#pragma once

#include <cstdint>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"
#include "semrange/detail/small_vector.hpp"
#include "semrange/options.hpp"

namespace semrange::detail {

/// A comparator as a range keeps it. The sets lie end to end, and the last of each is marked.
struct PackedComparator {
  Rank rank;
  std::uint32_t text;  ///< Where its text starts, if the rank needs one.
  Operator op;
  bool ends_set;
  bool is_typed_at_most;  ///< `<2.3.5-0` here stands for a typed `<=2.3.4`.
};

/// Asks for a range that the library goes on to fill.
struct Unfilled {
  Options options;
};

/// For `^1.2 || >=3.0.0-rc`, `releases` is [1.2.0, 2.0.0) and [3.0.0, the end), and
/// `prereleases_of` holds 3.0.0 alone. That summary settles most questions. Three carets fit with
/// no allocation; room for more would slow a pass over many ranges.
struct RangeData {
  RangeData() {
    releases.push_back(all_ranks);
    comparators.push_back({release_tier, 0, Operator::any, true, false});
  }
  /// With no sets yet.
  explicit RangeData(Options given)
      : prereleases_of(given.include_prerelease ? all_ranks : no_ranks), options(given) {}

  /// Each prerelease in the range is one of a release in this interval.
  RankInterval prereleases_of = no_ranks;
  /// For each set, the narrow releases in it.
  SmallVector<RankInterval, 3> releases;
  /// No number is too large for its rank, so `releases` says all about every release.
  bool is_narrow = true;
  Options options;

  SmallVector<PackedComparator, 6> comparators;
  /// A prerelease, or all of a wide version. Each ends with a NUL.
  SmallVector<char, 48> texts;

  [[nodiscard]] bool is_only_its_releases() const { return is_narrow && prereleases_of.is_empty(); }
};

}  // namespace semrange::detail

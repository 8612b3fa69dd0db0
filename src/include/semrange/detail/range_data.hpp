#pragma once

#include <cstdint>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"
#include "semrange/detail/small_vector.hpp"
#include "semrange/options.hpp"

namespace semrange::detail {

/// A comparator. The sets of a range lie end to end, and the last term of each is marked.
struct Term {
  Rank rank;
  std::uint32_t text;  ///< Where its text starts, if the rank needs one.
  Operator op;
  bool ends_set;
};

/// Asks for a range that the library goes on to fill.
struct Unfilled {
  Options options;
};

struct RangeData {
  RangeData() { terms.push_back({release_tier, 0, Operator::any, true}); }
  /// With no terms yet.
  explicit RangeData(Options given)
      : prereleases_of(given.include_prerelease ? all_ranks : no_ranks), options(given) {}

  // Most questions are settled by this summary of the terms.
  RankSpan releases = all_ranks;
  /// Each prerelease in the range is one of a release in this span.
  RankSpan prereleases_of = no_ranks;
  /// The range is one set of narrow numbers, so `releases` holds exactly its releases.
  bool has_span = true;
  Options options;

  SmallVector<Term, 4> terms;
  /// A prerelease, or all of a wide version. Each ends with a NUL.
  SmallVector<char, 48> texts;

  [[nodiscard]] bool is_only_its_span() const { return has_span && prereleases_of.is_empty(); }
};

}  // namespace semrange::detail

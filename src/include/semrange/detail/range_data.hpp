#pragma once

#include <array>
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
  std::uint8_t spare;     ///< With no padding, it can be read as whole words.
};

/// What stands in a pair for a lower bound that it lacks, and for an upper bound.
inline constexpr std::array<PackedComparator, 2> open_ends = {
    {{least_release_rank, 0, Operator::any, false, false, 0},
     {rank_of({max_number, max_number, max_number}, release_tier), 0, Operator::any, false, false,
      0}}};

/// Whether a release passes a pair of comparators. It takes no branch, and so mispredicts none.
SEMRANGE_INLINE constexpr bool lies_between(const Rank& release, const PackedComparator& lower,
                                            const PackedComparator& upper) {
  return static_cast<int>(is_below(release, lower.rank, lower.op == Operator::greater)) <
         static_cast<int>(is_below(release, upper.rank, upper.op != Operator::less));
}

/// One of 64 bits, chosen by a version's numbers. Versions that are near each other get different
/// bits.
constexpr std::uint64_t numbers_bit(const Rank& rank) {
  return std::uint64_t{1} << (rank.major * 25 + rank.minor * 9 + numbers_in(rank)[2]) % 64;
}

/// Asks for a range that the library goes on to fill.
struct Unfilled {
  explicit Unfilled(Options given) : options(given) {}  // So `Range({})` does not mean this.

  Options options;
};

/// The comparators stand in pairs, each of a lower and an upper bound, so that one test serves
/// every operator. `Operator::any` fills a place that no comparator takes, and is never shown:
///
///   ^1.2.3   >=1.2.3, <2.0.0-0        >=1.2.3   >=1.2.3, any up to the last version
///   1.2.3    =1.2.3, any up to 1.2.3  <1.2.3    any from 0.0.0, <1.2.3
///
/// Four pairs fit with no allocation; room for more would slow a pass over many ranges.
struct RangeData {
  RangeData() {
    comparators.append(open_ends.data(), open_ends.size());
    comparators.back().ends_set = true;
  }
  /// With no sets yet.
  explicit RangeData(Options given)
      : options(given), prerelease_bits(given.include_prerelease ? ~std::uint64_t{0} : 0) {}

  SmallVector<PackedComparator, 8> comparators;
  /// The prereleases of the comparators. Each ends with a NUL.
  SmallVector<char, 48> texts;
  Options options;
  /// Has the `numbers_bit` of each prerelease in the range, which rules out most others at once.
  std::uint64_t prerelease_bits = 0;
};

}  // namespace semrange::detail

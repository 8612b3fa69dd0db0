#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"
#include "semrange/detail/small_vector.hpp"
#include "semrange/options.hpp"

namespace semrange::detail {

/// A comparator as a range keeps it. The sets lie end to end, and the last of each is marked.
/// It has no padding, so that it can be written as whole words.
struct PackedComparator {
  Rank rank;
  std::uint32_t text;  ///< Where its text starts, if the rank needs one.
  Operator op;
  bool ends_set;
  bool is_typed_at_most;   ///< `<2.3.5-0` here stands for a typed `<=2.3.4`.
  std::uint8_t text_size;  ///< Without the NUL.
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
/// Nearly every real range is one pair, and only that fits with no allocation. A pass over many
/// ranges waits for memory, so room for more would slow them all.
struct RangeData {
  RangeData() { reset(); }
  /// With no sets yet.
  explicit RangeData(Options given)
      : options(given), prerelease_bits(given.include_prerelease ? ~std::uint64_t{0} : 0) {}

  RangeData(const RangeData&) = default;
  /// Leaves `*` behind, as a range must have a set, and each comparator its text.
  RangeData(RangeData&& other) noexcept
      : comparators(std::move(other.comparators)),
        texts(std::move(other.texts)),
        options(other.options),
        prerelease_bits(other.prerelease_bits) {
    other.reset();
  }
  RangeData& operator=(RangeData other) noexcept {
    comparators = std::move(other.comparators);
    texts = std::move(other.texts);
    options = other.options;
    prerelease_bits = other.prerelease_bits;
    return *this;
  }
  ~RangeData() = default;

  SmallVector<PackedComparator, 2> comparators;
  /// The prereleases of the comparators. Each ends with a NUL.
  SmallVector<char, 16> texts;
  Options options;
  /// Has the `numbers_bit` of each prerelease in the range, which rules out most others at once.
  std::uint64_t prerelease_bits = 0;

 private:
  /// Becomes `*`, with the default options.
  void reset() {
    comparators.set_size(0);
    comparators.append(open_ends.data(), open_ends.size());
    comparators.back().ends_set = true;
    texts.set_size(0);
    options = {};
    prerelease_bits = 0;
  }
};

}  // namespace semrange::detail

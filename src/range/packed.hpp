#pragma once

// Reading and writing the comparators of a range, as it keeps them.

#include <cstddef>
#include <span>

#include "range/cut.hpp"
#include "semrange/range.hpp"
#include "shape/operators.hpp"
#include "version/parts.hpp"

namespace semrange::detail {

using PackedSet = std::span<const PackedComparator>;

/// Under these, a range is its comparators alone, with no prerelease rule.
inline constexpr Options by_order{.include_prerelease = true};

inline const RangeData& data_of(const Range& range) { return Access::data(range); }

/// Those of all its sets.
inline PackedSet comparators_of(const RangeData& range) {
  return {range.comparators.begin(), range.comparators.size()};
}

inline Cut cut_of(const PackedComparator& packed, const RangeData& range) {
  return {packed.rank, range.texts.begin() + packed.text};
}

/// Removes the first comparator set from `all`, and returns it.
inline PackedSet take_set(PackedSet& all) {
  std::size_t count = 2;
  while (!all[count - 1].ends_set) {
    count += 2;
  }
  const PackedSet set = all.first(count);
  all = all.subspan(count);
  return set;
}

void add_comparator(RangeData& range, Operator op, const Cut& cut);
void add_comparator(RangeData& range, const Comparator& comparator);

/// Makes a set of the comparators since the last set. None make `*`.
void end_set(RangeData& range);

/// For a union of any number of sets. That of none is `<0.0.0-0`.
void finish_union(RangeData& range);

/// The range of one set of comparators.
Range conjunction(const ComparatorSet& comparators, Options options);

}  // namespace semrange::detail

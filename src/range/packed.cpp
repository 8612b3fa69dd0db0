#include "range/packed.hpp"

namespace semrange::detail {

void add_comparator(RangeData& range, const Comparator& comparator) {
  const Rank rank = rank_of(comparator.version());
  const std::string text = needs_text(rank) ? text_for(comparator.version()) : std::string();
  add_comparator(range, comparator.op(), {rank, text.c_str()});
}

void end_set(RangeData& range) {
  if (range.comparators.empty() || range.comparators.back().ends_set) {
    add_comparator(range, Operator::any, least_release);
  }
  RankInterval passing = all_ranks;
  for (std::size_t i = range.comparators.size(); i-- > 0 && !range.comparators[i].ends_set;) {
    const PackedComparator& packed = range.comparators[i];
    passing = overlap(passing, releases_passing(packed.op, packed.rank));
    range.is_narrow = range.is_narrow && is_narrow(numbers_in(packed.rank + one_patch));
  }
  range.releases.push_back(passing);
  range.comparators.back().ends_set = true;
}

void finish_union(RangeData& range) {
  if (range.comparators.empty()) {
    add_comparator(range, Operator::less, before_all);
    end_set(range);
  }
}

Range conjunction(const ComparatorSet& comparators, Options options) {
  Range range(Unfilled{options});
  RangeData& data = Access::data(range);
  for (const Comparator& comparator : comparators) {
    add_comparator(data, comparator);
  }
  end_set(data);
  return range;
}

}  // namespace semrange::detail

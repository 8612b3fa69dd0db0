#include "range/terms.hpp"

namespace semrange::detail {

void add_term(RangeData& range, const Comparator& comparator) {
  const Rank rank = rank_of(comparator.version());
  const std::string text = needs_text(rank) ? text_for(comparator.version()) : std::string();
  add_term(range, comparator.op(), {rank, text.c_str()});
}

Range conjunction(const ComparatorSet& comparators, Options options) {
  Range range(Unfilled{options});
  RangeData& data = Access::data(range);
  for (const Comparator& comparator : comparators) {
    add_term(data, comparator);
  }
  if (comparators.empty()) {
    add_term(data, Comparator());
  }
  data.terms.back().ends_set = true;
  summarize(data);
  return range;
}

}  // namespace semrange::detail

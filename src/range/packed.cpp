#include "range/packed.hpp"

#include <cstring>
#include <string>

namespace semrange::detail {

void add_comparator(RangeData& range, Operator op, const Cut& cut) {
  if (op == Operator::any) {
    return;
  }
  if (needs_open_end(op, range.comparators.size())) {
    range.comparators.push_back(open_ends[range.comparators.size() % 2]);
  }
  const auto text_size =
      static_cast<std::uint8_t>(needs_text(cut.rank) ? std::strlen(cut.text) : 0);
  range.comparators.push_back({cut.rank, range.texts.size(), op, false, false, text_size});
  if (op == Operator::equal) {
    range.comparators.push_back({cut.rank, range.texts.size(), Operator::any, false, false});
  }
  if (needs_text(cut.rank)) {
    range.texts.append(cut.text, text_size + 1U);
  }
  if (may_admit_prereleases(op, tier_of(cut.rank))) {
    range.prerelease_bits |= numbers_bit(cut.rank);
  }
}

void add_comparator(RangeData& range, const Comparator& comparator) {
  const std::string prerelease(comparator.version().prerelease());
  add_comparator(range, comparator.op(), {rank_of(comparator.version()), prerelease.c_str()});
}

void end_set(RangeData& range) {
  if (range.comparators.empty() || range.comparators.back().ends_set) {
    range.comparators.push_back(open_ends[0]);
  }
  if (range.comparators.size() % 2 == 1) {
    range.comparators.push_back(open_ends[1]);
  }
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

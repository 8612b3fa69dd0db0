#include "sets/intervals.hpp"

#include <algorithm>

namespace semrange::detail {

void Intervals::combine(const Intervals& a, const Intervals& b, Keep keep) {
  // The ends of both lists are passed in order. After an odd number of its own, a list is inside.
  static constexpr Cut beyond{rank_of({max_number + 2, 0, 0}, release_tier), nullptr};
  const auto next_end = [](const IntervalList& list, unsigned passed) -> const Cut& {
    return passed == 2 * list.size() ? beyond
           : passed % 2 == 0         ? list[passed / 2].first
                                     : list[passed / 2].end;
  };
  bool was_kept = false;
  for (unsigned left = 0, right = 0; left + right < 2 * (a.list_.size() + b.list_.size());) {
    const Cut& x = next_end(a.list_, left);
    const Cut& y = next_end(b.list_, right);
    const bool is_left = x <= y;
    left += is_left ? 1U : 0U;
    right += y <= x ? 1U : 0U;
    const bool is_kept = (static_cast<unsigned>(keep) >> (left % 2 + 2 * (right % 2))) % 2 == 1;
    if (is_kept && !was_kept) {
      list_.push_back({is_left ? x : y, past_all});
    } else if (was_kept && !is_kept) {
      list_.back().end = is_left ? x : y;
    }
    was_kept = is_kept;
  }
}

bool Intervals::is_within(const Intervals& whole) const {
  const Interval* outer = whole.list_.begin();
  for (const Interval& inner : list_) {
    while (outer != whole.list_.end() && outer->end < inner.end) {
      ++outer;
    }
    if (outer == whole.list_.end() || inner.first < outer->first) {
      return false;
    }
  }
  return true;
}

bool Intervals::meets(const Intervals& other) const {
  const Interval* next = other.list_.begin();
  for (const Interval& own : list_) {
    while (next != other.list_.end() && next->end <= own.first) {
      ++next;
    }
    if (next != other.list_.end() && next->first < own.end) {
      return true;
    }
  }
  return false;
}

Cut Intervals::next_inside(Cut from) const {
  const Interval* next = first_ending_after(from);
  return next == list_.end() ? past_all : std::max(from, next->first);
}

Cut Intervals::next_outside(Cut from) const {
  const Interval* next = first_ending_after(from);
  return next == list_.end() || from < next->first ? from : next->end;
}

const Interval* Intervals::first_ending_after(Cut cut) const {
  return std::partition_point(list_.begin(), list_.end(),
                              [&](const Interval& one) { return one.end <= cut; });
}

}  // namespace semrange::detail

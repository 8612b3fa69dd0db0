#include "sets/intervals.hpp"

#include <algorithm>

namespace semrange::detail {
namespace {

/// Walks over the ends of some intervals, and knows whether it is inside one.
class Walker {
 public:
  explicit Walker(const IntervalList& list) : list_(list) {}

  [[nodiscard]] bool is_done() const { return passed_ == 2 * list_.size(); }
  [[nodiscard]] unsigned inside() const { return passed_ % 2; }
  [[nodiscard]] const Cut& end() const {
    return inside() == 1 ? list_[passed_ / 2].end : list_[passed_ / 2].first;
  }
  void pass_if(bool is_reached) { passed_ += is_reached ? 1U : 0U; }

 private:
  const IntervalList& list_;
  unsigned passed_ = 0;
};

}  // namespace

void Intervals::combine(const Intervals& a, const Intervals& b, Keep keep) {
  Walker left(a.list_);
  Walker right(b.list_);
  Interval* out = list_.room_for(std::size_t{a.list_.size()} + b.list_.size());
  bool was_kept = false;
  const auto reach = [&](Cut cut, bool is_left, bool is_right) {
    left.pass_if(is_left);
    right.pass_if(is_right);
    const bool is_kept =
        (static_cast<unsigned>(keep) >> (left.inside() + 2 * right.inside())) % 2 == 1;
    if (is_kept && !was_kept) {
      out->first = cut;
    } else if (was_kept && !is_kept) {
      (out++)->end = cut;
    }
    was_kept = is_kept;
  };
  while (!left.is_done() && !right.is_done()) {
    const Cut& x = left.end();
    const Cut& y = right.end();
    const bool is_left = x <= y;
    reach(is_left ? x : y, is_left, y <= x);
  }
  while (!left.is_done()) {
    reach(left.end(), true, false);
  }
  while (!right.is_done()) {
    reach(right.end(), false, true);
  }
  list_.set_size(static_cast<std::size_t>(out - list_.begin()));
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

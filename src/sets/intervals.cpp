#include "sets/intervals.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace semrange::detail {
namespace {

/// Walks over the edges of some intervals, and knows whether it is inside one.
class Walker {
 public:
  explicit Walker(const std::vector<Interval>& list) : list_(list) {}

  [[nodiscard]] bool is_done() const { return passed_ == 2 * list_.size(); }
  [[nodiscard]] bool is_inside() const { return passed_ % 2 == 1; }
  [[nodiscard]] const Cut& edge() const {
    return is_inside() ? list_[passed_ / 2].end : list_[passed_ / 2].first;
  }
  void pass(const Cut& cut) { passed_ += !is_done() && edge() == cut ? 1U : 0U; }

 private:
  const std::vector<Interval>& list_;
  std::size_t passed_ = 0;
};

}  // namespace

Intervals::Intervals(std::vector<Interval> any) : list_(std::move(any)) {
  std::erase_if(list_, [](const Interval& interval) { return interval.first >= interval.end; });
  std::sort(list_.begin(), list_.end(),
            [](const Interval& a, const Interval& b) { return a.first < b.first; });
  std::size_t kept = 0;
  for (Interval& next : list_) {
    if (kept > 0 && next.first <= list_[kept - 1].end) {
      list_[kept - 1].end = std::max(list_[kept - 1].end, next.end);
    } else {
      std::swap(list_[kept++], next);
    }
  }
  list_.resize(kept);
  assert(is_canonical());
}

Intervals Intervals::combine(const Intervals& a, const Intervals& b, Keep keep) {
  Intervals result;
  Walker left(a.list_);
  Walker right(b.list_);
  bool inside = false;
  while (!left.is_done() || !right.is_done()) {
    const Cut& cut = left.is_done()    ? right.edge()
                     : right.is_done() ? left.edge()
                                       : std::min(left.edge(), right.edge());
    left.pass(cut);
    right.pass(cut);
    if (keep(left.is_inside(), right.is_inside()) != inside) {
      inside = !inside;
      (inside ? result.list_.emplace_back().first : result.list_.back().end) = cut;
    }
  }
  assert(result.is_canonical());
  return result;
}

Cut Intervals::next_inside(const Cut& from) const {
  const Interval* next = first_ending_after(from);
  return next == nullptr ? Cut() : std::max(from, next->first);
}

Cut Intervals::next_outside(const Cut& from) const {
  const Interval* next = first_ending_after(from);
  return next == nullptr || from < next->first ? from : next->end;
}

const Interval* Intervals::first_ending_after(const Cut& cut) const {
  const auto found = std::partition_point(list_.begin(), list_.end(),
                                          [&](const Interval& one) { return one.end <= cut; });
  return found == list_.end() ? nullptr : &*found;
}

bool Intervals::is_canonical() const {
  for (std::size_t i = 0; i < list_.size(); ++i) {
    if (list_[i].first >= list_[i].end || (i > 0 && list_[i - 1].end >= list_[i].first)) {
      return false;
    }
  }
  return true;
}

}  // namespace semrange::detail

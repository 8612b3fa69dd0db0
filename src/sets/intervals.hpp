#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "range/cut.hpp"
#include "semrange/detail/small_vector.hpp"

namespace semrange::detail {

/// The versions from `first` up to, but without, `end`.
struct Interval {
  Cut first;
  Cut end;

  /// Leaves out the versions that are not in `other`.
  SEMRANGE_INLINE void keep_only(const Interval& other) {
    if (first < other.first) {
      first = other.first;
    }
    if (other.end < end) {
      end = other.end;
    }
  }

  friend bool operator==(const Interval& a, const Interval& b) {
    return a.first == b.first && a.end == b.end;
  }
};

using IntervalList = SmallVector<Interval, 6>;

/// Puts any intervals in order, and makes one of those that overlap or touch.
template <class List>
void sort_and_merge(List& list) {
  if (list.size() < 2) {
    return;
  }
  std::sort(list.begin(), list.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });
  std::size_t kept = 0;
  for (const auto& next : list) {
    if (kept > 0 && next.first <= list[kept - 1].end) {
      list[kept - 1].end = std::max(list[kept - 1].end, next.end);
    } else {
      list[kept++] = next;
    }
  }
  list.set_size(kept);
}

/// Which versions of two sets are in a result. Bit 1 is for those in the first alone, bit 2 for
/// those in the second alone, and bit 3 for those in both.
enum class Keep : std::uint8_t {
  in_both = 0b1000,
  in_either = 0b1110,
  only_in_first = 0b0010,
  in_just_one = 0b0110,
};

/// Intervals in order, none empty and no two touching.
class Intervals {
 public:
  /// Adds any interval. Once all are added, call `settle`.
  SEMRANGE_INLINE void add(const Interval& interval) {
    if (interval.first < interval.end) {
      list_.push_back(interval);
    }
  }
  void settle() { sort_and_merge(list_); }

  /// Fills empty intervals, in time linear in the sizes of both.
  void combine(const Intervals& a, const Intervals& b, Keep keep);

  [[nodiscard]] const IntervalList& list() const { return list_; }

  [[nodiscard]] bool is_within(const Intervals& whole) const;
  [[nodiscard]] bool meets(const Intervals& other) const;

  /// `use` may move a cut's text, but must leave the cut at its place.
  template <class Use>
  void for_each_cut(Use use) {
    for (Interval& interval : list_) {
      use(interval.first);
      use(interval.end);
    }
  }

  /// The least cut at or after `from` that is inside an interval.
  [[nodiscard]] Cut next_inside(Cut from) const;
  /// The least cut at or after `from` that is inside none.
  [[nodiscard]] Cut next_outside(Cut from) const;

  friend bool operator==(const Intervals& a, const Intervals& b) { return a.list_ == b.list_; }

 private:
  [[nodiscard]] const Interval* first_ending_after(Cut cut) const;

  IntervalList list_;
};

}  // namespace semrange::detail

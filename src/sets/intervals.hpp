#pragma once

#include <vector>

#include "sets/successor.hpp"

namespace semrange::detail {

/// The versions from `first` up to, but without, `end`.
struct Interval {
  Cut first;
  Cut end;

  friend bool operator==(const Interval&, const Interval&) = default;
};

/// Whether a version is in the result, given whether it is in each of two sets.
using Keep = bool (*)(bool in_a, bool in_b);

/// Intervals in order, none empty and no two touching.
class Intervals {
 public:
  Intervals() = default;
  /// The union of any intervals.
  explicit Intervals(std::vector<Interval> any);

  /// Linear in the sizes of both. `keep(false, false)` must be false.
  static Intervals combine(const Intervals& a, const Intervals& b, Keep keep);

  [[nodiscard]] const std::vector<Interval>& list() const { return list_; }

  /// The least cut at or after `from` that is inside an interval.
  [[nodiscard]] Cut next_inside(const Cut& from) const;
  /// The least cut at or after `from` that is inside none.
  [[nodiscard]] Cut next_outside(const Cut& from) const;

  friend bool operator==(const Intervals&, const Intervals&) = default;

 private:
  [[nodiscard]] const Interval* first_ending_after(const Cut& cut) const;
  [[nodiscard]] bool is_canonical() const;

  std::vector<Interval> list_;
};

}  // namespace semrange::detail

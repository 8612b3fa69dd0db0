#pragma once

// Intervals of versions by their order alone. These are the intervals of src/sets, but each end
// remembers its operator, so that `<=2.3.4` does not come back as the equal `<2.3.5-0`.

#include "semrange/advisory.hpp"
#include "sets/interval_set.hpp"

namespace semrange::notation {

/// The versions that pass the comparator.
Bounds bounds_of(const Comparator& comparator);

/// The versions that lie in both intervals.
Bounds overlap(const Bounds& a, const Bounds& b);

bool matches_nothing(const Bounds& interval);

/// Whether the interval is `>=v <=v`. It must match something.
bool is_one_version(const Bounds& interval);

/// `>=` the least version that passes the lower bound of an interval that is not empty.
Comparator inclusive(const Comparator& lower);

struct TypedCut : detail::Cut {
  Operator op;  ///< It is `any` for an open side.
};

struct TypedInterval {
  TypedCut first{detail::before_all, Operator::any};
  TypedCut end{detail::past_all, Operator::any};

  TypedInterval& narrow(Operator op, const detail::Interval& passing);
  TypedInterval& narrow(const Bounds& bounds, detail::CutMaker& cuts);
  [[nodiscard]] Bounds bounds() const;
};

/// Any number of intervals. It borrows from the ranges that are added.
class Union {
 public:
  void reserve(std::size_t count) { list_.room_for(count); }
  void add(const Bounds& bounds) { add(TypedInterval().narrow(bounds, cuts_)); }
  void add(const Range& range);

  /// The intervals in order, with none that touch.
  std::span<const TypedInterval> settled();
  /// The interval that has the version, or null.
  const TypedInterval* around(const Version& version);
  Range as_range();

 private:
  void add(const TypedInterval& interval);

  detail::CutMaker cuts_;
  detail::SmallVector<TypedInterval, 2> list_;
  bool is_settled_ = true;
};

}  // namespace semrange::notation

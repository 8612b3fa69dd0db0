#include "advisory/intervals.hpp"

#include <utility>

#include "sets/write.hpp"
#include "version/successor.hpp"

namespace semrange {
namespace detail {
namespace {

/// A cut that remembers the comparator that was typed for it: `any` for an open side.
struct TypedCut : Cut {
  Operator op;
  Cut version;
};

/// An `Interval` of those.
struct TypedInterval {
  TypedCut first{before_all, Operator::any, least_release};
  TypedCut end{past_all, Operator::any, least_release};

  void narrow(Operator op, Cut version, CutMaker& cuts) {
    const Interval passing = interval_passing(op, version, cuts);
    const bool is_exact = op == Operator::equal;
    if (first < passing.first || (is_exact && first == passing.first)) {
      first = {passing.first, is_exact ? Operator::greater_equal : op, version};
    }
    if (passing.end < end || (end.op == Operator::any && is_ceiling(op))) {
      end = {passing.end, is_exact ? Operator::less_equal : op, version};
    }
  }
};

/// Intervals by order alone, with their bounds as typed. They borrow from the ranges that are
/// added.
class Union {
 public:
  void add(const Bounds& bounds) {
    TypedInterval interval;
    interval.narrow(bounds.lower.op(), cuts_.before(bounds.lower.version()), cuts_);
    interval.narrow(bounds.upper.op(), cuts_.before(bounds.upper.version()), cuts_);
    add(interval);
  }

  void add(const RangeData& range) {
    TypedInterval interval;
    for (const PackedComparator& packed : range.comparators) {
      const Cut version = cut_of(packed, range);
      if (packed.is_typed_at_most) {
        interval.narrow(Operator::less_equal, cuts_.before(up_to(version).version()), cuts_);
      } else {
        interval.narrow(packed.op, version, cuts_);
      }
      if (packed.ends_set) {
        add(std::exchange(interval, {}));
      }
    }
  }

  std::vector<Bounds> as_bounds() {
    sort_and_merge(list_);
    std::vector<Bounds> all;
    all.reserve(list_.size());
    for (const auto& [first, end] : list_) {
      all.push_back({{first.op, version_at(first.version)}, {end.op, version_at(end.version)}});
    }
    return all;
  }

  Range as_range() {
    sort_and_merge(list_);
    Range range(Unfilled{by_order});
    RangeData& data = Access::data(range);
    for (const auto& [first, end] : list_) {
      const bool is_exact = first.op == Operator::greater_equal && end.op == Operator::less_equal &&
                            first.version == end.version;
      if (first.op != Operator::any) {
        add_comparator(data, is_exact ? Operator::equal : first.op, first.version);
      }
      if (end.op != Operator::any && !is_exact) {
        add_comparator(data, end.op, end.version);
      }
      end_set(data);
    }
    finish_union(data);
    return range;
  }

 private:
  void add(const TypedInterval& interval) {
    if (interval.first < interval.end) {
      list_.push_back(interval);
    }
  }

  CutMaker cuts_;
  SmallVector<TypedInterval, 2> list_;
};

}  // namespace

Range range_of(const std::vector<Bounds>& any) {
  Union all;
  for (const Bounds& bounds : any) {
    all.add(bounds);
  }
  return all.as_range();
}

Comparator inclusive(const Comparator& lower) {
  return lower.op() == Operator::greater
             ? Comparator(Operator::greater_equal, successor(lower.version()).value())
             : lower;
}

}  // namespace detail

Range merge_advisories(const std::vector<Range>& advisories) {
  detail::Union all;
  for (const Range& one : advisories) {
    all.add(detail::data_of(one));
  }
  return all.as_range();
}

std::vector<Bounds> intervals(const Range& range) {
  detail::Union all;
  all.add(detail::data_of(range));
  return all.as_bounds();
}

}  // namespace semrange

#include "advisory/intervals.hpp"

#include <algorithm>

#include "sets/version_set.hpp"
#include "version/successor.hpp"

namespace semrange {
namespace detail {
namespace {

/// A place in the order, and the term that names it; none for an open side.
struct Edge {
  Cut cut;
  const Term* term;
};

struct Stretch {
  Edge first{before_all, nullptr};
  Edge end{past_all, nullptr};
};

using Stretches = SmallVector<Stretch, 6>;

Stretch stretch_of(Terms set, const RangeData& range, CutMaker& cuts) {
  Stretch stretch;
  for (const Term& term : set) {
    const Interval passing = interval_of({&term, 1}, range, cuts);
    if (stretch.first.cut < passing.first ||
        (term.op == Operator::equal && stretch.first.cut == passing.first)) {
      stretch.first = {passing.first, &term};
    }
    if (passing.end < stretch.end.cut ||
        (stretch.end.term == nullptr && reach_of(term.op, false).sets_end)) {
      stretch.end = {passing.end, &term};
    }
  }
  return stretch;
}

Stretches merged_stretches(const RangeData& range, CutMaker& cuts) {
  Stretches all;
  for (Terms rest = terms_of(range); !rest.empty();) {
    if (const Stretch stretch = stretch_of(take_set(rest), range, cuts);
        stretch.first.cut < stretch.end.cut) {
      all.push_back(stretch);
    }
  }
  const auto starts_before = [](const Stretch& a, const Stretch& b) {
    return a.first.cut < b.first.cut;
  };
  if (!std::is_sorted(all.begin(), all.end(), starts_before)) {
    std::stable_sort(all.begin(), all.end(), starts_before);
  }
  std::size_t kept = 0;
  for (const Stretch& next : all) {
    if (kept == 0 || all[kept - 1].end.cut < next.first.cut) {
      all[kept++] = next;
    } else if (all[kept - 1].end.cut < next.end.cut) {
      all[kept - 1].end = next.end;
    }
  }
  all.set_size(kept);
  return all;
}

Comparator typed_at(const Edge& edge, Operator for_exact, const RangeData& range) {
  if (edge.term == nullptr) {
    return {};
  }
  return {edge.term->op == Operator::equal ? for_exact : edge.term->op,
          version_at(cut_of(*edge.term, range))};
}

Range joined(const std::vector<Bounds>& all) {
  Range range(Unfilled{by_order});
  RangeData& data = Access::data(range);
  for (const Bounds& bounds : all) {
    if (is_one_version(bounds)) {
      add_term(data, {Operator::equal, bounds.lower.version()});
    } else {
      if (bounds.lower.op() != Operator::any) {
        add_term(data, bounds.lower);
      }
      if (bounds.upper.op() != Operator::any || bounds.lower.op() == Operator::any) {
        add_term(data, bounds.upper);
      }
    }
    data.terms.back().ends_set = true;
  }
  finish_union(data);
  return range;
}

}  // namespace

Range range_of(const std::vector<Bounds>& any) { return joined(intervals(joined(any))); }

Comparator inclusive(const Comparator& lower) {
  return lower.op() == Operator::greater
             ? Comparator(Operator::greater_equal, successor(lower.version()).value())
             : lower;
}

bool ends_before(const Comparator& a, const Comparator& b) {
  if (a.op() == Operator::any || b.op() == Operator::any) {
    return a.op() != Operator::any;
  }
  return a.version() == b.version() ? a.op() < b.op() : a.version() < b.version();
}

}  // namespace detail

std::vector<Bounds> intervals(const Range& range) {
  const detail::RangeData& data = detail::data_of(range);
  detail::CutMaker cuts;
  const detail::Stretches stretches = detail::merged_stretches(data, cuts);
  std::vector<Bounds> all;
  all.reserve(stretches.size());
  for (const auto& [first, end] : stretches) {
    all.push_back({typed_at(first, Operator::greater_equal, data),
                   typed_at(end, Operator::less_equal, data)});
  }
  return all;
}

}  // namespace semrange

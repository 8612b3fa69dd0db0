#include "advisory/intervals.hpp"

#include <utility>

namespace semrange {
namespace notation {
namespace {

/// The cut of `>` or `<=` lies after the version that was typed, so this steps back to it.
Comparator comparator_of(const TypedCut& cut) {
  using namespace detail;
  if (cut.op != Operator::greater && cut.op != Operator::less_equal) {
    return cut.op == Operator::any ? Comparator() : Comparator(cut.op, version_at(cut));
  }
  if (cut == earliest_at(cut)) {
    return {cut.op, release_before(numbers_in(cut.rank))};
  }
  if (const std::string_view text = needs_text(cut.rank) ? cut.text : ""; text.ends_with(".0")) {
    return {cut.op, make_version(numbers_in(cut.rank), text.substr(0, text.size() - 2))};
  }
  // A prerelease at the limit of length has no room for `.0`. It gets the equal `>=` or `<`.
  return {cut.op == Operator::greater ? Operator::greater_equal : Operator::less, version_at(cut)};
}

}  // namespace

// Of two equal bounds, the one that includes its version wins.
TypedInterval& TypedInterval::narrow(Operator op, const detail::Interval& passing) {
  const bool is_exact = op == Operator::equal;
  if (first < passing.first ||
      (first == passing.first && (is_exact || first.op == Operator::greater))) {
    first = {passing.first, is_exact ? Operator::greater_equal : op};
  }
  if (passing.end < end || (end == passing.end && (is_exact || op == Operator::less_equal))) {
    end = {passing.end, is_exact ? Operator::less_equal : op};
  }
  return *this;
}

TypedInterval& TypedInterval::narrow(const Bounds& bounds, detail::CutMaker& cuts) {
  for (const Comparator* one : {&bounds.lower, &bounds.upper}) {
    narrow(one->op(), interval_passing(one->op(), cuts.before(one->version()), cuts));
  }
  return *this;
}

Bounds TypedInterval::bounds() const { return {comparator_of(first), comparator_of(end)}; }

Bounds bounds_of(const Comparator& comparator) { return overlap({comparator, {}}, {}); }

Bounds overlap(const Bounds& a, const Bounds& b) {
  detail::CutMaker cuts;
  return TypedInterval().narrow(a, cuts).narrow(b, cuts).bounds();
}

bool matches_nothing(const Bounds& interval) {
  detail::CutMaker cuts;
  const TypedInterval typed = TypedInterval().narrow(interval, cuts);
  return typed.end <= typed.first;
}

bool is_one_version(const Bounds& interval) {
  return interval.lower.op() != Operator::any && interval.upper.op() != Operator::any &&
         interval.lower.version() == interval.upper.version();
}

Comparator inclusive(const Comparator& lower) {
  return lower.op() == Operator::greater
             ? Comparator(Operator::greater_equal, detail::successor(lower.version()).value())
             : lower;
}

void Union::add(const Range& range) {
  const detail::RangeData& data = detail::data_of(range);
  reserve(data.comparators.size() / 2);
  TypedInterval interval;
  for (const detail::PackedComparator& packed : detail::comparators_of(data)) {
    interval.narrow(packed.is_typed_at_most ? Operator::less_equal : packed.op,
                    interval_passing(packed.op, cut_of(packed, data), cuts_));
    if (packed.ends_set) {
      add(std::exchange(interval, {}));
    }
  }
}

// Advisories of one package mostly overlap, so merging at once leaves little to sort.
void Union::add(const TypedInterval& interval) {
  if (interval.end <= interval.first) {
    return;
  }
  const bool is_last = list_.empty() || list_.back().end < interval.first;
  is_settled_ = is_settled_ && (is_last || list_.back().first <= interval.first);
  if (is_last || interval.end < list_.back().first) {
    list_.push_back(interval);
  } else {
    list_.back() = {std::min(list_.back().first, interval.first),
                    std::max(list_.back().end, interval.end)};
  }
}

std::span<const TypedInterval> Union::settled() {
  if (!std::exchange(is_settled_, true)) {
    sort_and_merge(list_);
  }
  return {list_.begin(), list_.size()};
}

const TypedInterval* Union::around(const Version& version) {
  const detail::Cut cut = cuts_.before(version);
  const auto all = settled();
  const auto found = std::partition_point(all.begin(), all.end(),
                                          [&](const TypedInterval& one) { return one.end <= cut; });
  return found != all.end() && found->first <= cut ? &*found : nullptr;
}

Range Union::as_range() {
  Range range(detail::Unfilled{detail::by_order});
  detail::RangeData& data = detail::Access::data(range);
  data.comparators.room_for(2 * settled().size());
  for (const TypedInterval& interval : settled()) {
    if (const Bounds bounds = interval.bounds(); is_one_version(bounds)) {
      add_comparator(data, Operator::equal, interval.first);
    } else {
      add_comparator(data, bounds.lower);
      add_comparator(data, bounds.upper);
    }
    end_set(data);
  }
  finish_union(data);
  return range;
}

}  // namespace notation

Range merge_advisories(const std::vector<Range>& advisories) {
  notation::Union all;
  for (const Range& one : advisories) {
    all.add(one);
  }
  return all.as_range();
}

std::vector<Bounds> intervals(const Range& range) {
  notation::Union all;
  all.add(range);
  std::vector<Bounds> list(all.settled().size());
  std::transform(all.settled().begin(), all.settled().end(), list.begin(),
                 [](const notation::TypedInterval& one) { return one.bounds(); });
  return list;
}

}  // namespace semrange

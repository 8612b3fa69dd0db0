#include "semrange/sets.hpp"
#include "sets/write.hpp"

namespace semrange {
namespace {

using detail::CutMaker;
using detail::data_of;
using detail::Interval;
using detail::IntervalSet;
using detail::Keep;

std::optional<Version> least_of(const Range& a, const Range& b, Keep keep) {
  CutMaker cuts;
  return IntervalSet({a, cuts}, {b, cuts}, keep).least();
}

/// Then its releases need no `IntervalSet`: `^1.2` and `~1.4` meet, as [1.2, 2) overlaps
/// [1.4, 1.5).
bool is_one_interval(const detail::RangeData& range) { return range.comparators.size() == 2; }

SEMRANGE_NOINLINE bool sets_intersect(const Range& a, const Range& b) {
  CutMaker cuts;
  return IntervalSet(a, cuts).meets({b, cuts});
}

SEMRANGE_NOINLINE bool set_is_within(const Range& part, const Range& whole) {
  CutMaker cuts;
  const IntervalSet inner(part, cuts);
  if (!inner.prereleases.list().empty() &&
      (data_of(part).prerelease_bits & data_of(whole).prerelease_bits) == 0) {
    return false;
  }
  return inner.is_within({whole, cuts});
}

}  // namespace

bool is_empty(const Range& range) {
  CutMaker cuts;
  return IntervalSet(range, cuts).is_empty();
}

bool intersects(const Range& a, const Range& b) {
  const detail::RangeData& x = data_of(a);
  const detail::RangeData& y = data_of(b);
  if (is_one_interval(x) && is_one_interval(y)) {
    Interval common = detail::releases_between(x.comparators.begin());
    common.keep_only(detail::releases_between(y.comparators.begin()));
    const bool share_release = common.first < common.end;
    if (share_release || (x.prerelease_bits & y.prerelease_bits) == 0) {
      return share_release;
    }
  }
  return sets_intersect(a, b);
}

bool intersects(const Comparator& a, const Comparator& b, Options options) {
  return !is_empty(detail::conjunction({a, b}, options));
}

bool subset(const Range& part, const Range& whole) {
  if (is_one_interval(data_of(part)) && is_one_interval(data_of(whole))) {
    const Interval inner = detail::releases_between(data_of(part).comparators.begin());
    const Interval outer = detail::releases_between(data_of(whole).comparators.begin());
    const bool holds_releases =
        inner.end <= inner.first || (outer.first <= inner.first && inner.end <= outer.end);
    if (data_of(part).prerelease_bits == 0 || !holds_releases) {
      return holds_releases;
    }
  }
  return set_is_within(part, whole);
}

bool equivalent(const Range& a, const Range& b) {
  CutMaker cuts;
  return IntervalSet(a, cuts) == IntervalSet(b, cuts);
}

std::optional<Version> intersects_witness(const Range& a, const Range& b) {
  return least_of(a, b, Keep::in_both);
}

std::optional<Version> subset_witness(const Range& part, const Range& whole) {
  return least_of(part, whole, Keep::only_in_first);
}

std::optional<Version> equivalent_witness(const Range& a, const Range& b) {
  return least_of(a, b, Keep::in_just_one);
}

std::optional<Version> min_version(const Range& range) {
  CutMaker cuts;
  return IntervalSet(range, cuts).least();
}

std::optional<Bounds> bounds(const Range& range) {
  CutMaker cuts;
  const IntervalSet set(range, cuts);
  if (set.is_empty()) {
    return std::nullopt;
  }
  const detail::Cut end = set.end();
  return Bounds{{Operator::greater_equal, detail::version_at(set.first())},
                end.is_end() ? Comparator() : detail::up_to(end)};
}

bool gtr(const Version& version, const Range& range) {
  CutMaker cuts;
  const IntervalSet set(range, cuts);
  return !set.is_empty() && set.end() <= cuts.before(version);
}

bool ltr(const Version& version, const Range& range) {
  const std::optional<Version> least = min_version(range);
  return least && version < *least;
}

bool outside(const Version& version, const Range& range, Side side) {
  return side == Side::above ? gtr(version, range) : ltr(version, range);
}

}  // namespace semrange

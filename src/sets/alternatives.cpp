#include <algorithm>

#include "sets/write.hpp"

namespace semrange::detail {
namespace {

/// With `include_prerelease`, each alternative is a longest interval of versions.
void add_longest_intervals(const IntervalSet& set, IntervalList& intervals) {
  for (Cut first = set.first(); !first.is_end(); first = set.next_member(intervals.back().end)) {
    intervals.push_back({first, set.next_gap(first)});
  }
}

/// The prereleases, in parts that each have one set of numbers.
IntervalList split_by_numbers(const Intervals& prereleases) {
  IntervalList parts;
  for (const Interval& interval : prereleases.list()) {
    for (Cut first = interval.first; first < interval.end;) {
      const Cut release = release_from(first);
      parts.push_back({first, std::min(interval.end, release)});
      first = prerelease_from(release);
    }
  }
  return parts;
}

/// Without it, an alternative can admit prereleases only on the numbers at its two ends.
void join_with_parts(const IntervalList& releases, const IntervalList& parts, bool extends_ends,
                     IntervalList& intervals) {
  const Interval* part = parts.begin();
  const auto add_parts_while = [&](auto holds) {
    for (; part != parts.end() && holds(); ++part) {
      intervals.push_back(*part);
    }
  };
  for (Interval interval : releases) {
    add_parts_while([&] { return part->end < interval.first; });
    if (part != parts.end() && part->end == interval.first) {
      interval.first = (part++)->first;
    }
    const std::size_t index = intervals.size();
    intervals.push_back(interval);
    if (part != parts.end() && extends_ends) {
      const Cut earliest = earliest_at(interval.end);
      add_parts_while([&] { return part->end <= earliest; });
      if (part != parts.end() && part->first == earliest && part->end < interval.end) {
        intervals[index].end = (part++)->end;
      }
    }
  }
  add_parts_while([] { return true; });
}

}  // namespace

IntervalList as_alternatives(const IntervalSet& set, Options options) {
  IntervalList intervals;
  if (options.include_prerelease) {
    add_longest_intervals(set, intervals);
    return intervals;
  }
  const IntervalList parts = split_by_numbers(set.prereleases);
  join_with_parts(set.releases.list(), parts, true, intervals);
  // npm would fold `* || 1.0.0-rc` to `*`, so beside other alternatives `*` is written in two.
  constexpr Interval star{least_release, past_all};
  if (!parts.empty() && std::find(intervals.begin(), intervals.end(), star) != intervals.end()) {
    constexpr Cut one{rank_of({1, 0, 0}, release_tier), nullptr};
    IntervalList halves;
    halves.push_back({star.first, one});
    halves.push_back({one, star.end});
    intervals.set_size(0);
    join_with_parts(halves, parts, false, intervals);
  }
  return intervals;
}

}  // namespace semrange::detail

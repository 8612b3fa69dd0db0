#include "sets/interval_set.hpp"

#include <algorithm>

#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// Marks each set that is alone in holding some version of that kind.
void find_needed(const std::vector<IntervalSet>& sets, Intervals IntervalSet::*kind,
                 std::vector<bool>& is_needed) {
  struct Crossing {
    Cut cut;
    std::size_t index;
    int step;
  };
  SmallVector<Crossing, 8> crossings;
  for (std::size_t index = 0; index < sets.size(); ++index) {
    for (const Interval& interval : (sets[index].*kind).list()) {
      crossings.push_back({interval.first, index, 1});
      crossings.push_back({interval.end, index, -1});
    }
  }
  std::sort(crossings.begin(), crossings.end(),
            [](const Crossing& a, const Crossing& b) { return a.cut < b.cut; });
  int depth = 0;
  std::size_t inside = 0;  // The indices of the sets that hold this place, xored: at depth 1, one.
  for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
    depth += crossings[i].step;
    inside ^= crossings[i].index;
    if (depth == 1 && crossings[i].cut < crossings[i + 1].cut) {
      is_needed[inside] = true;
    }
  }
}

void add_prereleases(PackedSet set, const RangeData& range, CutMaker& cuts,
                     Intervals& prereleases) {
  Interval passing{before_all, past_all};
  for (const PackedComparator& packed : set) {
    passing.keep_only(interval_passing(packed.op, cut_of(packed, range), cuts));
  }
  if (range.options.include_prerelease) {
    prereleases.add({prerelease_from(passing.first), prerelease_from(passing.end)});
    return;
  }
  for (const PackedComparator& packed : set) {
    if (may_admit_prereleases(packed.op, tier_of(packed.rank))) {
      const Cut own = cut_of(packed, range);
      Interval named{earliest_at(own), release_from(own)};
      named.keep_only(passing);
      prereleases.add({prerelease_from(named.first), prerelease_from(named.end)});
    }
  }
}

}  // namespace

IntervalSet::IntervalSet(const Range& range, CutMaker& cuts) {
  const RangeData& data = data_of(range);
  for (PackedSet rest = comparators_of(data); !rest.empty();) {
    const PackedSet set = take_set(rest);
    Interval passing = releases_between(set.data());
    for (std::size_t at = 2; at < set.size(); at += 2) {
      passing.keep_only(releases_between(&set[at]));
    }
    releases.add(passing);
    if (data.prerelease_bits != 0) {
      add_prereleases(set, data, cuts, prereleases);
    }
  }
  releases.settle();
  prereleases.settle();
}

IntervalSet::IntervalSet(const IntervalSet& a, const IntervalSet& b, Keep keep) {
  releases.combine(a.releases, b.releases, keep);
  prereleases.combine(a.prereleases, b.prereleases, keep);
}

Cut IntervalSet::first() const {
  return std::min(releases.next_inside(before_all), prereleases.next_inside(before_all));
}

std::optional<Version> IntervalSet::least() const {
  return is_empty() ? std::nullopt : std::optional(version_at(first()));
}

Cut IntervalSet::end() const {
  Cut end = releases.list().empty() ? before_all : earliest_at(releases.list().back().end);
  if (!prereleases.list().empty()) {
    // An interval that takes the last prerelease of 1.0.0 has its end at 1.0.1-0, yet stops
    // at 1.0.0.
    Cut last = prereleases.list().back().end;
    if (last == earliest_at(last)) {
      last = {rank_of(release_before(numbers_in(last.rank))), nullptr};
    }
    end = std::max(end, last);
  }
  return end;
}

Cut IntervalSet::next_member(const Cut& from) const {
  return std::min(releases.next_inside(release_from(from)),
                  prereleases.next_inside(prerelease_from(from)));
}

Cut IntervalSet::next_gap(const Cut& from) const {
  return std::min(releases.next_outside(release_from(from)),
                  prereleases.next_outside(prerelease_from(from)));
}

bool has_idle(const std::vector<IntervalSet>& sets) {
  if (sets.size() < 2) {
    return false;
  }
  std::vector<bool> is_needed(sets.size());
  find_needed(sets, &IntervalSet::releases, is_needed);
  find_needed(sets, &IntervalSet::prereleases, is_needed);
  return std::find(is_needed.begin(), is_needed.end(), false) != is_needed.end();
}

}  // namespace semrange::detail

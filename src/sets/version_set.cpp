#include "sets/version_set.hpp"

#include <algorithm>

#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// Marks each set that is alone in holding some version of that kind.
void find_needed(const std::vector<VersionSet>& sets, Intervals VersionSet::*kind,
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

}  // namespace

Interval interval_passing(Operator op, Cut own, CutMaker& cuts) {
  return {!is_floor(op)             ? before_all
          : op == Operator::greater ? cuts.after(own)
                                    : own,
          !is_ceiling(op)        ? past_all
          : op == Operator::less ? own
                                 : cuts.after(own)};
}

VersionSet::VersionSet(const Range& range, CutMaker& cuts) {
  const RangeData& data = data_of(range);
  if (data.is_only_its_releases()) {
    for (const auto& [first, end] : data.releases) {
      releases.add({{first, nullptr}, {end, nullptr}});
    }
    releases.settle();
    return;
  }
  const auto admit_prereleases = [&](Cut first, Cut end) {
    prereleases.add({cuts.prerelease_from(first), cuts.prerelease_from(end)});
  };
  for (PackedSet rest = comparators_of(data); !rest.empty();) {
    const PackedSet set = take_set(rest);
    Interval passing{before_all, past_all};
    for (const PackedComparator& packed : set) {
      const auto [first, end] = interval_passing(packed.op, cut_of(packed, data), cuts);
      passing = {std::max(passing.first, first), std::min(passing.end, end)};
    }
    releases.add({cuts.release_from(passing.first), cuts.release_from(passing.end)});
    if (data.options.include_prerelease) {
      admit_prereleases(passing.first, passing.end);
    } else {
      for (const PackedComparator& packed : set) {
        const Cut named = cut_of(packed, data);
        if (may_admit_prereleases(packed.op, tier_of(packed.rank)) &&
            CutMaker::is_prerelease(named)) {
          admit_prereleases(std::max(passing.first, cuts.earliest_at(named)),
                            std::min(passing.end, cuts.release_from(named)));
        }
      }
    }
  }
  releases.settle();
  prereleases.settle();
}

VersionSet::VersionSet(const VersionSet& a, const VersionSet& b, Keep keep) {
  releases.combine(a.releases, b.releases, keep);
  prereleases.combine(a.prereleases, b.prereleases, keep);
}

Cut VersionSet::first() const {
  return std::min(releases.next_inside(before_all), prereleases.next_inside(before_all));
}

std::optional<Version> VersionSet::least() const {
  return is_empty() ? std::nullopt : std::optional(version_at(first()));
}

Cut VersionSet::end(CutMaker& cuts) const {
  Cut end = releases.list().empty() ? before_all : cuts.earliest_at(releases.list().back().end);
  if (!prereleases.list().empty()) {
    // An interval that takes the last prerelease of 1.0.0 has its end at 1.0.1-0, yet stops
    // at 1.0.0.
    Cut last = prereleases.list().back().end;
    if (last == cuts.earliest_at(last)) {
      last = cuts.before(release_before(last.is_end() ? Numbers{max_number + 1, 0, 0}
                                                      : numbers_of(version_at(last))));
    }
    end = std::max(end, last);
  }
  return end;
}

Cut VersionSet::next_member(Cut from, CutMaker& cuts) const {
  return std::min(releases.next_inside(cuts.release_from(from)),
                  prereleases.next_inside(cuts.prerelease_from(from)));
}

Cut VersionSet::next_gap(Cut from, CutMaker& cuts) const {
  return std::min(releases.next_outside(cuts.release_from(from)),
                  prereleases.next_outside(cuts.prerelease_from(from)));
}

bool has_idle(const std::vector<VersionSet>& sets) {
  if (sets.size() < 2) {
    return false;
  }
  std::vector<bool> is_needed(sets.size());
  find_needed(sets, &VersionSet::releases, is_needed);
  find_needed(sets, &VersionSet::prereleases, is_needed);
  return std::find(is_needed.begin(), is_needed.end(), false) != is_needed.end();
}

}  // namespace semrange::detail

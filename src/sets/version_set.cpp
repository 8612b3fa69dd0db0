#include "sets/version_set.hpp"

#include <algorithm>

#include "version/successor.hpp"

namespace semrange::detail {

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
  if (!a.prereleases.list().empty() || !b.prereleases.list().empty()) {
    prereleases.combine(a.prereleases, b.prereleases, keep);
  }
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

}  // namespace semrange::detail

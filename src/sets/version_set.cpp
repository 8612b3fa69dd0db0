#include "sets/version_set.hpp"

#include <algorithm>

#include "version/successor.hpp"

namespace semrange::detail {

Interval interval_of(Terms set, const RangeData& range, CutMaker& cuts) {
  Interval passing{before_all, past_all};
  for (const Term& term : set) {
    const Cut own = cut_of(term, range);
    const Reach reach = reach_of(term.op, false);
    if (reach.sets_first) {
      passing.first = std::max(passing.first, reach.first_is_next ? cuts.after(own) : own);
    }
    if (reach.sets_end) {
      passing.end = std::min(passing.end, reach.end_is_next ? cuts.after(own) : own);
    }
  }
  return passing;
}

VersionSet::VersionSet(const Range& range, CutMaker& cuts) {
  const RangeData& data = data_of(range);
  if (data.is_only_its_span()) {
    releases.add({{data.releases.first, nullptr}, {data.releases.end, nullptr}});
    return;
  }
  const auto admit_prereleases = [&](Cut first, Cut end) {
    prereleases.add({cuts.prerelease_from(first), cuts.prerelease_from(end)});
  };
  for (Terms rest = terms_of(data); !rest.empty();) {
    const Terms set = take_set(rest);
    if (const auto span = data.prereleases_of.is_empty() ? releases_of(set) : std::nullopt) {
      releases.add({{span->first, nullptr}, {span->end, nullptr}});
      continue;
    }
    const Interval passing = interval_of(set, data, cuts);
    releases.add({cuts.release_from(passing.first), cuts.release_from(passing.end)});
    if (data.options.include_prerelease) {
      admit_prereleases(passing.first, passing.end);
    } else {
      for (const Term& term : set) {
        const Cut named = cut_of(term, data);
        if (may_admit_prereleases(term.op, tier_of(term.rank)) && CutMaker::is_prerelease(named)) {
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
    // An interval that takes the last prerelease of 1.0.0 has its edge at 1.0.1-0, yet ends
    // at 1.0.0.
    Cut edge = prereleases.list().back().end;
    if (edge == cuts.earliest_at(edge)) {
      edge = cuts.before(release_before(edge.is_end() ? Numbers{max_number + 1, 0, 0}
                                                      : numbers_of(version_at(edge))));
    }
    end = std::max(end, edge);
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

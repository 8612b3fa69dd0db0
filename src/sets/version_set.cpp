#include "sets/version_set.hpp"

#include <algorithm>
#include <utility>

namespace semrange::detail {
namespace {

const Cut& before_all() {
  // Never destroyed, since a user's static destructors may still ask.
  static const Cut* const cut = new Cut(earliest_of({}));
  return *cut;
}

}  // namespace

Interval interval_of(Terms set) {
  Interval passing{before_all(), Cut()};
  for (const Term& term : set) {
    const Version& version = term.comparator.version();
    const Reach reach = reach_of(term.comparator.op(), false);
    if (reach.sets_first) {
      passing.first = std::max(passing.first, reach.first_is_next ? successor(version) : version);
    }
    if (reach.sets_end) {
      passing.end = std::min(passing.end, reach.end_is_next ? successor(version) : version);
    }
  }
  return passing;
}

VersionSet VersionSet::of(const Range& range) {
  return of(data_of(range).terms(), range.options());
}

VersionSet VersionSet::of(Terms terms, Options options) {
  std::vector<Interval> releases;
  std::vector<Interval> prereleases;
  const auto admit_prereleases = [&](const Cut& first, const Cut& end) {
    prereleases.push_back({prerelease_from(first), prerelease_from(end)});
  };
  while (!terms.empty()) {
    const Terms set = take_set(terms);
    const Interval passing = interval_of(set);
    releases.push_back({release_from(passing.first), release_from(passing.end)});
    if (options.include_prerelease) {
      admit_prereleases(passing.first, passing.end);
      continue;
    }
    for (const Term& term : set) {
      if (may_admit_prereleases(term.comparator)) {
        const Numbers& named = numbers_of(term.comparator.version());
        admit_prereleases(std::max<Cut>(passing.first, earliest_of(named)),
                          std::min<Cut>(passing.end, make_version(named)));
      }
    }
  }
  return {Intervals(std::move(releases)), Intervals(std::move(prereleases))};
}

VersionSet VersionSet::combine(const VersionSet& a, const VersionSet& b, Keep keep) {
  return {Intervals::combine(a.releases, b.releases, keep),
          Intervals::combine(a.prereleases, b.prereleases, keep)};
}

Cut VersionSet::first() const { return next_member(before_all()); }

Cut VersionSet::end() const {
  Cut end = before_all();
  if (!releases.list().empty()) {
    const Cut& next_release = releases.list().back().end;
    end = next_release.is_end() ? next_release : earliest_of(numbers_of(next_release.version()));
  }
  if (!prereleases.list().empty()) {
    // An interval that takes the last prerelease of 1.0.0 has its edge at 1.0.1-0, yet ends
    // at 1.0.0.
    const Cut& next_prerelease = prereleases.list().back().end;
    const bool follows_release =
        next_prerelease.is_end() || next_prerelease.version().prerelease() == "0";
    end = std::max<Cut>(end, follows_release ? release_before(next_prerelease) : next_prerelease);
  }
  return end;
}

Cut VersionSet::next_member(const Cut& from) const {
  return std::min(releases.next_inside(release_from(from)),
                  prereleases.next_inside(prerelease_from(from)));
}

Cut VersionSet::next_gap(const Cut& from) const {
  return std::min(releases.next_outside(release_from(from)),
                  prereleases.next_outside(prerelease_from(from)));
}

}  // namespace semrange::detail

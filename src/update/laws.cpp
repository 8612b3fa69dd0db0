#include "update/laws.hpp"

#include <algorithm>

#include "range/read.hpp"
#include "semrange/sets.hpp"
#include "sets/interval_set.hpp"
#include "update/prereleases.hpp"

namespace semrange::detail {
namespace {

bool has_upper_bound(const Intervals& releases) {
  return releases.list().empty() || !releases.list().back().end.is_end();
}

/// The releases that are not among `releases`, around `at`. It is empty if `at` is inside them.
Interval gap_around(Cut at, const Intervals& releases) {
  Interval gap{before_all, releases.next_inside(at)};
  for (const Interval& one : releases.list()) {
    gap.first = one.first < at ? one.end : gap.first;
  }
  return gap;
}

bool gains_only_in(const Interval& gap, const Intervals& before, const Intervals& after) {
  Intervals gained;
  gained.combine(after, before, Keep::only_in_first);
  const IntervalList& all = gained.list();
  return all.empty() || (gap.first <= all[0].first && all.back().end <= gap.end);
}

bool has_redundant_alternative(const Alternatives& alternatives, CutMaker& cuts) {
  std::vector<IntervalSet> sets;
  sets.reserve(alternatives.size());
  for (const Alternative& one : alternatives) {
    sets.emplace_back(one.range, cuts);
  }
  return has_idle(sets);
}

/// A snapshot is no old version, so the range does not reach down to it. Only an alternative that
/// was written for snapshots may move among them.
bool gains_more_than_a_snapshot(const Range& after, const Request& request,
                                const Alternative& model) {
  if (!is_snapshot(request.version) ||
      (request.strategy != Strategy::widen &&
       is_snapshot(min_version(model.range).value_or(Version())))) {
    return false;
  }
  const Range alone = conjunction({{Operator::equal, request.version}}, after.options());
  return !subset(after,
                 request.strategy == Strategy::widen ? *union_of(request.range, alone) : alone);
}

}  // namespace

bool is_lawful(std::string_view proposal, const Request& request, const Alternative& model) {
  const Options options = request.range.options();
  const std::optional<Range> read = read_range(proposal, options);
  if (!read || !read->contains(request.version) ||
      !read->contains(highest_to_match(request.version, model.range))) {
    return false;
  }
  CutMaker cuts;
  const IntervalSet before(request.range, cuts);
  const IntervalSet after(*read, cuts);
  if (request.range.contains(request.version)) {
    return after.is_within(before);
  }
  if ((has_upper_bound(before.releases) && !has_upper_bound(after.releases)) ||
      gains_more_than_a_snapshot(*read, request, model)) {
    return false;
  }
  const Cut version = cuts.before(request.version);
  if (request.strategy != Strategy::widen) {
    const Cut lowest = before.releases.next_inside(before_all);
    return version < lowest || lowest <= after.releases.next_inside(before_all);
  }
  return before.is_within(after) &&
         gains_only_in(gap_around(release_from(version), before.releases), before.releases,
                       after.releases) &&
         (!has_redundant_alternative(alternatives_of(proposal, options), cuts) ||
          has_redundant_alternative(request.alternatives, cuts));
}

}  // namespace semrange::detail

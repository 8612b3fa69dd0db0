#pragma once

#include <optional>
#include <vector>

#include "range/packed.hpp"
#include "sets/cut_maker.hpp"
#include "sets/intervals.hpp"

namespace semrange::detail {

/// A set of versions in canonical form: equal sets are equal values. A set
/// borrows from the ranges and the `CutMaker` that it was made with.
///
/// A range admits releases and prereleases by different rules, so each kind has its own intervals.
/// Every end is a version of that kind, so an interval that is not empty has a member.
struct IntervalSet {
  Intervals releases;
  Intervals prereleases;

  IntervalSet() {}  // NOLINT(modernize-use-equals-default): that would clear the lists' insides.
  IntervalSet(const Range& range, CutMaker& cuts);
  IntervalSet(Range&& range, CutMaker& cuts) = delete;
  IntervalSet(const IntervalSet& a, const IntervalSet& b, Keep keep);
  /// The versions of both kinds in the interval.
  explicit IntervalSet(const Interval& interval) {
    releases.add({release_from(interval.first), release_from(interval.end)});
    prereleases.add({prerelease_from(interval.first), prerelease_from(interval.end)});
  }

  [[nodiscard]] IntervalSet complement() const {
    return {IntervalSet({before_all, past_all}), *this, Keep::only_in_first};
  }

  [[nodiscard]] bool is_empty() const {
    return releases.list().empty() && prereleases.list().empty();
  }
  [[nodiscard]] bool is_within(const IntervalSet& whole) const {
    return releases.is_within(whole.releases) && prereleases.is_within(whole.prereleases);
  }
  [[nodiscard]] bool meets(const IntervalSet& other) const {
    return releases.meets(other.releases) || prereleases.meets(other.prereleases);
  }
  /// Whether the version right after the cut is a member.
  [[nodiscard]] bool contains(const Cut& cut) const {
    return (cut.is_prerelease() ? prereleases : releases).next_inside(cut) == cut;
  }
  /// The least member, or the end if there is none.
  [[nodiscard]] Cut first() const;
  [[nodiscard]] std::optional<Version> least() const;
  /// The least cut after every member.
  [[nodiscard]] Cut end() const;
  /// The least member at or after the cut.
  [[nodiscard]] Cut next_member(const Cut& from) const;
  /// The least version at or after the cut that is not a member.
  [[nodiscard]] Cut next_gap(const Cut& from) const;

  friend bool operator==(const IntervalSet&, const IntervalSet&) = default;
};

/// Whether one of several sets holds nothing that the others do not.
bool has_idle(const std::vector<IntervalSet>& sets);

/// The releases that pass the pair of comparators that starts here. `>1.2.3` passes those
/// from 1.2.4 on, and `>1.2.3-rc` those from 1.2.3 on.
SEMRANGE_INLINE Interval releases_between(const PackedComparator* pair) {
  const auto bound = [](const Rank& rank, bool is_past) {
    return is_past && tier_of(rank) == release_tier ? release_after(rank)
                                                    : in_tier(rank, release_tier);
  };
  return {{bound(pair[0].rank, pair[0].op == Operator::greater), nullptr},
          {bound(pair[1].rank, pair[1].op != Operator::less), nullptr}};
}

/// The versions that pass a comparator, by precedence alone. `own` is just before its version.
SEMRANGE_INLINE Interval interval_passing(Operator op, const Cut& own, CutMaker& cuts) {
  const bool is_at_own =
      op == Operator::less || op == Operator::greater_equal || op == Operator::any;
  const Cut bound = is_at_own ? own : cuts.after(own);
  return {op == Operator::equal ? own
          : is_floor(op)        ? bound
                                : before_all,
          is_ceiling(op) ? bound : past_all};
}

}  // namespace semrange::detail

#pragma once

#include "range/terms.hpp"
#include "sets/intervals.hpp"

namespace semrange::detail {

/// The versions that a range accepts, in canonical form: equal sets are equal values.
///
/// A range admits releases and prereleases by different rules, so each kind has its own intervals.
/// Every edge is a version of that kind, so an interval that is not empty has a member.
struct VersionSet {
  Intervals releases;
  Intervals prereleases;

  static VersionSet of(const Range& range);
  static VersionSet of(Terms terms, Options options);
  static VersionSet combine(const VersionSet& a, const VersionSet& b, Keep keep);

  [[nodiscard]] bool is_empty() const {
    return releases.list().empty() && prereleases.list().empty();
  }
  /// The least member, or the end if there is none.
  [[nodiscard]] Cut first() const;
  /// The least cut after every member.
  [[nodiscard]] Cut end() const;
  /// The least member at or after the cut.
  [[nodiscard]] Cut next_member(const Cut& from) const;
  /// The least version at or after the cut that is not a member.
  [[nodiscard]] Cut next_gap(const Cut& from) const;

  friend bool operator==(const VersionSet&, const VersionSet&) = default;
};

constexpr bool in_both(bool in_a, bool in_b) { return in_a && in_b; }
constexpr bool in_either(bool in_a, bool in_b) { return in_a || in_b; }
constexpr bool only_in_first(bool in_a, bool in_b) { return in_a && !in_b; }
constexpr bool in_just_one(bool in_a, bool in_b) { return in_a != in_b; }

/// The versions that pass every comparator of one set, by precedence alone.
Interval interval_of(Terms set);

}  // namespace semrange::detail

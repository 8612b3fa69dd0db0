#pragma once

// The few verbs with which the visitor writes comparators.

#include <cstddef>
#include <utility>
#include <vector>

#include "semrange/options.hpp"
#include "syntax/plan.hpp"

namespace semrange::syntax {

/// Collects the comparators of one piece of a range, such as `^1.2`. Only this class knows where
/// each edition puts `-0`, the earliest prerelease of a version.
class ComparatorWriter {
 public:
  explicit ComparatorWriter(Options options) : options_(options) {}

  /// Compares with a whole version as it was typed, as in `<1.2.3-rc`.
  void exactly(Operator op, const Partial& partial) {
    if (op == Operator::greater_equal) {
      from(partial);
    } else {
      comparators_.push_back({op, as_typed(partial, false)});
    }
  }

  /// `1.2` gives `>=1.2.0`, and `*` gives nothing.
  void from(const Partial& partial) { at_least(partial, starts_early() && !partial.is_whole()); }

  /// As `from`, but with `include_prerelease` even `1.2.3` gives `>=1.2.3-0`.
  void from_start_of(const Partial& partial) {
    at_least(partial, starts_early() && !partial.is_prerelease());
  }

  /// `1.2.3` gives `<=1.2.3`, and `1.2` gives `<1.3.0-0`.
  void through(const Partial& partial) {
    if (partial.is_prerelease() || (partial.is_whole() && !starts_early())) {
      exactly(Operator::less_equal, partial);
    } else if (!partial.is_any()) {
      within(partial, partial.given);
      comparators_.back().is_typed_at_most = partial.is_whole();
    }
  }

  /// `1.2` gives `>=1.3.0`.
  void past(const Partial& partial) {
    comparators_.push_back(
        {Operator::greater_equal, first_after(partial, partial.given, starts_early())});
  }

  /// `1.2` gives `<1.2.0-0`.
  void before(const Partial& partial) {
    comparators_.push_back({Operator::less, first_of(partial, partial.given, is_modern())});
  }

  /// Keeps the first `count` numbers: `1.2.3` and 2 give `<1.3.0-0`, and 0 gives nothing.
  void within(const Partial& partial, std::size_t count) {
    if (count > 0) {
      comparators_.push_back({Operator::less, first_after(partial, count, is_modern())});
    }
  }

  std::vector<PlannedComparator> take() { return std::exchange(comparators_, {}); }

 private:
  [[nodiscard]] bool is_modern() const { return options_.edition != Edition::v5; }
  /// Whether a lower bound such as `>=1.2` starts at the earliest prerelease, `1.2.0-0`.
  [[nodiscard]] bool starts_early() const { return is_modern() && options_.include_prerelease; }

  void at_least(const Partial& partial, bool earliest) {
    // npm leaves out a bound at the least version that it would consider.
    const bool least =
        partial.zeros == partial.given &&
        (starts_early() ? earliest || partial.zero_prerelease : !partial.is_prerelease());
    if (!partial.is_any() && !(least && is_modern())) {
      comparators_.push_back({Operator::greater_equal, as_typed(partial, earliest)});
    }
  }

  /// The first `count` numbers, and zeros after them.
  static PlannedVersion first_of(const Partial& partial, std::size_t count, bool earliest) {
    PlannedVersion version{.numbers = {}, .prerelease = {}, .earliest = earliest};
    for (std::size_t place = 0; place < count; ++place) {
      version.numbers.at(place).digits = partial.fields.at(place);
    }
    return version;
  }

  static PlannedVersion first_after(const Partial& partial, std::size_t count, bool earliest) {
    PlannedVersion version = first_of(partial, count, earliest);
    version.numbers.at(count - 1).plus_one = true;
    return version;
  }

  static PlannedVersion as_typed(const Partial& partial, bool earliest) {
    PlannedVersion version = first_of(partial, partial.given, earliest);
    version.prerelease = partial.prerelease;
    return version;
  }

  Options options_;
  std::vector<PlannedComparator> comparators_;
};

}  // namespace semrange::syntax

#pragma once

// The words in which the visitor's `:=` lines are written.

#include <cstddef>
#include <vector>

#include "semrange/options.hpp"
#include "syntax/plan.hpp"

namespace semrange::syntax {

/// Collects the comparators of one piece. It alone knows where the editions put `-0`.
class ComparatorWriter {
 public:
  explicit ComparatorWriter(Options options) : options_(options) {}

  /// `op 1.2.3-rc`, as typed.
  void exactly(Operator op, const Partial& partial);
  /// `1.2` gives `>=1.2.0`, and `*` gives nothing.
  void from(const Partial& partial);
  /// As `from`, but a whole version starts early too.
  void from_start_of(const Partial& partial);
  /// `1.2.3` gives `<=1.2.3`, and `1.2` gives `<1.3.0-0`.
  void through(const Partial& partial);
  /// `1.2` gives `>=1.3.0`.
  void past(const Partial& partial);
  /// `1.2` gives `<1.2.0-0`.
  void before(const Partial& partial);
  /// Keeps the first `count` numbers: `1.2.3` and 2 give `<1.3.0-0`, and 0 gives nothing.
  void within(const Partial& partial, std::size_t count);

  std::vector<PlannedComparator> take();

 private:
  [[nodiscard]] bool is_modern() const { return options_.edition != Edition::v5; }
  /// Whether a floor that stands for many versions starts at their first prerelease.
  [[nodiscard]] bool starts_early() const { return is_modern() && options_.include_prerelease; }
  void at_least(const Partial& partial, bool earliest);

  Options options_;
  std::vector<PlannedComparator> comparators_;
};

}  // namespace semrange::syntax

#pragma once

// The words in which the visitor's `:=` lines are written.

#include <cstddef>
#include <vector>

#include "semrange/options.hpp"
#include "syntax/plan.hpp"

namespace semrange::syntax {

/// A version as typed, up to its first x.
struct Partial {
  std::array<Span, 3> digits;
  std::size_t given = 0;  ///< How many numbers stand before the first x.
  std::size_t zeros = 0;  ///< How many of those, from the left, are zero.
  Span prerelease;
  bool zero_prerelease = false;  ///< The prerelease is `-0`.
  Span after_x;                  ///< A number that follows an x, if any.

  [[nodiscard]] bool is_any() const { return given == 0; }
  [[nodiscard]] bool is_whole() const { return given == digits.size(); }
  [[nodiscard]] bool is_prerelease() const { return prerelease.length > 0; }
};

/// Collects the comparators of one piece. It alone knows where the editions put `-0`.
class Bounds {
 public:
  explicit Bounds(Options options) : options_(options) {}

  /// Whether a lower bound that stands for many versions starts at their first prerelease.
  [[nodiscard]] bool starts_early() const { return is_modern() && options_.include_prerelease; }

  /// `op 1.2.3-rc`, as typed.
  void exactly(Operator op, const Partial& partial);
  /// `1.2` gives `>=1.2.0`, and `*` gives nothing.
  void from(const Partial& partial);
  /// As `from`, but a whole version starts early too.
  void from_start_of(const Partial& partial);
  /// `1.2` gives `>=1.3.0`.
  void past(const Partial& partial);
  /// `1.2` gives `<1.2.0-0`.
  void before(const Partial& partial);
  /// Keeps the first `count` numbers: `1.2.3` and 2 give `<1.3.0-0`, and 0 gives nothing.
  void within(const Partial& partial, std::size_t count);

  std::vector<Bound> take();

 private:
  [[nodiscard]] bool is_modern() const { return options_.edition != Edition::v5; }
  void at_least(const Partial& partial, bool earliest);

  Options options_;
  std::vector<Bound> bounds_;
};

}  // namespace semrange::syntax

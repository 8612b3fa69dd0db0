#pragma once

// The text of one alternative while its versions are being replaced.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/plan.hpp"
#include "update/aim.hpp"
#include "version/parts.hpp"

namespace semrange::detail {

/// The index of the patch number. A "place" is such an index, and the major version has place 0.
inline constexpr std::size_t patch_place = 2;

/// A version as typed in a range, and the bounds that it sets. The one in `^1.2` sets both.
struct TypedBound {
  const syntax::Piece& piece;
  const syntax::Partial& partial;
  bool is_lower;
  bool is_upper;

  /// The place of the last number that was typed, or 0 if there is none.
  [[nodiscard]] std::size_t last_place() const { return partial.is_any() ? 0 : partial.given - 1; }
  /// Whether it has an `x` or a `*`, or is a version such as `1.2` that stands for `1.2.x`.
  [[nodiscard]] bool is_x_range() const;
};

/// Edits must be made from left to right. Text that no edit touches stays as it was typed.
class Draft {
 public:
  Draft(std::string_view alternative, const Aim& aim);
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  [[nodiscard]] const Aim& aim() const { return aim_; }
  [[nodiscard]] const Numbers& numbers() const { return numbers_of(aim_.version); }
  [[nodiscard]] const std::vector<TypedBound>& bounds() const { return bounds_; }
  [[nodiscard]] std::string_view typed(Span span) const { return span.in(text_); }
  /// The three numbers of a typed version, with zeros for those that are missing.
  [[nodiscard]] Numbers typed_numbers(const syntax::Partial& partial) const;

  /// Whether this is a lower bound that shuts out the version.
  [[nodiscard]] bool is_too_high(const TypedBound& bound) const;
  /// Whether this is an upper bound that shuts out the highest version of the aim.
  [[nodiscard]] bool is_too_low(const TypedBound& bound) const;

  void replace(Span span, std::string_view text);
  /// Adds text after the latest replacement.
  void append(std::string_view text) { edited_ += text; }
  /// Writes the first `count` numbers. Any `x` after them stays as it was typed.
  void write_numbers(const syntax::Partial& partial, const Numbers& numbers, std::size_t count);
  void write_version(const syntax::Partial& partial, const Version& version);

  std::string finish();

 private:
  /// Whether a comparator of the piece shuts out the version from that side.
  [[nodiscard]] bool shuts_out(const syntax::Piece& piece, const Version& version,
                               bool from_below) const;

  std::string_view text_;
  const Aim& aim_;
  syntax::Plan spare_;
  std::vector<TypedBound> bounds_;
  std::string edited_;
  std::size_t copied_ = 0;
};

}  // namespace semrange::detail

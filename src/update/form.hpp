#pragma once

// How each form of range is rewritten. Each form has a file of its own, form_NAME.cpp.

#include <cstddef>

#include "update/draft.hpp"

namespace semrange::detail {

/// How closely a new lower bound follows the version. The examples are for `^1.2` and 4.5.0.
struct Precision {
  /// The numbers after this place become zero: 0 gives `^4.0`, and the default gives `^4.5`.
  std::size_t last_place = patch_place;
  /// All three numbers are written, even if fewer would do: `^4.5.0`.
  bool is_in_full = false;
};

struct Form {
  /// The place of the number that the upper bound moves by: 0 for `<2.0.0`, and 1 for `<0.2.0`.
  std::size_t (*step)(const Draft& draft, const TypedBound& bound);
  /// Makes the bound start at the version.
  void (*move_lower)(Draft& draft, const TypedBound& bound, Precision precision);
  /// Makes the bound end just after the version, given its step. It is null for a form such as
  /// `^1.2.3`, whose upper bound follows from its lower bound.
  void (*move_upper)(Draft& draft, const TypedBound& bound, std::size_t step) = nullptr;
};

extern const Form caret_form;       ///< `^1.2.3`
extern const Form tilde_form;       ///< `~1.2.3`
extern const Form x_range_form;     ///< `1.x`, `1.2` and `1.2.3`, with or without `=`
extern const Form comparison_form;  ///< `>=1.2.3` and `<2`
extern const Form hyphen_form;      ///< `1.2.3 - 2`
extern const Form wildcard_form;    ///< `*`, after any operator

const Form& form_of(const TypedBound& bound);

// What several forms have in common.

/// The step of a version that stands for all versions that start with it: `1.2` has the step 1.
std::size_t step_of_last_number(const Draft& draft, const TypedBound& bound);
/// Writes the version as a lower bound. An x-range keeps its `x`, unless it must name a prerelease.
void write_lower_bound(Draft& draft, const TypedBound& bound, Precision precision);
/// Writes an upper bound that is itself matched, with as many numbers as it had and as it needs.
void write_inclusive_upper_bound(Draft& draft, const TypedBound& bound, std::size_t step);

}  // namespace semrange::detail

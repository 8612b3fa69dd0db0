#include "update/form.hpp"

#include <algorithm>

namespace semrange::detail {
namespace {

/// How many of the numbers it takes to name them all: 1.2.0 needs two.
std::size_t significant(const Numbers& numbers) {
  return numbers[2] != 0 ? 3 : numbers[1] != 0 ? 2 : 1;
}

}  // namespace

const Form& form_of(const TypedBound& bound) {
  const syntax::Rule rule = bound.piece.rule;
  return rule == syntax::Rule::hyphen        ? hyphen_form
         : bound.partial.is_any()            ? wildcard_form
         : rule == syntax::Rule::caret       ? caret_form
         : rule == syntax::Rule::tilde       ? tilde_form
         : bound.piece.op == Operator::equal ? x_range_form
                                             : comparison_form;
}

std::size_t step_of_last_number(const Draft& /*draft*/, const TypedBound& bound) {
  return bound.last_place();
}

void write_lower_bound(Draft& draft, const TypedBound& bound, Precision precision) {
  const syntax::Partial& partial = bound.partial;
  if (bound.is_x_range() && !draft.aim().needs_naming()) {
    draft.write_numbers(partial, draft.numbers(), partial.given);
  } else if (draft.aim().version.is_prerelease()) {
    draft.write_version(partial, draft.aim().version);
  } else {
    Numbers start = draft.numbers();
    std::fill(start.begin() + static_cast<std::ptrdiff_t>(precision.last_place) + 1, start.end(),
              0);
    draft.write_numbers(
        partial, start,
        precision.is_in_full ? start.size() : std::max(partial.given, significant(start)));
  }
}

void write_inclusive_upper_bound(Draft& draft, const TypedBound& bound, std::size_t step) {
  if (bound.partial.is_whole()) {
    draft.write_version(bound.partial, draft.aim().highest);
  } else {
    draft.write_numbers(bound.partial, draft.numbers(), step + 1);
  }
}

}  // namespace semrange::detail

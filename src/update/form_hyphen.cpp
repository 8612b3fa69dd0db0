// The two ends of a hyphen range move separately, like `>=` and `<=`. With 4.5.6, the upper end of
// `1.2.3 - 2.3` becomes `4.5`, and that of `1.2.3 - 2.3.4` becomes `4.5.6`.

#include "update/form.hpp"

namespace semrange::detail {
namespace {

/// A `*` at the lower end stays, unless the range must name a prerelease.
void move_hyphen_start(Draft& draft, const TypedBound& bound, Precision precision) {
  if (!bound.partial.is_any() || draft.aim().needs_naming()) {
    write_lower_bound(draft, bound, precision);
  }
}

}  // namespace

const Form hyphen_form = {.step = step_of_last_number,
                          .move_lower = move_hyphen_start,
                          .move_upper = write_inclusive_upper_bound};

}  // namespace semrange::detail

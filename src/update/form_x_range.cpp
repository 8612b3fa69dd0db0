// A version with no operator, or with `=`, keeps as many numbers as it had. With 4.5.6, `1.x`
// becomes `4.x`, `1.2` becomes `4.5`, and the exact version `1.2.3` becomes `4.5.6`.

#include "update/form.hpp"

namespace semrange::detail {
namespace {

/// An x-range cannot name a prerelease, so `1.x` becomes a caret and `1.2.x` becomes a tilde.
void move_x_range(Draft& draft, const TypedBound& bound, Precision precision) {
  if (bound.is_x_range() && draft.aim().needs_naming()) {
    const std::size_t sign_length = draft.typed(bound.piece.span).find_first_of("v0123456789");
    draft.replace({bound.piece.span.offset, sign_length}, bound.partial.given == 1 ? "^" : "~");
  }
  write_lower_bound(draft, bound, precision);
}

}  // namespace

const Form x_range_form = {.step = step_of_last_number, .move_lower = move_x_range};

}  // namespace semrange::detail

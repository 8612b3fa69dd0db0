// `*` matches every release, so it changes only to name a prerelease: 2.0.0-rc gives `>=2.0.0-rc`.

#include "update/form.hpp"

namespace semrange::detail {
namespace {

void move_wildcard(Draft& draft, const TypedBound& bound, Precision /*precision*/) {
  // `>*` has a comparator, which no version passes.
  if (draft.aim().needs_naming() && bound.piece.comparators.empty()) {
    draft.replace(bound.piece.span, ">=" + without_build(draft.aim().version));
  }
}

}  // namespace

const Form wildcard_form = {.step = step_of_last_number, .move_lower = move_wildcard};

}  // namespace semrange::detail

// A caret keeps its sign and takes the new version: `^1.2.3` and 4.5.6 give `^4.5.6`, or `^4.0.0`
// when the lower bound is rounded down.

#include "update/form.hpp"

namespace semrange::detail {
namespace {

/// A caret holds the first number that is not zero, so the new version decides the step.
std::size_t caret_step(const Draft& draft, const TypedBound& /*bound*/) {
  const Numbers& numbers = draft.numbers();
  return numbers[0] != 0 ? 0 : numbers[1] != 0 ? 1 : patch_place;
}

}  // namespace

const Form caret_form = {.step = caret_step, .move_lower = write_lower_bound};

}  // namespace semrange::detail

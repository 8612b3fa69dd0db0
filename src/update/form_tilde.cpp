// A tilde keeps its sign and takes the new version: `~1.2.3` and 4.5.6 give `~4.5.6`, or `~4.5.0`
// when the lower bound is rounded down.

#include <algorithm>

#include "update/form.hpp"

namespace semrange::detail {
namespace {

/// A tilde holds the minor version, or the major version if only that was typed.
std::size_t tilde_step(const Draft& /*draft*/, const TypedBound& bound) {
  return std::min<std::size_t>(bound.last_place(), 1);
}

}  // namespace

const Form tilde_form = {.step = tilde_step, .move_lower = write_lower_bound};

}  // namespace semrange::detail

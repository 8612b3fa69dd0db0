#include "update/spelling.hpp"

#include <algorithm>
#include <optional>

#include "update/form.hpp"

namespace semrange::detail {
namespace {

std::size_t step_of(const Draft& draft, const TypedBound& bound) {
  return std::max(form_of(bound).step(draft, bound), draft.aim().coarsest_step);
}

/// The smallest step among the upper bounds, which is how far a lower bound may be rounded down.
std::size_t finest_step(const Draft& draft) {
  std::optional<std::size_t> finest;
  for (const TypedBound& bound : draft.bounds()) {
    if (bound.is_upper && !bound.partial.is_any()) {
      finest = std::max(finest.value_or(0), step_of(draft, bound));
    }
  }
  return finest.value_or(patch_place);
}

bool has_to_go_down(const Draft& draft) {
  return std::any_of(draft.bounds().begin(), draft.bounds().end(),
                     [&](const TypedBound& bound) { return draft.is_too_high(bound); });
}

void move_lower_bound(Draft& draft, const TypedBound& bound, Precision precision) {
  // `^1.0` starts at 1.0.0 already, and needs no third number to say so.
  const bool starts_there =
      bound.piece.op != Operator::greater &&
      draft.typed_numbers(bound.partial) == draft.numbers() &&
      draft.typed(bound.partial.prerelease) == draft.aim().version.prerelease();
  if (!(precision.is_in_full && starts_there)) {
    form_of(bound).move_lower(draft, bound, precision);
  }
}

void move_upper_bound(Draft& draft, const TypedBound& bound) {
  if (!bound.partial.is_any()) {
    form_of(bound).move_upper(draft, bound, step_of(draft, bound));
  }
}

/// Every lower bound moves. An upper bound moves if it is in the way, and always on a downgrade.
std::string moved(Draft& draft, Precision precision) {
  const bool is_downgrade = has_to_go_down(draft);
  for (const TypedBound& bound : draft.bounds()) {
    if (bound.is_lower) {
      move_lower_bound(draft, bound, precision);
    } else if (is_downgrade || draft.is_too_low(bound)) {
      move_upper_bound(draft, bound);
    }
  }
  return draft.finish();
}

}  // namespace

std::string with_lower_bounds_raised(std::string_view alternative, const Aim& aim) {
  Draft draft(alternative, aim);
  for (const TypedBound& bound : draft.bounds()) {
    // The alternative matches the version already, so no x-range needs to name it.
    if (bound.is_lower && !(bound.is_x_range() && aim.needs_naming())) {
      move_lower_bound(draft, bound, {.is_in_full = true});
    }
  }
  return draft.finish();
}

std::string with_lower_bounds_lowered(std::string_view alternative, const Aim& aim) {
  Draft draft(alternative, aim);
  for (const TypedBound& bound : draft.bounds()) {
    if (draft.is_too_high(bound)) {
      move_lower_bound(draft, bound, {});
    }
  }
  return draft.finish();
}

std::string with_upper_bounds_raised(std::string_view alternative, const Aim& aim) {
  Draft draft(alternative, aim);
  for (const TypedBound& bound : draft.bounds()) {
    if (!bound.is_lower && draft.is_too_low(bound)) {
      move_upper_bound(draft, bound);
    }
  }
  return draft.finish();
}

std::string moved_to_version(std::string_view alternative, const Aim& aim) {
  Draft draft(alternative, aim);
  return moved(draft, {.is_in_full = true});
}

std::string moved_and_rounded(std::string_view alternative, const Aim& aim) {
  Draft draft(alternative, aim);
  return moved(draft, {.last_place = has_to_go_down(draft) ? patch_place : finest_step(draft)});
}

}  // namespace semrange::detail

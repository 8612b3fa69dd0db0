// `>=` and `<=` take the new version, and `>` becomes `>=`. `<` moves past the version by the step
// that its author used: with 4.5.6, `<2.0.0` becomes `<5.0.0`, and `<0.2.0` becomes `<4.6.0`.

#include <algorithm>
#include <optional>

#include "semrange/detail/characters.hpp"
#include "support/text.hpp"
#include "update/form.hpp"

namespace semrange::detail {
namespace {

/// The step of `<` is its last number that is not zero.
std::size_t comparison_step(const Draft& draft, const TypedBound& bound) {
  std::size_t step = bound.last_place();
  const Numbers typed = draft.typed_numbers(bound.partial);
  if (bound.piece.op == Operator::less && typed != Numbers{}) {
    while (typed[step] == 0) {
      --step;
    }
  }
  return step;
}

void move_lower_comparison(Draft& draft, const TypedBound& bound, Precision precision) {
  if (bound.piece.op == Operator::greater) {
    draft.replace({bound.piece.span.offset, 1}, ">=");
  }
  write_lower_bound(draft, bound, precision);
}

std::vector<std::string> typed_identifiers(const Draft& draft, const syntax::Partial& partial) {
  return split_identifiers(unpadded(draft.typed(partial.prerelease)));
}

/// For `>=3.0.0-dev.2.1 <3.0.0-dev.3.0` it is 1: the index of the first identifier in which the
/// bounds differ. There is no such step unless both are prereleases of one version, and differ
/// first in a number.
std::optional<std::size_t> prerelease_step(const Draft& draft, const syntax::Partial& upper) {
  const std::vector<std::string> high = typed_identifiers(draft, upper);
  for (const TypedBound& lower : draft.bounds()) {
    if (lower.is_lower && lower.partial.is_prerelease() &&
        draft.typed_numbers(lower.partial) == draft.typed_numbers(upper)) {
      const std::vector<std::string> low = typed_identifiers(draft, lower.partial);
      const auto [in_low, in_high] =
          std::mismatch(low.begin(), low.end(), high.begin(), high.end());
      if (in_low != low.end() && in_high != high.end() && is_numeric(*in_low) &&
          is_numeric(*in_high)) {
        return static_cast<std::size_t>(in_high - high.begin());
      }
    }
  }
  return std::nullopt;
}

/// For a `<` that is to match only prereleases. `>=3.0.0-dev.2.1 <3.0.0-dev.3.0` and 3.0.0-dev.5.2
/// give `<3.0.0-dev.6.0`. Without such a step, or a number at it, the result is `<3.0.0`.
void move_among_prereleases(Draft& draft, const syntax::Partial& upper) {
  draft.write_numbers(upper, draft.numbers(), patch_place + 1);
  const std::optional<std::size_t> step = prerelease_step(draft, upper);
  const std::vector<std::string> wanted = split_identifiers(draft.aim().version.prerelease());
  if (!step || *step >= wanted.size() || !is_numeric(wanted[*step])) {
    return;
  }
  std::vector<std::string> next = typed_identifiers(draft, upper);
  std::replace_if(next.begin(), next.end(), is_numeric, "0");
  std::copy_n(wanted.begin(), *step, next.begin());
  next[*step] = plus_one(wanted[*step]);
  draft.append('-' + join(next, "."));
}

void move_upper_comparison(Draft& draft, const TypedBound& bound, std::size_t step) {
  const syntax::Partial& partial = bound.partial;
  const bool is_among_prereleases = partial.is_prerelease() && !partial.zero_prerelease;
  if (bound.piece.op == Operator::less_equal) {
    write_inclusive_upper_bound(draft, bound, step);
  } else if (is_among_prereleases && draft.aim().highest.is_prerelease()) {
    move_among_prereleases(draft, partial);
  } else {
    // The author of `<3.0.0-rc.2` was wary of 3.0.0 itself, so 3.0.0 gives `<3.0.1`, not `<4.0.0`.
    if (is_among_prereleases && draft.typed_numbers(partial) == draft.numbers()) {
      step = patch_place;
    }
    draft.write_numbers(partial, bumped(draft.numbers(), step), std::max(partial.given, step + 1));
    draft.append(draft.typed(partial.prerelease) == "0" ? "-0" : "");
  }
}

}  // namespace

const Form comparison_form = {.step = comparison_step,
                              .move_lower = move_lower_comparison,
                              .move_upper = move_upper_comparison};

}  // namespace semrange::detail

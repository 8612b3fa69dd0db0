#include "range/short_plan.hpp"

namespace semrange::detail {

std::optional<ShortPlan::Bound> ShortPlan::shorten(const syntax::Bound& bound) {
  Bound shortened{.numbers = {}, .op = bound.op, .earliest = bound.point.earliest};
  for (std::size_t place = 0; place < shortened.numbers.size(); ++place) {
    const syntax::Number& number = bound.point.numbers[place];
    if (number.digits.length > Digits::most) {
      return std::nullopt;
    }
    shortened.numbers[place] = {Digits(number.digits.offset, number.digits.length),
                                static_cast<std::uint8_t>(number.plus_one)};
  }
  return bound.point.prerelease.length == 0 ? std::optional(shortened) : std::nullopt;
}

std::optional<ShortPlan> ShortPlan::from(const syntax::Plan& plan) {
  if (plan.fault || plan.alternatives.size() != 1) {
    return std::nullopt;
  }
  const std::vector<syntax::Piece>& pieces = plan.alternatives[0].pieces;
  if (pieces.size() > 1 || (pieces.size() == 1 && pieces[0].dropped)) {
    return std::nullopt;
  }
  ShortPlan shortened;
  if (pieces.empty() || pieces[0].bounds.empty()) {
    return shortened;
  }
  // One piece has no repeats to fold, and its lower bound comes first.
  const auto lower = shorten(pieces[0].bounds.front());
  const auto upper = shorten(pieces[0].bounds.back());
  if (!lower || !upper) {
    return std::nullopt;
  }
  const Reach from = reach_of(lower->op, lower->earliest);
  const Reach to = reach_of(upper->op, upper->earliest);
  shortened.bounds_ = {*lower, *upper};
  shortened.count_ = static_cast<std::uint8_t>(pieces[0].bounds.size());
  shortened.reach_ = {from.sets_first, to.sets_end, from.first_is_next, to.end_is_next};
  return shortened;
}

}  // namespace semrange::detail

#include "shape/short_plan.hpp"

namespace semrange::detail {

std::optional<ShortPlan> ShortPlan::from(const syntax::Plan& plan) {
  if (plan.fault || plan.alternatives.size() != 1) {
    return std::nullopt;
  }
  const std::vector<syntax::Piece>& pieces = plan.alternatives[0].pieces;
  ShortPlan shortened;
  if (pieces.empty()) {
    return shortened;
  }
  if (pieces.size() > 1 || pieces[0].dropped || pieces[0].rule == "hyphen") {
    return std::nullopt;
  }
  // One piece has no repeats to fold, and at most one bound on each side.
  for (std::size_t i = 0; i < pieces[0].bounds.size(); ++i) {
    if (!shortened.add(pieces[0].bounds[i], i)) {
      return std::nullopt;
    }
  }
  return shortened;
}

bool ShortPlan::add(const syntax::Bound& bound, std::size_t index) {
  Numbers kept{};
  Numbers added{};
  for (std::size_t place = 0; place < digits_.size(); ++place) {
    const auto& [digits, plus_one] = bound.point.numbers[place];
    if (digits.length > Digits::most) {
      return false;
    }
    if (digits.length > 0) {
      digits_[place] = Digits(digits.offset, digits.length);
      kept[place] = 0xFFFF;
    }
    added[place] = plus_one ? 1 : 0;
  }
  const Derived own{key_of(kept), key_of(added)};
  const Derived next{own.kept, own.added + 1};
  const Reach reach = reach_of(bound.op, bound.point.earliest);
  if (reach.sets_first) {
    first_ = reach.first_is_next ? next : own;
  }
  if (reach.sets_end) {
    end_ = reach.end_is_next ? next : own;
  }
  bounds_.at(index) = own;
  ops_.at(index) = bound.op;
  earliest_.at(index) = bound.point.earliest;
  count_ = static_cast<std::uint8_t>(index + 1);
  return bound.point.prerelease.length == 0;
}

}  // namespace semrange::detail

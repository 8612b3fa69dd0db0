#include "syntax/partial.hpp"

#include <utility>

namespace semrange::syntax {
namespace {

/// The first `count` numbers, and zeros after them.
Point first_of(const Partial& partial, std::size_t count, bool earliest) {
  Point point{.numbers = {}, .prerelease = {}, .earliest = earliest};
  for (std::size_t place = 0; place < count; ++place) {
    point.numbers.at(place).digits = partial.digits.at(place);
  }
  return point;
}

Point first_after(const Partial& partial, std::size_t count, bool earliest) {
  Point point = first_of(partial, count, earliest);
  point.numbers.at(count - 1).plus_one = true;
  return point;
}

Point as_typed(const Partial& partial, bool earliest) {
  Point point = first_of(partial, partial.given, earliest);
  point.prerelease = partial.prerelease;
  return point;
}

}  // namespace

void Bounds::exactly(Operator op, const Partial& partial) {
  if (op == Operator::greater_equal) {
    from(partial);
  } else {
    bounds_.push_back({op, as_typed(partial, false)});
  }
}

void Bounds::from(const Partial& partial) {
  at_least(partial, starts_early() && !partial.is_whole());
}

void Bounds::from_start_of(const Partial& partial) {
  at_least(partial, starts_early() && !partial.is_prerelease());
}

void Bounds::past(const Partial& partial) {
  bounds_.push_back({Operator::greater_equal, first_after(partial, partial.given, starts_early())});
}

void Bounds::before(const Partial& partial) {
  bounds_.push_back({Operator::less, first_of(partial, partial.given, is_modern())});
}

void Bounds::within(const Partial& partial, std::size_t count) {
  if (count > 0) {
    bounds_.push_back({Operator::less, first_after(partial, count, is_modern())});
  }
}

std::vector<Bound> Bounds::take() { return std::exchange(bounds_, {}); }

void Bounds::at_least(const Partial& partial, bool earliest) {
  // npm leaves out a bound at the least version that it would consider.
  const bool least =
      partial.zeros == partial.given &&
      (starts_early() ? earliest || partial.zero_prerelease : !partial.is_prerelease());
  if (!partial.is_any() && !(least && is_modern())) {
    bounds_.push_back({Operator::greater_equal, as_typed(partial, earliest)});
  }
}

}  // namespace semrange::syntax

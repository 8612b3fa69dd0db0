#include "advisory/bounds.hpp"

#include <optional>

#include "version/parts.hpp"
#include "version/successor.hpp"

namespace semrange::notation {

bool starts_after(const Comparator& a, const Comparator& b) {
  if (a.op() == Operator::any || b.op() == Operator::any) {
    return a.op() != Operator::any;
  }
  return a.version() == b.version() ? a.op() > b.op() : a.version() > b.version();
}

bool ends_before(const Comparator& a, const Comparator& b) {
  if (a.op() == Operator::any || b.op() == Operator::any) {
    return a.op() != Operator::any;
  }
  return a.version() == b.version() ? a.op() < b.op() : a.version() < b.version();
}

Bounds bounds_of(const Comparator& comparator) {
  if (comparator.op() == Operator::equal) {
    return {{Operator::greater_equal, comparator.version()},
            {Operator::less_equal, comparator.version()}};
  }
  return comparator.op() > Operator::equal ? Bounds{comparator, {}} : Bounds{{}, comparator};
}

Bounds overlap(const Bounds& a, const Bounds& b) {
  return {starts_after(b.lower, a.lower) ? b.lower : a.lower,
          ends_before(b.upper, a.upper) ? b.upper : a.upper};
}

bool matches_nothing(const Bounds& interval) {
  const auto& [lower, upper] = interval;
  if (lower.op() == Operator::greater) {
    const std::optional<Version> least = detail::successor(lower.version());
    return !least || !upper.contains(*least);
  }
  return !upper.contains(lower.op() == Operator::any ? detail::earliest_of({}) : lower.version());
}

bool is_one_version(const Bounds& interval) {
  return interval.lower.op() != Operator::any && interval.upper.op() != Operator::any &&
         interval.lower.version() == interval.upper.version();
}

}  // namespace semrange::notation

#pragma once

#include <cstddef>
#include <span>

#include "semrange/range.hpp"
#include "version/parts.hpp"

namespace semrange::detail {

using Terms = std::span<const Term>;

inline const RangeData& data_of(const Range& range) { return Access::data(range); }

/// Removes the first comparator set from `terms`, and returns it.
inline Terms take_set(Terms& terms) {
  std::size_t count = 1;
  while (!terms[count - 1].ends_set) {
    ++count;
  }
  const Terms set = terms.first(count);
  terms = terms.subspan(count);
  return set;
}

/// `<2.0.0-0` names a prerelease but admits none, as none comes before `-0`.
inline bool may_admit_prereleases(const Comparator& comparator) {
  return comparator.version().is_prerelease() &&
         !(comparator.op() == Operator::less && comparator.version().prerelease() == "0");
}

/// Which ends of a run of releases a comparator sets, and how far past its own key they lie.
struct Reach {
  bool sets_first = false;
  bool sets_end = false;
  bool first_is_next = false;
  bool end_is_next = false;
};

constexpr Reach reach_of(Operator op, bool is_prerelease) {
  const bool takes_own = op == Operator::less_equal || op == Operator::equal;
  return {.sets_first = op >= Operator::equal,
          .sets_end = op != Operator::any && op <= Operator::equal,
          .first_is_next = op == Operator::greater && !is_prerelease,
          .end_is_next = takes_own && !is_prerelease};
}

}  // namespace semrange::detail

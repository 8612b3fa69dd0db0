#pragma once

#include <cstddef>
#include <span>

#include "semrange/range.hpp"
#include "shape/reach.hpp"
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

}  // namespace semrange::detail

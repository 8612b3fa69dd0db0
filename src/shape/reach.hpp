#pragma once

#include "semrange/comparator.hpp"

namespace semrange::detail {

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

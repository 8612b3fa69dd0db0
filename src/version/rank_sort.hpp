#pragma once

#include <cstddef>
#include <vector>

#include "semrange/detail/rank.hpp"

namespace semrange::detail {

/// Sorting these moves 16 bytes rather than a version. A rank is less than `rank_past_all`.
struct Ranked {
  Rank rank;
  std::size_t position;
};

/// A stable merge sort. `std::stable_sort` branches on each comparison, and mispredicts half.
void sort_by_rank(std::vector<Ranked>& items);

}  // namespace semrange::detail

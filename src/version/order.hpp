#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "semrange/version.hpp"

namespace semrange::detail {

enum class Direction : std::uint8_t { ascending, descending };

/// The positions of the versions in sorted order, by `compare_build` and then by position.
std::vector<std::size_t> sorted_positions(const std::vector<Version>& versions,
                                          Direction direction);

template <class T>
std::vector<T> rearranged(std::vector<T> items, const std::vector<std::size_t>& positions) {
  std::vector<T> result;
  result.reserve(positions.size());
  for (const std::size_t position : positions) {
    result.push_back(std::move(items[position]));
  }
  return result;
}

}  // namespace semrange::detail

#include "version/rank_sort.hpp"

#include <algorithm>
#include <span>

namespace semrange::detail {
namespace {

/// Each item goes to the place that is the number of items before it: 7, 3, 7 go to 1, 0, 2.
void sort_by_counting(std::span<const Ranked> items, Ranked* sorted) {
  for (std::size_t i = 0; i < items.size(); ++i) {
    std::size_t place = 0;
    for (std::size_t other = 0; other < items.size(); ++other) {
      place += static_cast<std::size_t>(items[other].rank < items[i].rank + (other < i ? 1 : 0));
    }
    sorted[place] = items[i];
  }
}

}  // namespace

void sort_by_rank(std::vector<Ranked>& items) {
  std::vector<Ranked> merged(items.size());
  constexpr std::size_t block = 16;
  for (std::size_t at = 0; at < items.size(); at += block) {
    sort_by_counting(std::span(items).subspan(at, std::min(block, items.size() - at)), &merged[at]);
  }
  items.swap(merged);
  for (std::size_t width = block; width < items.size(); width *= 2, items.swap(merged)) {
    for (std::size_t out = 0; out < items.size();) {
      const std::size_t middle = std::min(out + width, items.size());
      const std::size_t end = std::min(middle + width, items.size());
      std::size_t left = out;
      std::size_t right = middle;
      while (out < end) {
        const Rank left_rank = left < middle ? items[left].rank : rank_past_all;
        const Rank right_rank = right < end ? items[right].rank : rank_past_all;
        const auto takes_right = static_cast<std::size_t>(right_rank < left_rank);
        merged[out++] = items[left + ((right - left) & -takes_right)];
        right += takes_right;
        left += 1 - takes_right;
      }
    }
  }
}

}  // namespace semrange::detail

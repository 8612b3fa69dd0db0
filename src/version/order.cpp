#include "version/order.hpp"

#include <algorithm>
#include <span>

#include "version/parts.hpp"

namespace semrange {
namespace detail {
namespace {

/// Sorting these moves 16 bytes rather than a version. A rank is less than `rank_past_all`.
struct Ranked {
  Rank rank;
  std::size_t position;
};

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

/// A stable merge sort. `std::stable_sort` branches on each comparison, and mispredicts half.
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

}  // namespace

std::vector<std::size_t> sorted_positions(const std::vector<Version>& versions,
                                          Direction direction) {
  bool has_builds = false;
  const bool descends = direction == Direction::descending;
  std::vector<Ranked> ranked(versions.size());
  for (std::size_t i = 0; i < versions.size(); ++i) {
    // Descending is ascending read backwards, so equal versions start out backwards too.
    const std::size_t position = descends ? versions.size() - 1 - i : i;
    ranked[i] = {rank_of(versions[position]), position};
    has_builds = has_builds || !versions[position].build().empty();
  }
  sort_by_rank(ranked);
  for (auto first = ranked.begin(); first != ranked.end();) {
    auto end = first + 1;
    if (end != ranked.end() && end->rank == first->rank &&
        (has_builds || needs_text(first->rank))) {
      end = std::find_if(end, ranked.end(),
                         [&](const Ranked& one) { return one.rank != first->rank; });
      std::stable_sort(first, end, [&](const Ranked& a, const Ranked& b) {
        return std::is_lt(compare_build(versions[a.position], versions[b.position]));
      });
    }
    first = end;
  }
  if (descends) {
    std::reverse(ranked.begin(), ranked.end());
  }
  std::vector<std::size_t> positions(ranked.size());
  std::transform(ranked.begin(), ranked.end(), positions.begin(),
                 [](const Ranked& one) { return one.position; });
  return positions;
}

}  // namespace detail

std::vector<Version> sort(std::vector<Version> versions) {
  const auto positions = detail::sorted_positions(versions, detail::Direction::ascending);
  return detail::rearranged(std::move(versions), positions);
}

std::vector<Version> rsort(std::vector<Version> versions) {
  const auto positions = detail::sorted_positions(versions, detail::Direction::descending);
  return detail::rearranged(std::move(versions), positions);
}

}  // namespace semrange

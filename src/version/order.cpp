#include "version/order.hpp"

#include <algorithm>

#include "version/parts.hpp"

namespace semrange {
namespace detail {
namespace {

/// Sorting these moves less than a version, and compares no text.
struct Ranked {
  Rank rank;
  std::size_t position;
};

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
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const Ranked& a, const Ranked& b) { return a.rank < b.rank; });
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

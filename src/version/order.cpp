#include "version/order.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "version/parts.hpp"

namespace semrange {
namespace detail {
namespace {

/// Sorting these moves less than a version, and compares no text.
struct Ranked {
  Rank rank;
  std::size_t position;
};

/// A stable radix sort, which visits only the bits in which ranks differ. Real versions differ in
/// few, and a sort that compares would mispredict every other branch.
void sort_by_rank(std::vector<Ranked>& items) {
  std::vector<Ranked> sorted(items.size());
  std::array<std::size_t, 256> starts{};
  for (const auto number : {&Rank::patch_and_tier, &Rank::minor, &Rank::major}) {
    std::uint64_t differing = 0;
    for (const Ranked& item : items) {
      differing |= item.rank.*number ^ items[0].rank.*number;
    }
    for (unsigned shift = 0; differing >> shift != 0; shift += 8) {
      const std::size_t mask = differing >> shift & 0xFFU;
      const auto start_of = [&](const Ranked& item) -> std::size_t& {
        return starts[item.rank.*number >> shift & mask];
      };
      std::size_t* const end = std::fill_n(starts.data(), mask + 1, 0);
      for (const Ranked& item : items) {
        ++start_of(item);
      }
      std::exclusive_scan(starts.data(), end, starts.data(), std::size_t{0});
      for (const Ranked& item : items) {
        sorted[start_of(item)++] = item;
      }
      items.swap(sorted);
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
    const auto end = std::find_if(first + 1, ranked.end(),
                                  [&](const Ranked& one) { return one.rank != first->rank; });
    if (end - first > 1 && (has_builds || needs_text(first->rank))) {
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

#include "version/order.hpp"

#include <algorithm>

#include "semrange/detail/key.hpp"
#include "version/parts.hpp"
#include "version/rank_sort.hpp"

namespace semrange {
namespace detail {
namespace {

/// Among versions of the same numbers, only plain releases are equal without a closer look.
enum Tier : Key { prerelease_tier, plain_tier, build_tier };
constexpr unsigned tier_bits = 2;

bool has_rank(const Version& version) {
  return has_key(numbers_of(version)) && key_of(numbers_of(version)) <= key_past_all >> tier_bits;
}

Key rank_of(const Version& version) {
  const Tier release_tier = version.build().empty() ? plain_tier : build_tier;
  return key_of(numbers_of(version)) << tier_bits |
         (version.is_prerelease() ? prerelease_tier : release_tier);
}

}  // namespace

std::vector<std::size_t> sorted_positions(const std::vector<Version>& versions,
                                          Direction direction) {
  const bool ranks_fit = std::all_of(versions.begin(), versions.end(), has_rank);
  const bool descends = direction == Direction::descending;
  std::vector<Ranked> ranked(versions.size());
  for (std::size_t i = 0; i < versions.size(); ++i) {
    // Descending is ascending read backwards, so equal versions start out backwards too.
    const std::size_t position = descends ? versions.size() - 1 - i : i;
    ranked[i] = {ranks_fit ? rank_of(versions[position]) : 0, position};
  }
  sort_by_rank(ranked);
  for (auto first = ranked.begin(); first != ranked.end();) {
    auto end = first + 1;
    if (first->rank % (1U << tier_bits) != plain_tier) {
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

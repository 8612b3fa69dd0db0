#include "version/order.hpp"

#include <algorithm>

#include "semrange/detail/key.hpp"
#include "version/parts.hpp"

namespace semrange {
namespace detail {
namespace {

/// Sorting these touches a version only on a tie, and moves 16 bytes rather than a version.
struct Ranked {
  Key rank;
  std::size_t position;
};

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
  std::vector<Ranked> ranked(versions.size());
  for (std::size_t i = 0; i < versions.size(); ++i) {
    ranked[i] = {ranks_fit ? rank_of(versions[i]) : 0, i};
  }
  const auto less = [&](const Ranked& a, const Ranked& b) {
    if (a.rank != b.rank || a.rank % (1U << tier_bits) == plain_tier) {
      return a.rank < b.rank;
    }
    return std::is_lt(compare_build(versions[a.position], versions[b.position]));
  };
  if (direction == Direction::ascending) {
    std::stable_sort(ranked.begin(), ranked.end(), less);
  } else {
    std::stable_sort(ranked.rbegin(), ranked.rend(), less);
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

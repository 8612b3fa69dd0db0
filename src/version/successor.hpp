#pragma once

// Versions are discrete: each has a next one, but for the very last.

#include <optional>

#include "semrange/detail/rank.hpp"
#include "semrange/version.hpp"

namespace semrange::detail {

/// The least version after this one: 1.0.0-a.0 after 1.0.0-a, and 1.0.1-0 after 1.0.0.
std::optional<Version> successor(const Version& version);

/// The least release with greater numbers than the rank has. After the last it is `rank_past_all`.
constexpr Rank release_after(const Rank& rank) {
  const auto [major, minor, patch] = numbers_in(rank);
  return rank_of(patch < max_number   ? Numbers{major, minor, patch + 1}
                 : minor < max_number ? Numbers{major, minor + 1, 0}
                                      : Numbers{major + 1, 0, 0},
                 release_tier);
}

/// The greatest release with lesser numbers than these, which must not be 0.0.0.
Version release_before(Numbers numbers);

}  // namespace semrange::detail

#pragma once

// Taking versions apart and putting them together.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/detail/rank.hpp"
#include "semrange/version.hpp"
#include "version/access.hpp"

namespace semrange::detail {

inline const Numbers& numbers_of(const Version& version) { return Access::numbers(version); }

constexpr Tier tier_for(std::string_view prerelease) {
  return prerelease.empty() ? release_tier : prerelease == "0" ? earliest_tier : prerelease_tier;
}

inline Rank rank_of(const Version& version) {
  return rank_of(numbers_of(version), tier_for(version.prerelease()));
}

inline Version make_version(const Numbers& numbers) {
  return Access::make<Version>(numbers, Qualifier());
}

/// The least version with these numbers: the prerelease `-0`.
inline Version earliest_of(const Numbers& numbers) {
  return Access::make<Version>(numbers, Qualifier::in_literal("0", ""));
}

/// The caller vouches that the parts are valid and within the limits.
inline Version make_version(const Numbers& numbers, std::string_view prerelease,
                            std::string_view build = {}) {
  return Access::make<Version>(numbers, Qualifier(prerelease, build));
}

// Why a version is refused, alone or inside a range.
Error leading_zero(std::size_t offset);
Error number_too_large(std::size_t offset);
Error version_too_long(std::size_t offset);

/// Checks the parts against the limits, and drops the padding of numbers in the prerelease.
Result<Version> checked_version(const Numbers& numbers, std::string_view prerelease = {},
                                std::string_view build = {});

/// The length of `major.minor.patch`.
std::size_t printed_length(const Numbers& numbers);

/// The version as node-semver prints it.
std::string without_build(const Version& version);

std::vector<std::string> split_identifiers(std::string_view dotted);

/// `1.2` gives `1.2.0`. A text with more than digits and dots stays as it is.
std::string with_three_numbers(std::string_view partial);

/// `rc.01` gives `rc.1`.
std::string unpadded(std::string_view dotted);

/// Adds one to a decimal number of any length.
std::string plus_one(std::string digits);

/// The number at `place` goes up by one, and those after it become zero.
constexpr Numbers bumped(Numbers numbers, std::size_t place) {
  ++numbers[place];
  while (++place < numbers.size()) {
    numbers[place] = 0;
  }
  return numbers;
}

}  // namespace semrange::detail

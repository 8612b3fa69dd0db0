#include "programs/semver/version_list.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "io/display.hpp"

namespace semrange::tools {
namespace {

using Numbers = std::array<std::uint64_t, 3>;

Numbers numbers_of(const Version& version) {
  return {version.major(), version.minor(), version.patch()};
}

std::uint64_t packed(const Numbers& numbers) {
  return numbers[0] << 48U | numbers[1] << 32U | numbers[2];
}

Numbers unpacked(std::uint64_t bits) {
  return {bits >> 48U, bits >> 32U & 0xFFFFU, bits & 0xFFFFFFFFU};
}

std::string text_of(const Numbers& numbers) {
  return std::to_string(numbers[0]) + '.' + std::to_string(numbers[1]) + '.' +
         std::to_string(numbers[2]);
}

}  // namespace

void VersionList::add(const Version& version) {
  const Numbers numbers = numbers_of(version);
  if (!version.is_prerelease() && unpacked(packed(numbers)) == numbers) {
    releases_.push_back(packed(numbers));
  } else {
    others_.push_back(version);
  }
}

void VersionList::for_each_sorted(bool descends, const std::function<void(std::string_view)>& use) {
  std::sort(releases_.begin(), releases_.end());
  if (descends) {
    std::reverse(releases_.begin(), releases_.end());
  }
  others_ = descends ? rsort(std::move(others_)) : sort(std::move(others_));
  auto other = others_.begin();
  for (const std::uint64_t bits : releases_) {
    const Numbers release = unpacked(bits);
    // Another version with the same numbers is a prerelease, and so the lesser.
    for (; other != others_.end() && (numbers_of(*other) <= release) != descends; ++other) {
      use(without_build(*other));
    }
    use(text_of(release));
  }
  for (; other != others_.end(); ++other) {
    use(without_build(*other));
  }
}

}  // namespace semrange::tools

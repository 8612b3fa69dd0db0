#include "version/parts.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/text.hpp"
#include "version/refusals.hpp"

namespace semrange::detail {
namespace {

std::size_t length_with_mark(std::string_view part) { return part.empty() ? 0 : part.size() + 1; }

}  // namespace

Rank wide_rank_of(const Numbers& numbers) {
  constexpr std::uint64_t spare = 1U << 14U;
  constexpr std::uint64_t spare_in_patch = 1U << 31U;
  return rank_of(numbers[0] >= spare   ? Numbers{spare, 0, 0}
                 : numbers[1] >= spare ? Numbers{numbers[0], spare, 0}
                                       : Numbers{numbers[0], numbers[1], spare_in_patch},
                 wide_tier);
}

Result<Version> checked_version(const Numbers& numbers, std::string_view prerelease,
                                std::string_view build) {
  if (*std::max_element(numbers.begin(), numbers.end()) > max_number) {
    return number_too_large(0);
  }
  if (has_padding(prerelease)) {
    return checked_version(numbers, unpadded(prerelease), build);
  }
  if (printed_length(numbers) + length_with_mark(prerelease) + length_with_mark(build) >
      max_version_length) {
    return version_too_long(0);
  }
  return make_version(numbers, prerelease, build);
}

std::size_t printed_length(const Numbers& numbers) {
  std::size_t length = std::string_view("0.0.0").size();
  for (std::uint64_t number : numbers) {
    for (; number >= 10; number /= 10) {
      ++length;
    }
  }
  return length;
}

std::string without_build(const Version& version) {
  std::array<char, 3 * std::string_view("9007199254740991.").size()> digits;
  char* end = digits.data();
  for (const std::uint64_t number : numbers_of(version)) {
    end = std::to_chars(end, &digits.back(), number).ptr;
    *end++ = '.';
  }
  std::string text(digits.data(), end - 1);
  if (version.is_prerelease()) {
    text.append(1, '-').append(version.prerelease());
  }
  return text;
}

std::vector<std::string> split_identifiers(std::string_view dotted) {
  std::vector<std::string> identifiers;
  while (!dotted.empty()) {
    identifiers.emplace_back(take_identifier(dotted));
  }
  return identifiers;
}

std::string join_identifiers(const std::vector<std::string>& identifiers) {
  return join(identifiers, ".");
}

bool has_padding(std::string_view dotted) {
  while (!dotted.empty()) {
    if (is_padded_number(take_identifier(dotted))) {
      return true;
    }
  }
  return false;
}

std::string unpadded(std::string_view dotted) {
  std::string text;
  while (!dotted.empty()) {
    const std::size_t before = dotted.size();
    const std::string_view identifier = take_identifier(dotted);
    text += is_numeric(identifier) ? without_padding(identifier) : identifier;
    text.append(before - dotted.size() - identifier.size(), '.');
  }
  return text;
}

std::string plus_one(std::string digits) {
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    if (*digit != '9') {
      ++*digit;
      return digits;
    }
    *digit = '0';
  }
  return '1' + digits;
}

}  // namespace semrange::detail

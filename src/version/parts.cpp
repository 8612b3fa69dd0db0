#include "version/parts.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/messages.hpp"

namespace semrange::detail {

void Qualifier::set(std::string_view prerelease, std::string_view build) {
  char* out = room_for(prerelease.size(), build.size());
  out = std::copy(prerelease.begin(), prerelease.end(), out);
  if (!build.empty()) {
    *out = '+';
    std::copy(build.begin(), build.end(), out + 1);
  }
}

const char* Qualifier::duplicate(std::string_view text) {
  char* copy = new char[text.size()];
  std::copy(text.begin(), text.end(), copy);
  return copy;
}

void Qualifier::discard(const char* text) { delete[] text; }

Error leading_zero(std::size_t offset) {
  return malformed(offset, "a number may not have leading zeros");
}

Error number_too_large(std::size_t offset) {
  return make_error(ErrorKind::too_large, offset,
                    "a number may be at most " + std::to_string(max_number) + " (2^53-1)");
}

Error version_too_long(std::size_t offset) {
  return make_error(
      ErrorKind::too_long, offset,
      "a version may be at most " + std::to_string(max_version_length) + " characters long");
}

Result<Version> checked_version(const Numbers& numbers, std::string_view prerelease,
                                std::string_view build) {
  if (*std::max_element(numbers.begin(), numbers.end()) > max_number) {
    return number_too_large(0);
  }
  const std::string plain = unpadded(prerelease);
  const auto with_mark = [](std::string_view part) { return part.empty() ? 0 : part.size() + 1; };
  if (printed_length(numbers) + with_mark(plain) + with_mark(build) > max_version_length) {
    return version_too_long(0);
  }
  return make_version(numbers, plain, build);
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

std::string with_three_numbers(std::string_view partial) {
  std::string whole(partial);
  if (!whole.empty() && whole.find_first_not_of("0123456789.") == std::string::npos) {
    for (auto dots = std::count(whole.begin(), whole.end(), '.'); dots < 2; ++dots) {
      whole += ".0";
    }
  }
  return whole;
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

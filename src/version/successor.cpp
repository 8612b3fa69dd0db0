#include "version/successor.hpp"

#include <string>
#include <vector>

#include "version/parts.hpp"

namespace semrange::detail {
namespace {

constexpr std::string_view alphabet =
    "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/// The next identifier of at most `room` characters, if there is one.
std::optional<std::string> next_identifier(std::string identifier, std::size_t room) {
  if (is_numeric(identifier)) {
    identifier = plus_one(identifier);
    return identifier.size() <= room ? identifier : "-";
  }
  // Words are in the order of a dictionary, in which texts of only digits do not count.
  do {
    if (identifier.size() < room) {
      identifier += alphabet.front();
      continue;
    }
    identifier.erase(identifier.find_last_not_of(alphabet.back()) + 1);
    if (identifier.empty()) {
      return std::nullopt;
    }
    identifier.back() = alphabet[alphabet.find(identifier.back()) + 1];
  } while (is_numeric(identifier));
  return identifier;
}

/// The next prerelease of at most `room` characters, or nothing after the last.
std::string next_prerelease(std::string_view prerelease, std::size_t room) {
  if (prerelease.size() + 2 <= room) {
    return std::string(prerelease) + ".0";
  }
  // At the length limit nothing can be appended, so an identifier has to step.
  while (true) {
    const std::size_t start = prerelease.rfind('.') + 1;
    if (const auto next = next_identifier(std::string(prerelease.substr(start)), room - start)) {
      return std::string(prerelease.substr(0, start)) + *next;
    }
    if (start == 0) {
      return "";
    }
    prerelease = prerelease.substr(0, start - 1);
  }
}

}  // namespace

std::optional<Version> successor(const Version& version) {
  const Numbers& numbers = numbers_of(version);
  if (version.is_prerelease()) {
    const std::size_t room = max_version_length - printed_length(numbers) - 1;
    return make_version(numbers, next_prerelease(version.prerelease(), room));
  }
  const Rank next = release_after(rank_of(version));
  return next == rank_past_all ? std::nullopt : std::optional(earliest_of(numbers_in(next)));
}

Version release_before(Numbers numbers) {
  std::size_t place = numbers.size() - 1;
  for (; place > 0 && numbers[place] == 0; --place) {
    numbers[place] = max_number;
  }
  --numbers[place];
  return make_version(numbers);
}

}  // namespace semrange::detail

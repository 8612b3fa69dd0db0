#include "semrange/release.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "support/messages.hpp"
#include "support/text.hpp"
#include "version/parts.hpp"

namespace semrange {
namespace {

using detail::Numbers;
using detail::numbers_of;
using Identifiers = std::vector<std::string>;

constexpr std::array<std::string_view, 8> level_names = {
    "major", "premajor", "minor", "preminor", "patch", "prepatch", "prerelease", "release"};

// The first six levels are a pair for each of the three numbers.
std::size_t place_of(Level level) { return static_cast<std::size_t>(level) / 2; }
Level level_at(std::size_t place, bool pre) {
  return static_cast<Level>(place * 2 + (pre ? 1 : 0));
}

/// The coarsest place at which these numbers can be a step: 1.2.0 is a minor version.
std::size_t step_place(const Numbers& numbers) {
  return numbers[2] != 0 ? 2 : numbers[1] != 0 ? 1 : 0;
}

Error impossible(std::string message) {
  return detail::make_error(ErrorKind::invalid_argument, 0, std::move(message));
}

bool is_prerelease_text(const std::string& text) {
  const auto version = Version::parse("0.0.0-" + text);
  return version && version->prerelease() == text;
}

Identifiers first_of_series(Identifiers name, Base base) {
  if (base != Base::none) {
    name.emplace_back(base == Base::one ? "1" : "0");
  }
  return name;
}

bool is_in_series(const Identifiers& prerelease, const Identifiers& name) {
  return prerelease.size() > name.size() &&
         std::equal(name.begin(), name.end(), prerelease.begin()) &&
         detail::is_numeric(prerelease[name.size()]);
}

/// The prerelease after `current`, which is empty for the first one of these numbers.
Result<Version> next_prerelease(const Numbers& numbers, std::string_view current,
                                const PrereleaseName& name) {
  if (name.identifier.empty() && name.base == Base::none) {
    return impossible("a prerelease without a number needs an identifier");
  }
  if (!name.identifier.empty() && !is_prerelease_text(name.identifier)) {
    return impossible(quote(name.identifier) + " is not a valid prerelease identifier");
  }
  Identifiers next = detail::split_identifiers(current);
  const auto counter = std::find_if(next.rbegin(), next.rend(), detail::is_numeric);
  if (counter != next.rend()) {
    *counter = detail::plus_one(*counter);
  } else if (name.base == Base::none && name.identifier == current) {
    return impossible("the prerelease is " + quote(current) + " already");
  } else {
    next = first_of_series(next, name.base);
  }
  const Identifiers series = detail::split_identifiers(name.identifier);
  if (!series.empty() && !is_in_series(next, series)) {
    next = first_of_series(series, name.base);
  }
  return detail::checked_version(numbers, detail::join(next, "."));
}

}  // namespace

std::string_view to_string(Level level) { return level_names.at(static_cast<std::size_t>(level)); }

Result<Level> parse_level(std::string_view name) {
  const auto found = std::find(level_names.begin(), level_names.end(), name);
  if (found == level_names.end()) {
    return impossible(quote(name) + " is not a level; the levels are " +
                      detail::join({level_names.begin(), level_names.end()}, ", "));
  }
  return static_cast<Level>(found - level_names.begin());
}

Result<Version> inc(const Version& version, Level level, const PrereleaseName& name) {
  const Numbers& numbers = numbers_of(version);
  switch (level) {
    case Level::major:
    case Level::minor:
    case Level::patch: {
      // 2.0.0-rc is on its way to a major version, so releasing it is the step.
      const bool under_way = version.is_prerelease() && step_place(numbers) <= place_of(level);
      return detail::checked_version(under_way ? numbers
                                               : detail::bumped(numbers, place_of(level)));
    }
    case Level::prerelease:
      return version.is_prerelease() ? next_prerelease(numbers, version.prerelease(), name)
                                     : inc(version, Level::prepatch, name);
    case Level::release:
      if (!version.is_prerelease()) {
        return impossible(version.to_string() + " is not a prerelease");
      }
      return detail::make_version(numbers);
    default: return next_prerelease(detail::bumped(numbers, place_of(level)), "", name);
  }
}

Result<Version> truncate(const Version& version, Level level) {
  const Numbers& numbers = numbers_of(version);
  switch (level) {
    case Level::major: return detail::make_version({numbers[0], 0, 0});
    case Level::minor: return detail::make_version({numbers[0], numbers[1], 0});
    case Level::patch: return detail::make_version(numbers);
    case Level::release: return impossible("'release' is a level for inc, not for truncate");
    default: return detail::make_version(numbers, version.prerelease());
  }
}

std::optional<Level> diff(const Version& a, const Version& b) {
  if (a == b) {
    return std::nullopt;
  }
  const auto [low, high] = std::minmax(a, b);
  const Numbers& from = numbers_of(low);
  const Numbers& to = numbers_of(high);
  // Leaving a prerelease completes the step that it was on its way to.
  if (low.is_prerelease() && !high.is_prerelease() && (from == to || step_place(from) == 0)) {
    return level_at(step_place(from), false);
  }
  if (from == to) {
    return Level::prerelease;
  }
  const auto place = std::mismatch(from.begin(), from.end(), to.begin()).first - from.begin();
  return level_at(static_cast<std::size_t>(place), high.is_prerelease());
}

}  // namespace semrange

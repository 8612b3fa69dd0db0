#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "semrange/version.hpp"

namespace semrange {

/// A kind of change from one version to the next.
enum class Level : std::uint8_t {
  major,       ///< 1.2.3 to 2.0.0
  premajor,    ///< 1.2.3 to 2.0.0-0
  minor,       ///< 1.2.3 to 1.3.0
  preminor,    ///< 1.2.3 to 1.3.0-0
  patch,       ///< 1.2.3 to 1.2.4
  prepatch,    ///< 1.2.3 to 1.2.4-0
  prerelease,  ///< 1.2.4-0 to 1.2.4-1
  release,     ///< 1.2.4-1 to 1.2.4
};

/// The level's name, as node-semver spells it.
[[nodiscard]] SEMRANGE_API std::string_view to_string(Level level);

/// The level of that name.
SEMRANGE_API Result<Level> parse_level(std::string_view name);

/// The number that a new prerelease starts from.
enum class Base : std::uint8_t {
  zero,  ///< `beta.0`
  one,   ///< `beta.1`
  none,  ///< `beta`
};

/// How `inc` names a prerelease: `{.identifier = "beta", .base = Base::one}`.
struct PrereleaseName {
  std::string identifier{};  ///< What comes before the number, if anything.
  Base base = Base::zero;    ///< The first number.
};

/// The next version at that level, without build metadata. 1.2.3 at `Level::minor` gives 1.3.0.
SEMRANGE_API Result<Version> inc(const Version& version, Level level,
                                 const PrereleaseName& name = {});

/// Drops the parts that come after the level. 1.2.3-rc.1 at `Level::minor` gives 1.2.0.
SEMRANGE_API Result<Version> truncate(const Version& version, Level level);

/// The level at which two versions differ, or nothing if they are equal.
[[nodiscard]] SEMRANGE_API std::optional<Level> diff(const Version& a, const Version& b);

/// Finds a version in any text: `v3.4 replaces v3.3.1` gives 3.4.0.
SEMRANGE_API Result<Version> coerce(std::string_view text, Options options = {});

}  // namespace semrange

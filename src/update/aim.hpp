#pragma once

#include <cstddef>

#include "semrange/version.hpp"

namespace semrange::detail {

/// What an edited alternative has to match.
struct Aim {
  const Version& version;
  /// The upper bounds must let this through too. It is `version`, or the release that follows a
  /// prerelease: 2.0.0 for 2.0.0-rc.1.
  Version highest;
  Options options;
  /// The leftmost number that an upper bound may move by, counted from 0 for the major version.
  /// For 4.5.6, `<2.0.0` becomes `<5.0.0` at 0, `<4.6.0` at 1 and `<4.5.7` at 2.
  std::size_t coarsest_step = 0;

  /// npm keeps a prerelease out unless a comparator names a prerelease of the same numbers.
  [[nodiscard]] bool needs_naming() const {
    return version.is_prerelease() && !options.include_prerelease;
  }
};

}  // namespace semrange::detail

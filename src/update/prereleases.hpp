#pragma once

// What an update to a prerelease has to match, beside the prerelease itself.

#include "semrange/range.hpp"

namespace semrange::detail {

/// Whether it is a prerelease of 0.0.0. Projects publish builds of single commits under such
/// versions, so a snapshot sorts before every release but is not older than them.
bool is_snapshot(const Version& version);

/// The highest version that an alternative must match once it is moved to `version`. That is the
/// release that follows a prerelease, if the alternative matches releases and is not one exact
/// version. Otherwise it is `version`.
Version highest_to_match(const Version& version, const Range& alternative);

/// Whether the alternative matches only prereleases, and `version` is a prerelease of other
/// numbers.
bool is_other_series(const Version& version, const Range& alternative);

}  // namespace semrange::detail

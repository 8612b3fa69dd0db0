#pragma once

// Versions are discrete: each has a next one, but for the very last.

#include <optional>

#include "semrange/version.hpp"

namespace semrange::detail {

/// The least version after this one: 1.0.0-a.0 after 1.0.0-a, and 1.0.1-0 after 1.0.0.
std::optional<Version> successor(const Version& version);

/// The greatest release with lesser numbers than these, which must not be 0.0.0.
Version release_before(Numbers numbers);

}  // namespace semrange::detail

#pragma once

// The sentences of `shows` that many cases share, or that are made from a case.

#include <string>

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

inline constexpr const char* prerelease_rule =
    "A prerelease matches only if a comparator of the same alternative names a prerelease with the "
    "same major, minor and patch numbers.";

inline constexpr const char* prerelease_rule_is_off =
    "With includePrerelease, a prerelease matches if it passes the bounds, even if no comparator "
    "names a prerelease.";

/// Why edition 7 differs from the tables of the specification.
inline constexpr const char* rule_of_later_releases =
    "Unlike the specification, npm writes `-0` on the bounds that it works out, and with "
    "includePrerelease also on the start of a hyphen range. That keeps the prereleases of a bound "
    "on the same side as their release.";

/// The rule for a range that is one hyphen range, or one version with or without an operator.
std::string rule_of(const std::string& range);

/// The rule by which npm reads a range that the BNF does not have.
std::string rule_beyond_the_bnf(const std::string& range);

/// A space and a sentence on what the rule means for this very case, or nothing.
std::string details_of(const Case& one);

}  // namespace semrange::tools

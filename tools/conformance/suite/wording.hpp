#pragma once

// The rules that cases in several files share, and what `shows` adds about a single case.

#include <string>

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

inline const SuiteRule three_numbers_rule{"three-numbers",
                                          "A version is three numbers with dots between them."};

inline const SuiteRule lone_hyphen_rule{
    "loose-lone-hyphen",
    "With loose, a hyphen with nothing after it is itself the identifier of the prerelease."};

inline const SuiteRule invalid_version_rule{
    "invalid-version",
    "For a text that is not a valid version, satisfies gives false, not an error."};

inline const SuiteRule all_and_any_rule{
    "all-and-any", "A version matches if it passes every comparator of at least one alternative."};

inline const SuiteRule prerelease_rule{
    "prerelease-rule",
    "A prerelease that passes the bounds matches if, and only if, a comparator of the same "
    "alternative names a prerelease with the same major, minor and patch numbers."};

inline const SuiteRule prerelease_rule_is_off{
    "include-prerelease",
    "With includePrerelease, a prerelease matches if it passes the bounds, even if no comparator "
    "names a prerelease."};

/// Why edition 7 differs from the tables of the specification.
inline constexpr const char* rule_of_later_releases =
    "Unlike the specification, npm writes `-0` on the bounds that it works out, and with "
    "includePrerelease also on the start of a hyphen range. That keeps the prereleases of a bound "
    "on the same side as their release.";

/// The words of the rule by which npm reads a range that the BNF does not have.
std::string rule_beyond_the_bnf(const std::string& range);

/// The id for a case that was made from the BNF. Where a case that is written out tests the same
/// rule, the two have the same id.
std::string id_of_made_case(const Case& one);

/// The id of the rule that a text breaks, if the text is no range.
std::string id_of_mistake(const std::string& text);

/// A space and a sentence or two on what decides this very case, or nothing.
std::string details_of(const Case& one);

}  // namespace semrange::tools

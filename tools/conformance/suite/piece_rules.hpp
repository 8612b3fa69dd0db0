#pragma once

// The rules of a piece, which is one hyphen range, or one version with or without an operator.

#include <string>

#include "conformance/suite/suite_rule.hpp"
#include "semrange/options.hpp"

namespace semrange::tools {

/// The rule for the whole piece.
SuiteRule rule_of(const std::string& piece);

/// The rule that decides whether the version matches. Where the piece has two bounds, that is the
/// rule of the bound which the version fails or lies at.
SuiteRule rule_at(const std::string& piece, const std::string& version, Options options);

}  // namespace semrange::tools

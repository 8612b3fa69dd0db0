#pragma once

#include "conformance/suite/suite_rule.hpp"
#include "semrange/version.hpp"

namespace semrange::tools {

/// The step of SemVer's precedence that decides between two versions.
SuiteRule order_rule(const Version& a, const Version& b);

}  // namespace semrange::tools

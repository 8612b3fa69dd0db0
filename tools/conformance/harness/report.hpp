#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "conformance/harness/findings.hpp"

namespace semrange::tools {

/// The new differences in groups, with the most harmful on the first screen.
std::string text_report(const Findings& findings);
std::string junit_report(const Findings& findings);
std::string json_report(const Findings& findings);

/// The differences in a JSON report, or in what a person has kept of one. Throws `Failure`.
std::vector<KnownDifference> read_known(std::string_view text);

}  // namespace semrange::tools

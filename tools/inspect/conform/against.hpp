#pragma once

#include <chrono>
#include <string>

#include "inspect/conform/cases.hpp"

namespace semrange::tools {

/// Runs the suite on a command, and prints the differences by rule. True if there are none.
bool run_against(const Suite& suite, const std::string& command, std::chrono::seconds patience);

}  // namespace semrange::tools

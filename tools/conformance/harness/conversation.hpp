#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace semrange::tools {

/// Runs a shell command, sends it the requests, and returns one line of reply for each.
/// Throws `Failure` if it ends early, or is silent for longer than `patience`.
std::vector<std::string> converse(const std::string& command,
                                  const std::vector<std::string>& requests,
                                  std::chrono::seconds patience);

}  // namespace semrange::tools

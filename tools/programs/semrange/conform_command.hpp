#pragma once

#include <optional>
#include <string>

namespace semrange::tools {

struct ConformRequest {
  std::optional<std::string> bnf_path;
  std::optional<std::string> command;
  bool print_cases = false;
  unsigned seed = 1;
  int timeout_seconds = 10;
};

int run_conform(const ConformRequest& request);

}  // namespace semrange::tools

#pragma once

#include <optional>
#include <string>
#include <vector>

namespace semrange::tools {

struct ConformRequest {
  std::optional<std::string> bnf_path;
  std::vector<std::string> languages;
  bool wants_inside = false;
  std::optional<std::string> command;
  std::optional<std::string> known_path;
  std::string format = "text";
  bool print_cases = false;
  std::string level = "npm";
  std::optional<unsigned> seed;
  unsigned timeout_seconds = 10;
};

int run_conform(const ConformRequest& request);

}  // namespace semrange::tools

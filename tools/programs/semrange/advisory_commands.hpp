#pragma once

#include <optional>
#include <string>
#include <vector>

namespace semrange::tools {

struct AdvisoryRequest {
  std::string advisory;
  std::optional<std::string> package;
  std::string notation;               ///< For `convert`.
  std::vector<std::string> versions;  ///< For `affected`.
};

int run_convert(const AdvisoryRequest& request);
int run_affected(const AdvisoryRequest& request);

}  // namespace semrange::tools

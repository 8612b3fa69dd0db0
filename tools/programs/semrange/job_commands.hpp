#pragma once

// The subcommands for updaters and scanners.

#include <optional>
#include <string>
#include <vector>

#include "semrange/options.hpp"

namespace semrange::tools {

struct UpdateRequest {
  std::string range;
  std::string version;
  std::string strategy = "bump";
};

struct AdvisoryRequest {
  std::string advisory;
  std::optional<std::string> package;
  std::string notation;               ///< For `convert`.
  std::vector<std::string> versions;  ///< For `affected`.
};

int run_update(const UpdateRequest& request, Options options);
int run_convert(const AdvisoryRequest& request);
int run_affected(const AdvisoryRequest& request);

}  // namespace semrange::tools

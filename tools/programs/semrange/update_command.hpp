#pragma once

#include <string>

#include "semrange/options.hpp"

namespace semrange::tools {

struct UpdateRequest {
  std::string range;
  std::string version;
  std::string strategy = "bump";
};

int run_update(const UpdateRequest& request, Options options);

}  // namespace semrange::tools

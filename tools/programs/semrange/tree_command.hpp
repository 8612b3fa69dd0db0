#pragma once

#include <string>

namespace semrange::tools {

struct TreeRequest {
  std::string range;
  std::string grammar = "strict";
  std::string format = "text";
};

int run_tree(const TreeRequest& request);

}  // namespace semrange::tools

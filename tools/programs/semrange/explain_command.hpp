#pragma once

#include <string>
#include <vector>

#include "semrange/options.hpp"

namespace semrange::tools {

struct ExplainRequest {
  std::string range;
  std::vector<std::string> versions;
  bool as_json = false;
  bool as_html = false;
};

int run_explain(const ExplainRequest& request, Options options);

}  // namespace semrange::tools

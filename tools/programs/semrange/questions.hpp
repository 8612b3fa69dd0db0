#pragma once

// The subcommands that take a few operands and print one line.

#include <string>
#include <vector>

#include "semrange/options.hpp"

namespace semrange::tools {

struct Operands {
  std::vector<std::string> texts;
  Options options;
};

struct Question {
  const char* name;
  std::vector<const char*> operands;
  const char* summary;
  const char* example;
  int (*answer)(const Operands&);
};

const std::vector<Question>& questions();

}  // namespace semrange::tools

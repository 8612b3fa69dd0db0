#pragma once

// The subcommands that take a few operands and print one line.

#include <string>
#include <vector>

#include "semrange/options.hpp"

namespace semrange::tools {

struct Operands {
  std::vector<std::string> texts;
  std::vector<std::string> list;  ///< For a question that takes any number of ranges.
  Options options;
};

struct Question {
  const char* group;  ///< Its heading in the help.
  const char* name;
  std::vector<const char*> operands;  ///< None for any number of ranges.
  const char* summary;
  const char* example;
  int (*answer)(const Operands&);
};

const std::vector<Question>& questions();

}  // namespace semrange::tools

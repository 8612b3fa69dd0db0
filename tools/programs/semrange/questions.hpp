#pragma once

// The subcommands that take a few operands and print one line. Each is one row of a table.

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
  const char* name;
  std::vector<const char*> operands;  ///< Empty for any number of ranges.
  const char* summary;
  const char* example;
  int (*answer)(const Operands&);
  const char* details = "";
  const char* family = "";
};

/// The questions about ranges whose answer is yes or no.
const std::vector<Question>& range_questions();
const std::vector<Question>& range_computations();
const std::vector<Question>& version_questions();

}  // namespace semrange::tools

#pragma once

// The subcommands that take a few operands and print one line. Each is one row of a table.

#include <string>
#include <vector>

#include "semrange/sets.hpp"

namespace semrange::tools {

/// The operands of a question, each kind in the order in which they were given.
struct Operands {
  std::vector<Version> versions;
  std::vector<Range> ranges;
  std::vector<std::string> range_texts;
  Side side{};
};
using In = const Operands&;

struct Answer {
  std::string line;  ///< It is printed, unless it is empty.
  bool is_yes = !line.empty();
};

inline Answer say(bool is_yes, const std::optional<Version>& witness = {}, const char* about = "") {
  return {(is_yes ? "yes" : "no") + (witness ? ": " + witness->to_string() + about : ""), is_yes};
}

struct Question {
  const char* name;
  std::vector<std::string> operands;  ///< Empty for any number of ranges.
  const char* summary;
  const char* example;
  Answer (*answer)(In);
  const char* details = "";
  const char* family = "";
};

/// The questions about ranges whose answer is yes or no.
std::vector<Question> range_questions();
std::vector<Question> range_computations();
std::vector<Question> version_questions();

}  // namespace semrange::tools

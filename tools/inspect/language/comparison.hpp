#pragma once

#include <string>
#include <vector>

#include "inspect/language/automaton.hpp"

namespace semrange::tools {

/// The texts that only one of two languages has, by npm's answer. Each list has examples of several
/// kinds, the most distinct first, and is empty only if there is no such text. An example is a
/// string of the symbols of compiled.hpp.
struct Surplus {
  std::vector<std::string> accepted;
  std::vector<std::string> refused;

  [[nodiscard]] bool empty() const { return accepted.empty() && refused.empty(); }
};

struct Comparison {
  Surplus only_in_first;
  Surplus only_in_second;
  /// False if they differ, but were too large to walk through. An empty list then proves nothing.
  bool is_complete = true;

  [[nodiscard]] bool are_equal() const { return only_in_first.empty() && only_in_second.empty(); }
};

/// Decides for all texts, with npm.bnf as npm's answer. Throws `Failure` if the automata are too
/// large, and no difference was found.
Comparison compare_languages(const Automaton& first, const Automaton& second);

/// About one screen: how the languages relate, examples, and which of them is closer to npm.
std::string comparison_report(const Comparison& found, const std::string& first_name,
                              const std::string& second_name);

}  // namespace semrange::tools

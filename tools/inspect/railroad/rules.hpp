#pragma once

#include <string>
#include <vector>

namespace semrange::tools {

/// One line of the comment above a rule: a caption, and the examples in backticks.
struct Remark {
  std::string caption;
  std::vector<std::string> examples;

  [[nodiscard]] bool is_loose() const { return caption.starts_with("Loose"); }
};

/// A rule of a .g4 file that has a diagram.
struct DrawnRule {
  std::string grammar;  ///< `bnf` or `npm`.
  std::string name;
  std::string source;
  std::vector<Remark> remarks;
};

/// Those of Bnf.g4 and then those of Npm.g4, as tools/regenerate recorded them.
std::vector<DrawnRule> drawn_rules();

}  // namespace semrange::tools

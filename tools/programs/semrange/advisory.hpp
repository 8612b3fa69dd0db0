#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <vector>

#include "semrange/range.hpp"

namespace semrange::tools {

/// One line of ranges, or one OSV record.
struct Advisory {
  std::string name;  ///< Its id or its line, if it is one of a list.
  Range range;
  std::set<Version> fixes{};  ///< Of `fixed` events and typed `<`. No other ceiling is a fix.
  bool has_fixing_commit = false;
};

/// A version is affected if any of the advisories affects it.
struct Advisories {
  std::vector<Advisory> all;
  std::vector<std::string> warnings;  ///< What an answer alone would hide.
};

}  // namespace semrange::tools

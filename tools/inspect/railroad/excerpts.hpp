#pragma once

// Parts of the visitor's source, which the build embeds in the program.

#include <string>

namespace semrange::tools {

/// The method of that name with the comment above it, unindented. It is empty if there is none.
std::string visitor_method(const std::string& name);

/// The name of the method for a rule: `visitRangeSet` for `range-set`.
std::string method_name(const std::string& rule);

}  // namespace semrange::tools

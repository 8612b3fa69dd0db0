#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "conformance/suite/suite.hpp"

namespace semrange::tools {

/// The start of each trait that is the whole form of a piece, such as "a caret with two numbers".
inline constexpr std::string_view form_mark = "form of ";

/// What a bug could depend on in a case: its function, options and answer, how its texts are
/// spelt, and how its versions lie to its bounds. The texts mean nothing, except that equal texts
/// are the same trait. A trait may be repeated.
std::vector<std::string> traits_of(const Case& one);

}  // namespace semrange::tools

#pragma once

// One range as a self-contained page. Whatever is typed, its size is bounded, and it says what it
// leaves out.

#include <string>
#include <string_view>

#include "semrange/explain.hpp"

namespace semrange::tools {

std::string picture_of(std::string_view range, const Explanation& explanation);

/// For a text that `Range::parse` has refused with this error.
std::string picture_of(std::string_view range, const Error& error, Options options);

}  // namespace semrange::tools

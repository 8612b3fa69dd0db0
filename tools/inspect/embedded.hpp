#pragma once

#include <string_view>

namespace semrange::tools {

/// A file that was built into the program, by its path in the source tree.
std::string_view embedded_file(std::string_view path);

}  // namespace semrange::tools

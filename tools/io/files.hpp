#pragma once

#include <cstddef>
#include <string>

namespace semrange::tools {

/// A file, or standard input for `-`, as UTF-8. Throws `Failure` past `most` bytes of that.
std::string read_text(const std::string& path, std::size_t most);

bool is_file(const std::string& path);

}  // namespace semrange::tools

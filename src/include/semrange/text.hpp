#pragma once

// For programs that read versions and ranges from strangers, and show them again.

#include <string>
#include <string_view>

#include "semrange/detail/export.h"

namespace semrange {

/// The text with escapes for control characters, invisible ones and bytes that are not UTF-8.
[[nodiscard]] SEMRANGE_API std::string printable(std::string_view text);

/// The printable text in quotes, cut short if it is long, as the library's messages show it.
[[nodiscard]] SEMRANGE_API std::string quote(std::string_view text);

/// The text without the white space around it that npm ignores, byte-order marks included.
[[nodiscard]] SEMRANGE_API std::string_view trim(std::string_view text);

}  // namespace semrange

#pragma once

// Text from strangers, made safe to show.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace semrange::detail {

/// The length of the well-formed UTF-8 character at `at`, or 0 if there is none.
std::size_t character_length(std::string_view text, std::size_t at);

/// The number of one well-formed UTF-8 character.
unsigned code_point(std::string_view character);

/// The text with escapes for control characters, invisible ones and bytes that are not UTF-8.
std::string printable(std::string_view text);

/// The printable text in quotes, cut short if it is long.
std::string quote(std::string_view text);

std::string join(const std::vector<std::string>& parts, std::string_view separator);

}  // namespace semrange::detail

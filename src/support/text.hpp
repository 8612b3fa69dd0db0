#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/text.hpp"

namespace semrange::detail {

/// The length of the well-formed UTF-8 character at `at`, or 0 if there is none.
std::size_t character_length(std::string_view text, std::size_t at);

/// The number of one well-formed UTF-8 character.
unsigned code_point(std::string_view character);

/// Where a part of a text starts in it.
inline std::size_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
}

std::vector<std::string_view> split(std::string_view text, std::string_view separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

}  // namespace semrange::detail

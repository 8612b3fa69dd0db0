#pragma once

// A shape is a text with its literals blanked: `^4.17.0` has the shape `^1.11.0`. It is a range
// itself, and desugars as the text does. It has the text's length, so a plan's places fit both.

#include <span>
#include <string_view>

#include "support/word.hpp"

namespace semrange::detail {

/// Writes the shape of `text` to `shape`, which is as long.
void blank(std::string_view text, std::span<char> shape);

/// Blanks eight bytes at once, and only as far as turning the digits 2 to 9 into 1.
constexpr detail::Word blank_digits(detail::Word word) {
  const detail::Word blanked = detail::bytes_between(word, '2', '9') >> 7U;
  return (word & ~(blanked * 0x0F)) | blanked;
}

}  // namespace semrange::detail

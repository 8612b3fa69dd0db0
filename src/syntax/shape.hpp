#pragma once

// A shape is a text with its literals blanked: `^4.17.0` has the shape `^1.11.0`. It is a range
// itself, and desugars as the text does. It has the text's length, so a plan's places fit both.

#include <cstdint>
#include <span>
#include <string_view>

namespace semrange::syntax {

/// Writes the shape of `text` to `shape`, which is as long.
void blank(std::string_view text, std::span<char> shape);

/// Blanks eight bytes at once, and only as far as turning the digits 2 to 9 into 1.
constexpr std::uint64_t blank_digits(std::uint64_t bytes) {
  constexpr std::uint64_t each = 0x0101010101010101;
  const std::uint64_t seven_bits = bytes & each * 0x7F;
  // Each sum carries into a byte's top bit if the byte is at least that character.
  const std::uint64_t from_two = seven_bits + each * (0x80 - '2');
  const std::uint64_t past_nine = seven_bits + each * (0x80 - '9' - 1);
  const std::uint64_t blanked = (from_two & ~past_nine & ~bytes) >> 7U & each;
  return (bytes & ~(blanked * 0x0F)) | blanked;
}

}  // namespace semrange::syntax

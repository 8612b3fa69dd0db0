#pragma once

// Reading the three numbers of a version eight digits at a time, once it is known where they stand.

#include <algorithm>
#include <array>
#include <cstdint>

#include "semrange/detail/scan.hpp"
#include "support/block.hpp"

namespace semrange::detail {

/// No number of this many digits is past the limit, even with one added.
inline constexpr std::size_t most_digits = 15;

inline constexpr std::uint64_t ten_to_the_eighth = 100'000'000;

/// The last `count` bytes of a word, or all of it for a greater count.
inline constexpr auto last_bytes = [] {
  std::array<Word, most_digits + 1> masks{};
  for (std::size_t count = 1; count < masks.size(); ++count) {
    masks[count] = ~Word{0} << (64 - 8 * std::min(count, sizeof(Word)));
  }
  return masks;
}();

/// Each word ends with up to eight digits of one number, and has zeros before them.
SEMRANGE_INLINE Numbers numbers_from_digits(Word major, Word minor, Word patch) {
  const Block two = Block(major, minor).eight_digit_numbers();
  return {two.low(), two.high(), Block(patch, 0).eight_digit_numbers().low()};
}

}  // namespace semrange::detail

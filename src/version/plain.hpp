#pragma once

// Nearly every version is plain: strict, with nothing around it and no build metadata. Where its
// dots stand says how to read it, so tables and one bit for each byte take the place of the
// scanner's branches, which would be mispredicted. When one of these functions gives false, it
// leaves the text, valid or not, to the scanner.

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

#include "version/access.hpp"
#include "version/digits.hpp"

namespace semrange::detail {

/// How to read a release that fits a word. Each default must be zero: in a table that is made at
/// compile time, GCC 12 with optimisation replaces any other default by zero.
struct ShortLayout {
  Word major_shift = 0;  ///< These two are powers of two, as a product needs no special register.
  Word minor_shift = 0;
  Word minor_bytes = 0;
  std::size_t patch_start = 0;  ///< Zero if the dots allow no version.
};

/// By which bytes of the word are dots.
inline constexpr auto short_layouts = [] {
  std::array<ShortLayout, 256> layouts{};
  for (std::uint32_t major = 1; major <= 4; ++major) {
    for (std::uint32_t minor = 1; major + minor <= 5; ++minor) {
      const std::uint32_t minor_end = major + 1 + minor;
      layouts[1U << major | 1U << minor_end] = {Word{1} << (8 * (sizeof(Word) - major)),
                                                Word{1} << (8 * (sizeof(Word) - minor_end)),
                                                last_bytes[minor], minor_end + 1};
    }
  }
  return layouts;
}();

/// In `4.17.21` the dots are bits 1 and 4, whose layout gives `_______4` and `______17`.
SEMRANGE_INLINE bool read_short_release(std::string_view text, Numbers& numbers) {
  const Word word = short_word(text);
  const Block block(word, 0);
  const Bits dots = block.equal('.').bits();
  const Bits digits = block.between('0', '9').bits();
  const Bits padded = (dots << 1U | 1U) & block.equal('0').bits() & digits >> 1U;
  const ShortLayout& layout = short_layouts[dots];
  if (layout.patch_start == 0 || layout.patch_start >= text.size() || padded != 0 ||
      (digits | dots) + 1 != 1U << text.size()) {
    return false;
  }
  const Word patch = word << (64 - 8 * text.size()) & last_bytes[text.size() - layout.patch_start];
  numbers = numbers_from_digits(word * layout.major_shift,
                                word * layout.minor_shift & layout.minor_bytes, patch);
  return true;
}

/// By the count of digits, the least number that has no leading zero.
inline constexpr auto least_numbers = [] {
  std::array<std::uint64_t, most_digits + 1> least{0, 0, 10};
  for (std::size_t count = 3; count < least.size(); ++count) {
    least[count] = 10 * least[count - 1];
  }
  return least;
}();

/// The `count` bytes before `end`, at the end of a word. The text has eight bytes or more.
SEMRANGE_INLINE Word bytes_before(std::string_view text, std::size_t end, std::size_t count) {
  const std::size_t start = end < sizeof(Word) ? 0 : end - sizeof(Word);
  return load<Word>(text.data() + start) << 8 * (start - end) % 64 & last_bytes[count];
}

/// Reads a release that is longer than a word, and has both dots in its first block.
SEMRANGE_INLINE bool read_long_release(std::string_view text, Numbers& numbers) {
  const std::size_t second = std::min(text.size() - sizeof(Word), sizeof(Word));
  const Block block(load<Word>(text.data()), load<Word>(text.data() + second));
  const Bits marks = block.equal('.').bits();
  const Bits dots = (marks & 0xFFU) | marks >> 8U << second;
  const Bits later_dots = dots & (dots - 1);
  if ((block.between('0', '9').bits() | marks) != 0xFFFFU || later_dots == 0 ||
      (later_dots & (later_dots - 1)) != 0) {
    return false;
  }
  const std::array<std::size_t, 3> ends = {static_cast<Bits>(std::countr_zero(dots)),
                                           static_cast<Bits>(std::countr_zero(later_dots)),
                                           text.size()};
  const std::array<std::size_t, 3> sizes = {ends[0], ends[1] - ends[0] - 1, ends[2] - ends[1] - 1};
  if (((sizes[0] - 1) | (sizes[1] - 1) | (sizes[2] - 1) | (text.size() - 9)) < sizeof(Word))
      [[likely]] {
    numbers = numbers_from_digits(
        block.low() << 8 * (sizeof(Word) - ends[0]), bytes_before(text, ends[1], sizes[1]),
        load<Word>(text.data() + text.size() - sizeof(Word)) & last_bytes[sizes[2]]);
  } else {
    for (std::size_t place = 0; place < numbers.size(); ++place) {
      if (sizes[place] - 1 >= most_digits) {
        return false;
      }
      const std::size_t last = std::min(sizes[place], sizeof(Word));
      const Block two = Block(bytes_before(text, ends[place] - last, sizes[place] - last),
                              bytes_before(text, ends[place], last))
                            .eight_digit_numbers();
      numbers[place] = two.low() * ten_to_the_eighth + two.high();
    }
    if (skip_while(text, block_size, is_digit) < text.size()) {
      return false;
    }
  }
  return numbers[0] >= least_numbers[sizes[0]] && numbers[1] >= least_numbers[sizes[1]] &&
         numbers[2] >= least_numbers[sizes[2]];
}

SEMRANGE_INLINE bool read_plain_release(std::string_view text, Numbers& numbers) {
  return text.size() <= sizeof(Word) ? read_short_release(text, numbers)
                                     : read_long_release(text, numbers);
}

/// The bytes of a block that the scanner must look at. The block starts at the hyphen before a
/// prerelease, or later. Each mask has one bit for each byte:
///
///   text     -rc.07
///   marks    1  1      the dots, and that hyphen
///   starts    1  1     none may be a mark, or lie past the end
///   padded       1     a zero before a digit
SEMRANGE_INLINE Bits doubts_in(Block block, std::size_t bytes_left, Bits hyphen) {
  const Bits inside = (1U << std::min(bytes_left, block_size + 1)) - 1;
  const Block digits = block.between('0', '9');
  const Block letters = (block | all_bytes(' ')).between('a', 'z');
  const Bits foreign = (digits | letters | block.between('-', '.')).bits() ^ 0xFFFFU;
  const Bits marks = (block.equal('.').bits() & inside) | hyphen;
  const Bits starts = marks << 1U;
  const Bits padded = starts & block.equal('0').bits() & (digits.bits() & inside) >> 1U;
  return (foreign & inside) | (starts & (marks | ~inside)) | padded;
}

/// Reads into a default version.
SEMRANGE_INLINE bool read_plain_prerelease(std::string_view text, Version& version) {
  const Words words(text);
  const Bits hyphens = block_from(words, 0).equal('-').bits();
  const std::size_t hyphen =
      hyphens != 0 ? static_cast<Bits>(std::countr_zero(hyphens)) : text.find('-');
  if (hyphen >= text.size() || text.size() > max_version_length ||
      !read_plain_release({text.data(), hyphen}, Access::numbers(version))) {
    return false;
  }
  // The blocks overlap by two bytes, so that one of them has all of any `.07`.
  Bits doubts = doubts_in(block_from(words, hyphen), text.size() - hyphen, 1);
  for (std::size_t at = hyphen; at + block_size < text.size();) {
    at += block_size - 2;
    doubts |= doubts_in(block_from(words, at), text.size() - at, 0);
  }
  if (doubts != 0) {
    return false;
  }
  const std::size_t length = text.size() - hyphen - 1;
  words.copy(hyphen + 1, length, Access::qualifier(version).room_for(length, 0));
  return true;
}

}  // namespace semrange::detail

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

/// How to move the digits of the major and of the minor to the end of a word. Each default must be
/// zero: in a table made at compile time, GCC 12 with optimisation turns any other into zero.
struct Layout {
  Word major_shift = 0;  ///< These two are powers of two, as a product needs no special register.
  Word minor_shift = 0;
  Word minor_bytes = 0;
  std::uint32_t minor_word = 0;   ///< Where the word that has the minor starts.
  std::uint32_t patch_start = 0;  ///< Zero if the dots allow no version.
};

/// A table of the layouts whose second dot stands before `end`, each at `row(first, second)`.
constexpr std::array<Layout, 256> layouts_before(std::uint32_t end, auto row) {
  std::array<Layout, 256> layouts{};
  for (std::uint32_t first = 1; first <= 8; ++first) {
    for (std::uint32_t second = first + 2; second < end && second <= first + 9; ++second) {
      const std::uint32_t minor_word = std::max(second, 8U) - 8;
      layouts[row(first, second)] = {Word{1} << 8 * (8 - first),
                                     Word{1} << 8 * (minor_word + 8 - second),
                                     last_bytes[second - first - 1], minor_word, second + 1};
    }
  }
  return layouts;
}

/// By which bytes of a word are dots.
inline constexpr auto short_layouts =
    layouts_before(8, [](Bits first, Bits second) { return 1U << first | 1U << second; });

/// By where the two dots stand in a block.
constexpr Bits long_row(Bits first, Bits second) { return first % 16 * 16 + second % 16; }
inline constexpr auto long_layouts = layouts_before(14, long_row);

/// Whether a number starts with a zero that more digits follow, as in `1.02.3`.
SEMRANGE_INLINE bool has_padding(Block block, Bits dots, Bits digits) {
  return ((dots << 1U | 1U) & block.equal('0').bits() & digits >> 1U) != 0;
}

/// In `4.17.21` the dots are bits 1 and 4, whose layout gives `_______4` and `______17`.
SEMRANGE_INLINE bool read_short_release(std::string_view text, Numbers& numbers) {
  const Word word = short_word(text);
  const Block block(word, 0);
  const Bits dots = block.equal('.').bits();
  const Bits digits = block.between('0', '9').bits();
  const Layout& layout = short_layouts[dots];
  const std::size_t patch_size = text.size() - layout.patch_start;
  if (layout.patch_start == 0 || patch_size == 0 || has_padding(block, dots, digits) ||
      (digits | dots) + 1 != 1U << text.size()) {
    return false;
  }
  numbers =
      numbers_from_digits(word * layout.major_shift, word * layout.minor_shift & layout.minor_bytes,
                          word << (64 - 8 * text.size()) & last_bytes[patch_size]);
  return true;
}

/// Reads a release that is longer than a word. Its major and minor may each be as long as a date,
/// and its patch as long as a date with a time. Two digits of it fit the first block.
SEMRANGE_INLINE bool read_long_release(std::string_view text, Numbers& numbers) {
  // In a text of 9 to 15 bytes the two words overlap, so the second is moved to drop the repeats.
  const std::size_t second = std::min(text.size() - sizeof(Word), sizeof(Word));
  const Word first_word = load<Word>(text.data());
  const Block block(first_word, load<Word>(text.data() + second) >> (64 - 8 * second));
  const Bits dots = block.equal('.').bits();
  const Bits digits = block.between('0', '9').bits();
  // This test comes first, so that every prerelease leaves by the same, well predicted branch.
  if ((digits | dots) + 1 != 256U << second) {
    return false;
  }
  const Bits later_dots = dots & (dots - 1);
  const Layout& layout = long_layouts[long_row(static_cast<Bits>(std::countr_zero(dots)),
                                               static_cast<Bits>(std::countr_zero(later_dots)))];
  const std::size_t patch_size = text.size() - layout.patch_start;
  if (layout.patch_start == 0 || patch_size - 1 >= most_digits ||
      (later_dots & (later_dots - 1)) != 0 || has_padding(block, dots, digits)) {
    return false;
  }
  const Word minor = load<Word>(text.data() + layout.minor_word) * layout.minor_shift;
  const Word last_word = load<Word>(text.data() + text.size() - sizeof(Word));
  numbers = numbers_from_digits(first_word * layout.major_shift, minor & layout.minor_bytes,
                                last_word & last_bytes[patch_size]);
  if (patch_size > sizeof(Word)) {
    const Word leading = load<Word>(text.data() + layout.patch_start) << (128 - 8 * patch_size);
    numbers[2] += Block(leading, 0).eight_digit_numbers().low() * ten_to_the_eighth;
  }
  return text.size() <= block_size || is_numeric(text.substr(block_size));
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

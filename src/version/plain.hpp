#pragma once

// Nearly every version is plain: strict, with nothing around it, no build metadata and numbers of
// everyday size. Where its dots stand says how to read it, so tables and one bit for each byte take
// the place of the scanner's branches, which would be mispredicted.

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>

#include "semrange/detail/inlining.hpp"
#include "support/block.hpp"
#include "version/access.hpp"

namespace semrange::detail {

/// The most digits that are read at once: of a major or minor number, and of a patch.
inline constexpr std::size_t most_digits = 4;
inline constexpr std::size_t most_patch_digits = 8;

/// The digits of major and minor end with the halves of one word, and those of patch with another.
SEMRANGE_INLINE Numbers numbers_from_digits(Word major_and_minor, Word patch) {
  const Block fours = Block(major_and_minor, patch).four_digit_numbers();
  return {fours.low() & 0xFFFFFFFFU, fours.low() >> 32U,
          fours.high() * (Word{10000} << 32U | 1) >> 32U};
}

/// Which bytes of a block must be digits, and which of those must not be zero.
struct Demands {
  std::uint16_t digits = 0;
  std::uint16_t not_zero = 0;

  constexpr void add_number(std::size_t start, std::size_t length) {
    digits |= static_cast<std::uint16_t>(((1U << length) - 1) << start);
    not_zero |= static_cast<std::uint16_t>(length > 1 ? 1U << start : 0);
  }
};

/// Major and minor, in the first word of a text.
struct HeadLayout {
  Word major_shift = 0;  ///< These two are powers of two, as a product needs no special register.
  Word minor_shift = 0;
  Word minor_bytes = 0;
  Demands demands;
  std::uint32_t patch_start = 0;  ///< Zero if the dots allow no version.
};

/// The patch, in the last word.
struct TailLayout {
  Word patch_bytes = 0;
  Demands demands;
};

/// By which bytes of the word are dots.
inline constexpr auto head_layouts = [] {
  std::array<HeadLayout, 256> layouts{};
  for (std::size_t major = 1; major <= most_digits; ++major) {
    for (std::size_t minor = 1; minor <= most_digits && major + minor + 2 <= sizeof(Word);
         ++minor) {
      const std::size_t minor_end = major + 1 + minor;
      HeadLayout& layout = layouts[1U << major | 1U << minor_end];
      layout.major_shift = Word{1} << (8 * (most_digits - major));
      layout.minor_shift = Word{1} << (8 * (sizeof(Word) - minor_end));
      layout.minor_bytes = ~Word{0} << (8 * (sizeof(Word) - minor));
      layout.demands.add_number(0, major);
      layout.demands.add_number(major + 1, minor);
      layout.patch_start = static_cast<std::uint32_t>(minor_end + 1);
    }
  }
  return layouts;
}();

/// By the number of digits, less one.
inline constexpr auto tail_layouts = [] {
  std::array<TailLayout, most_patch_digits> layouts{};
  for (std::size_t length = 1; length <= layouts.size(); ++length) {
    layouts[length - 1].patch_bytes = ~Word{0} << (8 * (sizeof(Word) - length));
    layouts[length - 1].demands.add_number(block_size - length, length);
  }
  return layouts;
}();

/// `head` is the first word of a text, and `tail` the word that ends with its patch.
SEMRANGE_INLINE Numbers numbers_by(const HeadLayout& first, Word head, const TailLayout& last,
                                   Word tail) {
  return numbers_from_digits(
      (head * first.major_shift & 0xFFFFFFFFU) | (head * first.minor_shift & first.minor_bytes),
      tail & last.patch_bytes);
}

// With the two readers, false leaves the text, valid or not, to the scanner.

/// In `4.17.21` the dots are bits 1 and 4. Their layout wants digits at 0, 2 and 3, no zero at 2,
/// and moves them to `___4__17`. The two bytes left over pick the layout that keeps `______21`.
SEMRANGE_INLINE bool read_plain_release(std::string_view text, Numbers& numbers) {
  const std::size_t size = text.size();
  if (size < std::string_view("0.0.0").size()) {
    return false;
  }
  const bool is_short = size <= sizeof(Word);
  const Word head = is_short ? short_word(text) : load<Word>(text.data());
  const Word tail = is_short ? head << (8 * (sizeof(Word) - size))
                             : load<Word>(text.data() + size - sizeof(Word));
  const Block block(head, tail);
  if (block.equal('-').bits() != 0) {
    return false;  // The tests below would refuse it too, but by branches that are hard to predict.
  }
  const HeadLayout& first = head_layouts[block.equal('.').bits() & 0xFFU];
  const std::size_t more_patch_digits = size - 1 - first.patch_start;
  if (first.patch_start == 0 || more_patch_digits >= tail_layouts.size()) {
    return false;
  }
  const TailLayout& last = tail_layouts[more_patch_digits];
  if (((~block.between('0', '9').bits() & (first.demands.digits | last.demands.digits)) |
       (block.equal('0').bits() & (first.demands.not_zero | last.demands.not_zero))) != 0) {
    return false;
  }
  numbers = numbers_by(first, head, last, tail);
  return true;
}

/// The bytes of a block that the scanner must look at. Each mask has one bit for each byte:
///
///   text     1.0.0-rc.07
///   marks     1 1 1  1      the dots, and the first hyphen
///   starts   1 1 1 1  1     none may be a mark, or lie past the end
///   padded            1     a zero before a digit
SEMRANGE_INLINE Bits doubts_in(Block block, std::size_t bytes_left, Bits hyphen) {
  const Bits inside = (1U << std::min(bytes_left, block_size + 1)) - 1;
  const Block digits = block.between('0', '9');
  const Block letters = (block | all_bytes(' ')).between('a', 'z');
  const Bits foreign = (digits | letters | block.between('-', '.')).bits() ^ 0xFFFFU;
  const Bits marks = (block.equal('.').bits() & inside) | hyphen;
  const Bits starts = marks << 1U | (hyphen != 0 ? 1U : 0U);
  const Bits padded = starts & block.equal('0').bits() & (digits.bits() & inside) >> 1U;
  return (foreign & inside) | (starts & (marks | ~inside)) | padded;
}

/// The blocks of a prerelease overlap by two bytes, so that one of them has all of any `.07`.
inline constexpr std::size_t stride = block_size - 2;

SEMRANGE_NOINLINE inline bool is_plain_after_first_block(std::string_view text) {
  const Words words(text);
  Bits doubts = text.size() > max_version_length ? 1 : 0;
  for (std::size_t at = stride; doubts == 0 && at < text.size(); at += stride) {
    doubts = doubts_in(block_from(words, at), text.size() - at, 0);
  }
  return doubts == 0;
}

/// Reads into a default version.
SEMRANGE_INLINE bool read_plain_prerelease(std::string_view text, Version& version) {
  const Words words(text);
  const Block block = block_from(words, 0);
  const Bits hyphens = block.equal('-').bits() & ((1U << stride) - 1);
  const Bits before = (hyphens - 1) & ~hyphens;
  const Bits dots = block.equal('.').bits() & before & 0xFFU;
  const auto hyphen = static_cast<std::size_t>(std::countr_zero(hyphens));
  const HeadLayout& first = head_layouts[dots];
  const std::size_t more_patch_digits = hyphen - 1 - first.patch_start;
  if ((before & ~block.between('0', '9').bits()) != dots || first.patch_start == 0 ||
      more_patch_digits >= tail_layouts.size() || doubts_in(block, text.size(), before + 1) != 0 ||
      (text.size() > block_size && !is_plain_after_first_block(text))) {
    return false;
  }
  const std::size_t bytes = std::min(hyphen, sizeof(Word));
  const Word tail = words.at(hyphen - bytes) << (8 * (sizeof(Word) - bytes));
  Access::numbers(version) = numbers_by(first, block.low(), tail_layouts[more_patch_digits], tail);
  const std::size_t length = text.size() - hyphen - 1;
  words.copy(hyphen + 1, length, Access::qualifier(version).room_for(length, 0));
  return true;
}

}  // namespace semrange::detail

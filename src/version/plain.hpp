#pragma once

// Nearly every version is plain: strict, with nothing around it, no build metadata and numbers of
// everyday size. Where its dots stand says how to read it, so tables and one bit for each byte take
// the place of the scanner's branches, which would be mispredicted.

#include <array>
#include <bit>
#include <cstdint>
#include <limits>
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

/// Reads three numbers: `size` bytes with these first and last words, and a bit for each dot.
/// In `4.17.21` the dots are bits 1 and 4. Their layout wants digits at 0, 2 and 3, no zero at 2,
/// and moves them to `___4__17`. The two bytes left over pick the layout that keeps `______21`.
SEMRANGE_INLINE bool read_plain_numbers(Word head, Word tail, std::uint32_t dots, std::size_t size,
                                        Numbers& numbers) {
  const Block block(head, tail);
  const HeadLayout& first = head_layouts[dots & 0xFFU];
  const std::size_t more_patch_digits = size - 1 - first.patch_start;
  if (first.patch_start == 0 || more_patch_digits >= tail_layouts.size()) {
    return false;
  }
  const TailLayout& last = tail_layouts[more_patch_digits];
  if (((~block.between('0', '9').bits() & (first.demands.digits | last.demands.digits)) |
       (block.equal('0').bits() & (first.demands.not_zero | last.demands.not_zero))) != 0) {
    return false;
  }
  numbers = numbers_from_digits(
      (head * first.major_shift & 0xFFFFFFFFU) | (head * first.minor_shift & first.minor_bytes),
      tail & last.patch_bytes);
  return true;
}

// With these two, false leaves the text, valid or not, to the scanner.

SEMRANGE_INLINE bool read_plain_release(std::string_view text, Numbers& numbers) {
  const std::size_t size = text.size();
  if (size < std::string_view("0.0.0").size()) {
    return false;
  }
  const bool is_short = size <= sizeof(Word);
  const Word head = is_short ? short_word(text) : load<Word>(text.data());
  const Word tail = is_short ? head << (8 * (sizeof(Word) - size))
                             : load<Word>(text.data() + size - sizeof(Word));
  return read_plain_numbers(head, tail, Block(head, tail).equal('.').bits(), size, numbers);
}

/// Reads into a default version. Each test has one bit for each byte of the prerelease:
///
///   text     rc.07
///   all      11111
///   starts   1  1     of identifiers: none may be a dot, or lie past the end
///   padded      1     a zero before a digit, which the scanner must look at
SEMRANGE_INLINE bool read_plain_prerelease(std::string_view text, Version& version) {
  using Bits = std::uint64_t;
  const Words words(text);
  const Block start = block_from(words, 0);
  const std::uint32_t hyphens = start.equal('-').bits();
  const auto hyphen = static_cast<std::size_t>(std::countr_zero(hyphens));
  const std::size_t length = text.size() - hyphen - 1;
  if (hyphen == 0 || hyphens == 0 || length >= std::numeric_limits<Bits>::digits) {
    return false;
  }

  Bits digits = 0;
  Bits zeros = 0;
  Bits dots = 0;
  Bits others = 0;
  const auto classify = [&](Block block, std::size_t at) {
    digits |= Bits{block.between('0', '9').bits()} << at;
    zeros |= Bits{block.equal('0').bits()} << at;
    dots |= Bits{block.equal('.').bits()} << at;
    others |= Bits{((block | all_bytes(' ')).between('a', 'z') | block.equal('-')).bits()} << at;
  };
  const Block first = block_from(words, hyphen + 1);
  classify(first, 0);
  for (std::size_t at = block_size; at < length; at += block_size) [[unlikely]] {
      classify(block_from(words, hyphen + 1 + at), at);
    }
  const Bits all = (Bits{1} << length) - 1;
  const Bits starts = (dots & all) << 1U | 1U;
  const Bits foreign = all & ~(digits | dots | others);
  const Bits empty = starts & (dots | ~all);
  const Bits padded = starts & zeros & (digits & all) >> 1U;

  const std::size_t before = std::min(hyphen, sizeof(Word));
  const Word tail = words.at(hyphen - before) << (8 * (sizeof(Word) - before));
  const std::uint32_t early_dots = start.equal('.').bits() & ((1U << hyphen) - 1);
  if ((foreign | empty | padded) != 0 ||
      !read_plain_numbers(words.at(0), tail, early_dots, hyphen, Access::numbers(version))) {
    return false;
  }
  char* const out = Access::qualifier(version).room_for(length, 0);
  store(first.low(), out);
  store(first.high(), out + sizeof(Word));
  if (length > block_size) [[unlikely]] {
    words.copy(hyphen + 1, length, out);
  }
  return true;
}

}  // namespace semrange::detail

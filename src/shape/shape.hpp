#pragma once

// A shape is a text with its literals blanked: `^4.17.0` has the shape `^1.11.0`. Texts of one
// shape desugar alike, and have the same length, so the places in a plan fit them all.

#include <array>
#include <bit>
#include <cstddef>
#include <span>

#include "semrange/detail/inlining.hpp"
#include "semrange/options.hpp"
#include "support/block.hpp"
#include "support/hash.hpp"

namespace semrange::detail {

/// The bytes of `body` from each byte of `starts` on, as far as they go within a word. In
/// `4.0170.0`, with the digits as body and those that are not zero as starts: `4__170__`.
template <class AnyBlock>
SEMRANGE_INLINE AnyBlock reach_from(AnyBlock starts, AnyBlock body) {
  // Adding one to a start sends a carry along the body, which turns each 0xFF into 0 or 1.
  return body.without((body + (starts & all_bytes<AnyBlock>(1))).negative());
}

/// Once a number is not zero, or a word is neither x nor v, the rest of it decides nothing. Each
/// half is blanked on its own, which can only tell more texts apart than is needed.
template <class AnyBlock>
SEMRANGE_INLINE AnyBlock blanked(AnyBlock text) {
  const AnyBlock lower_case = text | all_bytes<AnyBlock>(' ');
  const AnyBlock digits = text.between('0', '9');
  const AnyBlock letters = lower_case.between('a', 'z');
  const AnyBlock numbers = reach_from(text.between('1', '9'), digits);
  const AnyBlock with_ones = text.without(numbers) | (numbers & all_bytes<AnyBlock>('1'));
  if (letters.bits() == 0) {
    return with_ones;  // As for most ranges.
  }
  const AnyBlock keywords = lower_case.equal('x') | text.equal('v');
  const AnyBlock words = reach_from(letters.without(keywords), letters | digits);
  return with_ones.without(words) | (words & all_bytes<AnyBlock>('a'));
}

/// Longer texts go to ANTLR every time.
inline constexpr std::size_t max_shape_length = 512;

using ShapeText = std::array<char, max_shape_length>;

/// `^1.0.0-rc.3f9a0c1` gives `^1.0.0-rc.aaaaaaa`, in the buffer. The text must fit that.
std::string_view without_hashes(std::string_view text, ShapeText& buffer);

/// The blanked words of a text, after one for its size and the options. The last words overlap
/// those before them. A small bound on the blocks lets the shape stay in registers.
template <std::size_t MostBlocks = max_shape_length / block_size>
class Shape {
 public:
  SEMRANGE_INLINE Shape(const Words& text, Options options) {
    hash_ = words_[0] = Word{text.size()} << 32U | std::bit_cast<std::uint32_t>(options);
    std::size_t at = 0;
    do {
      const Block block = blanked(block_in(text, at));
      words_[count_++] = block.low();
      words_[count_++] = block.high();
      hash_ = (hash_ ^ block.low() ^ std::rotl(block.high(), 29)) * spreader;
      at += block_size;
    } while (at < MostBlocks * block_size && at < text.size());
  }

  [[nodiscard]] Word hash() const { return hash_; }
  [[nodiscard]] std::span<const Word> words() const { return {words_.data(), count_}; }

  /// The first word has the size, so no more is read of another shape than it has.
  [[nodiscard]] SEMRANGE_INLINE bool equals(const Word* other) const {
    for (std::size_t i = 0; i < count_; ++i) {
      if (words_[i] != other[i]) {
        return false;
      }
    }
    return true;
  }

 private:
  Word hash_;
  std::size_t count_ = 1;
  std::array<Word, 1 + 2 * MostBlocks> words_;
};

}  // namespace semrange::detail

#pragma once

// Sixteen bytes at a time. A test gives a mask: 0xFF in each byte that passes, and 0 in the others.
// `Block` is the processor's vector where it has one, and a test holds it equal to `PlainBlock`.

#include <cstdint>

#include "support/word.hpp"

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#define SEMRANGE_SSE2
#include <emmintrin.h>
#elif (defined(__aarch64__) && defined(__AARCH64EL__)) || defined(_M_ARM64)
#define SEMRANGE_NEON
#include <arm_neon.h>
#endif

namespace semrange::detail {

/// One bit for each byte of a mask.
using Bits = std::uint32_t;

class PlainBlock {
 public:
  PlainBlock(Word low, Word high) : low_(low), high_(high) {}

  [[nodiscard]] Word low() const { return low_; }
  [[nodiscard]] Word high() const { return high_; }
  [[nodiscard]] Bits bits() const { return bits_of(low_) | bits_of(high_) << 8U; }

  /// Both ends are ASCII.
  [[nodiscard]] PlainBlock between(char first, char last) const {
    return {between(low_, first, last), between(high_, first, last)};
  }
  [[nodiscard]] PlainBlock equal(char wanted) const { return between(wanted, wanted); }
  /// Which bytes have their top bit set.
  [[nodiscard]] PlainBlock negative() const { return {widened(low_), widened(high_)}; }

  [[nodiscard]] PlainBlock without(PlainBlock b) const {
    return {low_ & ~b.low_, high_ & ~b.high_};
  }
  PlainBlock operator&(PlainBlock b) const { return {low_ & b.low_, high_ & b.high_}; }
  PlainBlock operator|(PlainBlock b) const { return {low_ | b.low_, high_ | b.high_}; }
  /// Adds word to word, so a carry runs through up to eight bytes.
  PlainBlock operator+(PlainBlock b) const { return {low_ + b.low_, high_ + b.high_}; }

  /// Each word as the number of its digits. Zero bytes count as leading zeros.
  [[nodiscard]] PlainBlock eight_digit_numbers() const {
    return {number_of(low_), number_of(high_)};
  }

 private:
  static Word number_of(Word digits) {
    // Each product adds neighbours: digits to pairs, pairs to fours, and fours to eight.
    const Word pairs = (digits & each_byte(0x0F)) * (10 << 8 | 1) >> 8U & 0x00FF00FF00FF00FF;
    const Word fours = pairs * (100 << 16 | 1) >> 16U & 0x0000FFFF0000FFFF;
    return fours * (Word{10000} << 32U | 1) >> 32U;
  }

  static Word widened(Word top_bits) { return (top_bits >> 7U & each_byte(1)) * 0xFF; }

  static Word between(Word word, char first, char last) {
    // Each sum carries into a byte's top bit if the byte is at least that character.
    const Word seven_bits = word & each_byte(0x7F);
    const Word from_first = seven_bits + each_byte(0x80 - static_cast<Word>(first));
    const Word past_last = seven_bits + each_byte(0x7F - static_cast<Word>(last));
    return widened(from_first & ~past_last & ~word);
  }

  static Bits bits_of(Word mask) {
    return static_cast<Bits>((mask & each_byte(0x80)) * 0x0002040810204081 >> 56U);
  }

  Word low_;
  Word high_;
};

#if defined(SEMRANGE_SSE2)

class Block {
 public:
  Block(Word low, Word high)
      : bytes_(_mm_set_epi64x(static_cast<std::int64_t>(high), static_cast<std::int64_t>(low))) {}

  [[nodiscard]] Word low() const { return static_cast<Word>(_mm_cvtsi128_si64(bytes_)); }
  [[nodiscard]] Word high() const { return Block(_mm_unpackhi_epi64(bytes_, bytes_)).low(); }
  [[nodiscard]] Bits bits() const { return static_cast<Bits>(_mm_movemask_epi8(bytes_)); }

  [[nodiscard]] Block between(char first, char last) const {
    // SSE2 compares only signed bytes, so `last` is moved to the greatest of them.
    const __m128i moved = _mm_add_epi8(bytes_, _mm_set1_epi8(static_cast<char>(0x7F - last)));
    return _mm_cmpgt_epi8(moved, _mm_set1_epi8(static_cast<char>(0x7E - (last - first))));
  }
  [[nodiscard]] Block equal(char wanted) const {
    return _mm_cmpeq_epi8(bytes_, _mm_set1_epi8(wanted));
  }
  [[nodiscard]] Block negative() const { return _mm_cmpgt_epi8(_mm_setzero_si128(), bytes_); }

  [[nodiscard]] Block without(Block b) const { return _mm_andnot_si128(b.bytes_, bytes_); }
  Block operator&(Block b) const { return _mm_and_si128(bytes_, b.bytes_); }
  Block operator|(Block b) const { return _mm_or_si128(bytes_, b.bytes_); }
  Block operator+(Block b) const { return _mm_add_epi64(bytes_, b.bytes_); }

  [[nodiscard]] Block eight_digit_numbers() const {
    const __m128i even = _mm_and_si128(bytes_, _mm_set1_epi16(0x0F));
    const __m128i odd = _mm_and_si128(_mm_srli_epi16(bytes_, 8), _mm_set1_epi16(0x0F));
    const __m128i fours = _mm_add_epi32(_mm_madd_epi16(even, _mm_set1_epi32(10 << 16 | 1000)),
                                        _mm_madd_epi16(odd, _mm_set1_epi32(1 << 16 | 100)));
    return _mm_add_epi64(_mm_mul_epu32(fours, _mm_set1_epi32(10000)), _mm_srli_epi64(fours, 32));
  }

 private:
  Block(__m128i bytes) : bytes_(bytes) {}

  __m128i bytes_;
};

#elif defined(SEMRANGE_NEON)

class Block {
 public:
  Block(Word low, Word high) : bytes_(vcombine_u8(vcreate_u8(low), vcreate_u8(high))) {}

  [[nodiscard]] Word low() const { return vgetq_lane_u64(words(), 0); }
  [[nodiscard]] Word high() const { return vgetq_lane_u64(words(), 1); }
  [[nodiscard]] Bits bits() const {
    constexpr Word weights = 0x8040201008040201;
    const uint8x16_t weighed = (*this & Block(weights, weights)).bytes_;
    return vaddv_u8(vget_low_u8(weighed)) | Bits{vaddv_u8(vget_high_u8(weighed))} << 8U;
  }

  [[nodiscard]] Block between(char first, char last) const {
    return vcleq_u8(vsubq_u8(bytes_, all(first)), all(last - first));
  }
  [[nodiscard]] Block equal(char wanted) const { return vceqq_u8(bytes_, all(wanted)); }
  [[nodiscard]] Block negative() const { return vcgeq_u8(bytes_, all(0x80)); }

  [[nodiscard]] Block without(Block b) const { return vbicq_u8(bytes_, b.bytes_); }
  Block operator&(Block b) const { return vandq_u8(bytes_, b.bytes_); }
  Block operator|(Block b) const { return vorrq_u8(bytes_, b.bytes_); }
  Block operator+(Block b) const { return vreinterpretq_u8_u64(vaddq_u64(words(), b.words())); }

  [[nodiscard]] Block eight_digit_numbers() const {
    const uint16x8_t digits = vreinterpretq_u16_u8(vandq_u8(bytes_, all(0x0F)));
    const uint32x4_t pairs =
        vreinterpretq_u32_u16(vshrq_n_u16(vmulq_n_u16(digits, 10 << 8 | 1), 8));
    const uint64x2_t fours =
        vreinterpretq_u64_u32(vshrq_n_u32(vmulq_n_u32(pairs, 100 << 16 | 1), 16));
    return vreinterpretq_u8_u64(vmlal_n_u32(vshrq_n_u64(fours, 32), vmovn_u64(fours), 10000));
  }

 private:
  Block(uint8x16_t bytes) : bytes_(bytes) {}

  static uint8x16_t all(int byte) { return vdupq_n_u8(static_cast<std::uint8_t>(byte)); }
  [[nodiscard]] uint64x2_t words() const { return vreinterpretq_u64_u8(bytes_); }

  uint8x16_t bytes_;
};

#else

using Block = PlainBlock;

#endif

inline constexpr std::size_t block_size = 2 * sizeof(Word);

template <class AnyBlock = Block>
AnyBlock all_bytes(char byte) {
  return {each_byte(static_cast<Word>(byte)), each_byte(static_cast<Word>(byte))};
}

/// The bytes from `offset` on. Those past the end of the text have no meaning.
SEMRANGE_INLINE Block block_from(const Words& words, std::size_t offset) {
  return {words.from(offset), words.from(offset + sizeof(Word))};
}

/// Those bytes in fewer steps, but near the end of the text its last word overlaps the one before.
SEMRANGE_INLINE Block block_in(const Words& words, std::size_t offset) {
  return {words.at(words.start_for(offset)), words.at(words.start_for(offset + sizeof(Word)))};
}

}  // namespace semrange::detail

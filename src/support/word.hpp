#pragma once

// A text of up to eight bytes as one integer, its first byte lowest.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace semrange::detail {

using Word = std::uint64_t;

inline bool fits_word(std::string_view text) {
  return std::endian::native == std::endian::little && text.size() <= sizeof(Word);
}

/// Loads that overlap, rather than a loop whose length the processor would have to guess.
inline Word to_word(std::string_view text) {
  const auto load = [&](auto part, std::size_t at) {
    std::memcpy(&part, &text[at], sizeof(part));
    return Word{part} << (8 * at);
  };
  const std::size_t size = text.size();
  if (size >= sizeof(std::uint32_t)) {
    return load(std::uint32_t{}, 0) | load(std::uint32_t{}, size - sizeof(std::uint32_t));
  }
  const std::uint8_t byte = 0;
  return size == 0 ? 0 : load(byte, 0) | load(byte, size / 2) | load(byte, size - 1);
}

constexpr Word each_byte(Word byte) { return 0x0101010101010101 * byte; }

/// The top bit of each byte that is from `low` to `high`, which are ASCII.
constexpr Word bytes_between(Word word, Word low, Word high) {
  const Word seven_bits = word & each_byte(0x7F);
  // Each sum carries into a byte's top bit if the byte is at least that character.
  const Word from_low = seven_bits + each_byte(0x80 - low);
  const Word past_high = seven_bits + each_byte(0x80 - high - 1);
  return from_low & ~past_high & ~word & each_byte(0x80);
}

/// The top bits of the bytes, side by side. No other bit may be set.
constexpr std::size_t top_bits(Word word) { return word * 0x0002040810204081 >> 56U; }

/// The place of up to four digits in a word. No digits are the number zero.
class Digits {
 public:
  static constexpr std::size_t most = 4;

  constexpr Digits() = default;
  constexpr Digits(std::size_t offset, std::size_t length)
      : bits_before_(static_cast<std::uint8_t>(8 * offset)),
        bits_missing_(static_cast<std::uint8_t>(8 * (most - length))) {}

  [[nodiscard]] constexpr std::uint32_t value_in(Word text) const {
    const auto four =
        static_cast<std::uint32_t>(text >> bits_before_ << bits_missing_) & 0x0F0F0F0FU;
    // Each product adds neighbours: digits to pairs, then the pairs to the whole.
    const std::uint32_t pairs = (four * (10 << 8 | 1)) >> 8U & 0x00FF00FFU;
    return (pairs * (100 << 16 | 1)) >> 16U;
  }

 private:
  std::uint8_t bits_before_ = 0;
  std::uint8_t bits_missing_ = 8 * most;
};

constexpr std::array<std::uint64_t, 3> values_in(Word text, const std::array<Digits, 3>& digits) {
  return {digits[0].value_in(text), digits[1].value_in(text), digits[2].value_in(text)};
}

}  // namespace semrange::detail

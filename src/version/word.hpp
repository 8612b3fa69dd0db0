#pragma once

// A text of up to eight bytes as one integer, its first byte lowest.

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

}  // namespace semrange::detail

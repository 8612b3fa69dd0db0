#pragma once

// Text eight bytes at a time. On a mix of inputs, a loop over bytes ends where the processor did
// not expect it to, and that costs more than all the arithmetic here.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "semrange/detail/inlining.hpp"

namespace semrange::detail {

/// Eight bytes, the first of them lowest.
using Word = std::uint64_t;

constexpr Word each_byte(Word byte) { return 0x0101010101010101 * byte; }

template <class Unsigned>
Word load(const char* bytes) {
  Unsigned value = 0;
  if constexpr (std::endian::native == std::endian::little) {
    std::memcpy(&value, bytes, sizeof(value));
  } else {
    for (std::size_t i = 0; i < sizeof(value); ++i) {
      value |= Unsigned{static_cast<unsigned char>(bytes[i])} << (8 * i);
    }
  }
  return value;
}

inline void store(Word word, char* bytes) {
  if constexpr (std::endian::native == std::endian::little) {
    std::memcpy(bytes, &word, sizeof(word));
  } else {
    for (std::size_t i = 0; i < sizeof(word); ++i) {
      bytes[i] = static_cast<char>(word >> (8 * i));
    }
  }
}

/// A text of up to eight bytes, padded with zeros. Loads that overlap take the place of a loop.
SEMRANGE_INLINE Word short_word(std::string_view text) {
  const std::size_t size = text.size();
  if (size >= 4) {
    return load<std::uint32_t>(text.data()) | load<std::uint32_t>(text.data() + size - 4)
                                                  << (8 * (size - 4));
  }
  const auto byte = [&](std::size_t at) {
    return Word{static_cast<unsigned char>(text[at])} << (8 * at);
  };
  return size == 0 ? 0 : byte(0) | byte(size / 2) | byte(size - 1);
}

/// A text whose words can be read without leaving it. One shorter than a word is padded with zeros.
class Words {
 public:
  SEMRANGE_INLINE explicit Words(std::string_view text) : size_(text.size()) {
    if (size_ > sizeof(Word)) {
      bytes_ = text.data();
      last_ = size_ - sizeof(Word);
    } else {
      store(short_word(text), padded_.data());
    }
  }

  Words(const Words&) = delete;
  Words& operator=(const Words&) = delete;
  ~Words() = default;

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string_view text() const { return {bytes_, size_}; }

  /// Where the word starts that holds the eight bytes from `offset` on, or all that are left.
  [[nodiscard]] std::size_t start_for(std::size_t offset) const { return std::min(offset, last_); }
  [[nodiscard]] Word at(std::size_t start) const { return load<Word>(bytes_ + start); }

  /// The bytes from `offset` on. Those past the end of the text have no meaning.
  [[nodiscard]] Word from(std::size_t offset) const {
    const std::size_t start = start_for(offset);
    return at(start) >> (8 * (offset - start) % 64);
  }

  static constexpr std::size_t least_copy = 2 * sizeof(Word);

  /// Copies `rc.1` as two whole words, which needs no call. `out` must have room for them.
  SEMRANGE_INLINE void copy(std::size_t offset, std::size_t length, char* out) const {
    for (std::size_t i = 0; i < least_copy; i += sizeof(Word)) {
      store(from(offset + i), out + i);
    }
    if (length > least_copy) {
      std::memcpy(out, bytes_ + offset, length);
    }
  }

 private:
  std::array<char, sizeof(Word)> padded_;
  const char* bytes_ = padded_.data();
  std::size_t size_;
  std::size_t last_ = 0;
};

}  // namespace semrange::detail

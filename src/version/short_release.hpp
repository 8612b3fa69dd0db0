#pragma once

// Most versions are plain releases of up to eight bytes. Where their digits stand says how to read
// them, so a table takes the place of branches on their lengths, which would be mispredicted.

#include <array>
#include <cstdint>
#include <string_view>

#include "semrange/detail/scan.hpp"
#include "support/word.hpp"

namespace semrange::detail {

class ShortRelease {
 public:
  /// The layout of the text, or null. Any other text, valid or not, is left to the scanner.
  static const ShortRelease* of(std::string_view text);

  [[nodiscard]] Numbers numbers_in(Word text) const { return values_in(text, digits_); }

  /// Indexed by which of the eight bytes are digits.
  using Table = std::array<ShortRelease, 256>;

  static constexpr Table table() {
    Table table{};
    for (std::size_t first = 1; first < sizeof(Word); ++first) {
      for (std::size_t second = first + 2; second < sizeof(Word); ++second) {
        for (std::size_t size = second + 2; size <= sizeof(Word); ++size) {
          ShortRelease& layout = table[((1U << size) - 1) ^ 1U << first ^ 1U << second];
          layout.size_ = static_cast<std::uint8_t>(size);
          layout.dots_ = Word{0xFF} << (8 * first) | Word{0xFF} << (8 * second);
          layout.set_number(0, 0, first);
          layout.set_number(1, first + 1, second);
          layout.set_number(2, second + 1, size);
        }
      }
    }
    return table;
  }

 private:
  constexpr void set_number(std::size_t place, std::size_t begin, std::size_t end) {
    digits_[place] = Digits(begin, end - begin);
    not_zero_ |= end - begin > 1 ? Word{0x80} << (8 * begin) : 0;
  }

  Word dots_ = 0;
  Word not_zero_ = 0;  ///< The first of several digits.
  std::array<Digits, 3> digits_{};
  std::uint8_t size_ = 0;
};

inline constexpr ShortRelease::Table short_releases = ShortRelease::table();

inline const ShortRelease* ShortRelease::of(std::string_view text) {
  if (text.size() < std::string_view("0.0.0").size() || !fits_word(text)) {
    return nullptr;
  }
  const Word word = to_word(text);
  const ShortRelease& layout = short_releases[top_bits(bytes_between(word, '0', '9'))];
  const bool fits = layout.size_ == text.size() && ((word ^ each_byte('.')) & layout.dots_) == 0 &&
                    (layout.not_zero_ & ~bytes_between(word, '1', '9')) == 0;
  return fits ? &layout : nullptr;
}

}  // namespace semrange::detail

#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>

#include "support/block.hpp"

namespace semrange::detail {

/// Finds each `||` of a text in turn, two blocks at a time.
class Bars {
 public:
  SEMRANGE_INLINE explicit Bars(const Words& text) : text_(text) { look_at(0); }

  /// Where the next one starts, or the size of the text.
  SEMRANGE_INLINE std::size_t next() {
    while (pairs_ == 0) {
      if (start_ + window >= text_.size()) {
        return text_.size();
      }
      // Windows overlap by a byte, as a pair may lie across two.
      look_at(std::max(start_ + window - 1, passed_));
    }
    const int bit = std::countr_zero(pairs_);
    pairs_ &= ~(std::uint64_t{3} << bit);
    passed_ = start_ + static_cast<std::size_t>(bit) + 2;
    return passed_ - 2;
  }

 private:
  static constexpr std::size_t window = 2 * block_size;

  SEMRANGE_INLINE void look_at(std::size_t start) {
    const std::uint64_t inside = (std::uint64_t{1} << std::min(window, text_.size() - start)) - 1;
    const std::uint64_t bars =
        inside & (block_from(text_, start).equal('|').bits() |
                  block_from(text_, start + block_size).equal('|').bits() << block_size);
    start_ = start;
    pairs_ = bars & bars >> 1U;
  }

  const Words& text_;
  std::size_t start_ = 0;
  std::size_t passed_ = 0;
  std::uint64_t pairs_ = 0;
};

}  // namespace semrange::detail

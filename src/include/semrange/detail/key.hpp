#pragma once

#include <cstdint>

#include "semrange/detail/scan.hpp"

namespace semrange::detail {

/// Major, minor and patch in one integer that sorts as they do, for numbers of everyday size.
/// Each field keeps a bit spare, so a key plus one never runs into another's.
using Key = std::uint64_t;

inline constexpr Key key_past_all = ~Key{0};

constexpr bool has_key(const Numbers& numbers) {
  return ((numbers[0] | numbers[1]) >> 15U | numbers[2] >> 31U) == 0;
}

constexpr Key key_of(const Numbers& numbers) {
  return numbers[0] << 48U | numbers[1] << 32U | numbers[2];
}

constexpr Numbers numbers_in(Key key) {
  return {key >> 48U, key >> 32U & 0xFFFFU, key & 0xFFFFFFFFU};
}

}  // namespace semrange::detail

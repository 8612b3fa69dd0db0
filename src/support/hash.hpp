#pragma once

#include <cstddef>
#include <cstdint>

namespace semrange::detail {

/// 2^64 over the golden ratio: multiplying by it spreads every bit to the high ones.
inline constexpr std::uint64_t spreader = 0x9E3779B97F4A7C15;

constexpr std::size_t mix(std::size_t hash, std::uint64_t value) {
  const std::uint64_t spread = (hash ^ value) * spreader;
  return static_cast<std::size_t>(spread ^ (spread >> 32U));
}

}  // namespace semrange::detail

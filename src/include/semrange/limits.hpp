#pragma once

#include <cstddef>
#include <cstdint>

namespace semrange {

/// The most bytes in a version.
inline constexpr std::size_t max_version_length = 256;

/// The most bytes in a range, and in a text to coerce: 64 KiB.
inline constexpr std::size_t max_text_length = 65536;

/// The greatest major, minor or patch number: 2^53-1, as in JavaScript.
inline constexpr std::uint64_t max_number = (std::uint64_t{1} << 53) - 1;

}  // namespace semrange

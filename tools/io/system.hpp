#pragma once

// All that the programs need of POSIX or of Windows.

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace semrange::tools {

enum class Stream : std::uint8_t { output = 1, error = 2 };

/// Prepares the terminal for UTF-8, and returns the arguments in it.
std::vector<std::string> start_program(int argc, char** argv);

/// Waits for standard input, and returns how many bytes came: none at its end. Throws on an error.
std::size_t read_some(std::span<char> bytes);

/// Waits until all is written. Returns 0, or the `errno` of a failure.
int write_all(Stream stream, std::string_view bytes);

bool shows_colour(Stream stream);

}  // namespace semrange::tools

#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "io/system.hpp"

namespace semrange::tools {

/// Ends the program with this message and its status for trouble.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Writes to standard output, through a buffer. Throws if that fails.
void print(std::string_view text);
void print_line(std::string_view text);
void flush();

/// Writes to standard error.
void warn(std::string_view text);

/// What starts the line of a warning: `semver: warning: `.
std::string warning_from(std::string_view program);

/// Runs a program's body, flushes, and turns any exception into a message and `trouble`.
int run_program(std::string_view name, int trouble, const std::function<int()>& body);

enum class Style : std::uint8_t { bold = 1, faint = 2, red = 31, green = 32, yellow = 33 };

/// Colours text if it goes to a terminal and NO_COLOR is not set.
class Painter {
 public:
  explicit Painter(Stream stream);
  std::string operator()(Style style, std::string_view text) const;

 private:
  bool colours_;
};

}  // namespace semrange::tools

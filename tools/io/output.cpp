#include "io/output.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <system_error>

namespace semrange::tools {
namespace {

/// Reached only where SIGPIPE is ignored; otherwise the signal ends the program as quietly.
struct ClosedPipe : std::exception {};

void check_written(bool written) {
  if (!written && errno == EPIPE) {
    throw ClosedPipe();
  }
  if (!written) {
    throw std::system_error(errno, std::generic_category(), "cannot write the output");
  }
}

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

void print(std::string_view text) {
  check_written(text.empty() || std::fwrite(text.data(), text.size(), 1, stdout) == 1);
}

void print_line(std::string_view text) {
  print(text);
  print("\n");
}

void flush() { check_written(std::fflush(stdout) == 0); }

void warn(std::string_view text) {
  // There is nowhere left to report a failure of this write.
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

int run_program(std::string_view name, int trouble, const std::function<int()>& body) {
  try {
    const int status = body();
    flush();
    return status;
  } catch (const ClosedPipe&) {
    constexpr int as_after_sigpipe = 141;
    return as_after_sigpipe;
  } catch (const std::bad_alloc&) {
    warn(std::string(name) + ": out of memory\n");
  } catch (const std::exception& error) {
    warn(std::string(name) + ": " + error.what() + '\n');
  }
  return trouble;
}

Painter::Painter(int descriptor)
    : colours_(isatty(descriptor) == 1 && variable("NO_COLOR").empty() &&
               variable("TERM") != "dumb") {}

std::string Painter::operator()(Style style, std::string_view text) const {
  if (!colours_) {
    return std::string(text);
  }
  return "\x1B[" + std::to_string(static_cast<int>(style)) + 'm' + std::string(text) + "\x1B[0m";
}

}  // namespace semrange::tools

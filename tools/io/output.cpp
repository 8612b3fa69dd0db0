#include "io/output.hpp"

#include <cerrno>
#include <cstdlib>
#include <new>
#include <system_error>

namespace semrange::tools {
namespace {

/// Reached only where SIGPIPE is ignored; otherwise the signal ends the program as quietly.
struct ClosedPipe : std::exception {};

std::string unwritten;

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

}  // namespace

void print(std::string_view text) {
  constexpr std::size_t worth_a_write = std::size_t{1} << 16U;
  unwritten += text;
  if (unwritten.size() >= worth_a_write) {
    flush();
  }
}

void print_line(std::string_view text) {
  print(text);
  print("\n");
}

void flush() {
  const int error = write_all(Stream::output, unwritten);
  unwritten.clear();
  if (error == EPIPE) {
    throw ClosedPipe();
  }
  if (error != 0) {
    throw std::system_error(error, std::generic_category(), "cannot write the output");
  }
}

// There is nowhere left to report a failure of this write.
void warn(std::string_view text) { write_all(Stream::error, text); }

std::string warning_from(std::string_view program) { return std::string(program) + ": warning: "; }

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
  write_all(Stream::output, unwritten);
  return trouble;
}

Painter::Painter(Stream stream)
    : colours_(shows_colour(stream) && variable("NO_COLOR").empty() && variable("TERM") != "dumb") {
}

std::string Painter::operator()(Style style, std::string_view text) const {
  if (!colours_) {
    return std::string(text);
  }
  return "\x1B[" + std::to_string(static_cast<int>(style)) + 'm' + std::string(text) + "\x1B[0m";
}

}  // namespace semrange::tools

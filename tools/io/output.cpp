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
  // An exception would not do: JSON allocates in its destructor, and so would abort the program.
  static const std::string out_of_memory = std::string(name) + ": out of memory\n";
  static const int status_of_trouble = trouble;
  std::set_new_handler([] {
    warn(out_of_memory);
    write_all(Stream::output, unwritten);
    std::_Exit(status_of_trouble);
  });
  try {
    const int status = body();
    flush();
    return status;
  } catch (const ClosedPipe&) {
    constexpr int as_after_sigpipe = 141;
    return as_after_sigpipe;
  } catch (const std::bad_alloc&) {
    warn(out_of_memory);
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

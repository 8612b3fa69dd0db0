#ifndef _WIN32

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "io/system.hpp"

namespace semrange::tools {
namespace {

/// After a failed call. A parent such as Node.js may hand over a pipe that does not block.
bool is_worth_another_try(int descriptor, short event) {
  if (errno != EAGAIN) {
    return errno == EINTR;
  }
  pollfd wait{descriptor, event, 0};
  return poll(&wait, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

std::vector<std::string> start_program(int argc, char** argv) {
  return {argv + (argc > 0 ? 1 : 0), argv + argc};
}

std::size_t read_some(std::span<char> bytes) {
  ssize_t count = 0;
  while ((count = read(STDIN_FILENO, bytes.data(), bytes.size())) < 0) {
    if (!is_worth_another_try(STDIN_FILENO, POLLIN)) {
      throw std::system_error(errno, std::generic_category(), "cannot read the input");
    }
  }
  return static_cast<std::size_t>(count);
}

int write_all(Stream stream, std::string_view bytes) {
  const int descriptor = static_cast<int>(stream);
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
    } else if (!is_worth_another_try(descriptor, POLLOUT)) {
      return errno;
    }
  }
  return 0;
}

bool shows_colour(Stream stream) { return isatty(static_cast<int>(stream)) == 1; }

}  // namespace semrange::tools

#endif

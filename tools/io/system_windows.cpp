#ifdef _WIN32

#include <windows.h>
// It needs the one above.
#include <shellapi.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "io/system.hpp"

namespace semrange::tools {
namespace {

HANDLE handle_of(Stream stream) {
  return GetStdHandle(stream == Stream::output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

std::string utf8(const wchar_t* wide) {
  const int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, nullptr, 0, nullptr, nullptr);
  std::string text(static_cast<std::size_t>(size), '\0');
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, text.data(), size, nullptr, nullptr);
  text.pop_back();
  return text;
}

DWORD at_most_a_chunk(std::size_t size) {
  return static_cast<DWORD>(std::min<std::size_t>(size, 1U << 16U));
}

}  // namespace

// `argv` is in the code page of the system, and some C libraries expand a `*` in it.
std::vector<std::string> start_program(int /*argc*/, char** /*argv*/) {
  static const UINT old_code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] { SetConsoleOutputCP(old_code_page); });

  int count = 0;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) {
    arguments.push_back(utf8(wide[i]));
  }
  LocalFree(wide);
  return arguments;
}

std::size_t read_some(std::span<char> bytes) {
  DWORD count = 0;
  if (ReadFile(GetStdHandle(STD_INPUT_HANDLE), bytes.data(), at_most_a_chunk(bytes.size()), &count,
               nullptr) == 0 &&
      GetLastError() != ERROR_BROKEN_PIPE) {
    throw std::system_error(static_cast<int>(GetLastError()), std::system_category(),
                            "cannot read the input");
  }
  return count;
}

int write_all(Stream stream, std::string_view bytes) {
  for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count)) {
    if (WriteFile(handle_of(stream), bytes.data(), at_most_a_chunk(bytes.size()), &count,
                  nullptr) == 0) {
      const DWORD error = GetLastError();
      const bool is_closed =
          error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA || error == ERROR_PIPE_NOT_CONNECTED;
      return is_closed ? EPIPE : error == ERROR_DISK_FULL ? ENOSPC : EIO;
    }
  }
  return 0;
}

bool shows_colour(Stream stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0 &&
         SetConsoleMode(handle_of(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

}  // namespace semrange::tools

#endif

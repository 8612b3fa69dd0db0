#include "io/files.hpp"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "io/line_reader.hpp"
#include "io/output.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// Windows would take plain chars to be in the system's code page.
std::filesystem::path path_of(const std::string& utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

}  // namespace

std::string read_text(const std::string& path, std::size_t most) {
  std::ifstream file;
  if (path != "-") {
    file.open(path_of(path), std::ios::binary);
  }
  const auto read_file = [&] {
    std::string bytes(std::size_t{1} << 16U, '\0');
    file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    if (!file.is_open() || file.bad()) {
      throw std::system_error(errno, std::generic_category(), "cannot read " + quote(path));
    }
    bytes.resize(static_cast<std::size_t>(file.gcount()));
    return bytes;
  };
  std::string text;
  Decoder decoder;
  for (bool at_end = false; !at_end;) {
    const std::string bytes = path == "-" ? read_standard_input() : read_file();
    at_end = bytes.empty();
    decoder.decode(bytes, text);
    if (text.size() > most) {
      throw Failure((path == "-" ? "the input" : quote(path)) + " may be at most " +
                    std::to_string(most) + " bytes long");
    }
  }
  return text;
}

bool is_file(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::exists(path_of(path), ignored);
}

}  // namespace semrange::tools

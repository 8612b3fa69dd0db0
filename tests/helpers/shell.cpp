#include "helpers/shell.hpp"

#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace semrange::test {

namespace fs = std::filesystem;

#ifndef _WIN32
Outcome run(const std::string& command, const std::string& input) {
  std::string name = fs::temp_directory_path() / "semrange-test-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw std::runtime_error("cannot make " + name);
  }
  const fs::path folder = name;
  fs::create_directory(folder / "work");
  std::ofstream(folder / "in") << input;
  std::ofstream(folder / "script")
      << "PATH=${SEMRANGE_PROGRAMS:-'" SEMRANGE_BIN_DIR "'}:$PATH\ncd work\n"
      << command;
  const int status = std::system(("cd '" + name + "' && bash script <in >out 2>err").c_str());
  Outcome outcome{WEXITSTATUS(status), read_file(folder / "out"), read_file(folder / "err")};
  fs::remove_all(folder);
  return outcome;
}
#endif

fs::path source_path(const std::string& relative) {
  return fs::path(SEMRANGE_SOURCE_DIR) / relative;
}

std::string read_file(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw std::runtime_error("cannot read " + path.string());
  }
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) {
    lines.push_back(line);
  }
  return lines;
}

}  // namespace semrange::test

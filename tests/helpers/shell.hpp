#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace semrange::test {

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs a command with bash, in a new empty folder, with the programs just built on the PATH.
/// The variable SEMRANGE_PROGRAMS names another folder of them, such as wrappers for Wine.
Outcome run(const std::string& command, const std::string& input = "");

std::filesystem::path source_path(const std::string& relative);
std::string read_file(const std::filesystem::path& path);
std::vector<std::string> lines_of(const std::string& text);

}  // namespace semrange::test

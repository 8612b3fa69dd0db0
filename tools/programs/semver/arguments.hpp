#pragma once

#include <optional>
#include <string>
#include <vector>

#include "semrange/options.hpp"
#include "semrange/release.hpp"

namespace semrange::tools {

struct SemverArguments {
  std::vector<std::string> versions;  ///< A lone `-` stands for those on standard input.
  std::vector<std::string> ranges;
  std::optional<Level> increment;
  PrereleaseName prerelease_name;
  Options options;
  std::string prefix;
  bool original = false;
  bool coerce = false;
  bool reverse = false;
  bool help = false;
};

/// Reads the command line as node-semver's program does, which no option parser would:
/// `-rv` is one flag, the level after `-i` is optional, and any other word is a version.
SemverArguments read_semver_arguments(const std::vector<std::string>& given);

}  // namespace semrange::tools

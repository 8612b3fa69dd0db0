#pragma once

#include <string>
#include <vector>

namespace semrange::tools {

/// The message for a first word that is none of the subcommands, with what was probably meant.
std::string unknown_subcommand(const std::string& word,
                               const std::vector<std::string>& subcommands);

}  // namespace semrange::tools

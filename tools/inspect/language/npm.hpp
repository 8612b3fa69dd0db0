#pragma once

// What npm reads, as the judge between two grammars.

#include <string>

#include "inspect/language/bnf.hpp"

namespace semrange::tools {

/// npm.bnf, as built into the program.
Bnf npm_bnf();

/// Whether npm.bnf refuses the text, but node-semver might let it through by accident
/// (docs/differences.md). It errs towards yes.
bool may_be_accident(const std::string& text);

/// Whether npm.bnf has the text, but npm refuses it for the size of a number or of a version.
bool is_too_large_for_npm(const std::string& text);

}  // namespace semrange::tools

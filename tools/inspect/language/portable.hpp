#pragma once

// A BNF in forms that other tools read. It has no recursion, so each is a substitution.

#include <string>

#include "inspect/language/bnf.hpp"

namespace semrange::tools {

/// One anchored expression that JavaScript, Python and Go read alike. It is unambiguous if the BNF
/// is.
std::string regex_of(const Bnf& bnf);

/// An ANTLR grammar of that name, with no actions. Each token is one character.
std::string antlr_grammar_of(const Bnf& bnf, const std::string& name);

}  // namespace semrange::tools

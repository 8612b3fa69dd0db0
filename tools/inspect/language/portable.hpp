#pragma once

// A BNF in forms that other tools read. It has no recursion, so each is a substitution.

#include <map>
#include <string>
#include <vector>

#include "inspect/language/bnf.hpp"

namespace semrange::tools {

/// One anchored expression that JavaScript, Python and Go read alike. It is unambiguous if the BNF
/// is.
std::string regex_of(const Bnf& bnf);

/// For each rule that is a choice, a label for each alternative. A choice at the start of an
/// alternative counts as that many alternatives.
using Labels = std::map<std::string, std::vector<std::string>>;

/// An ANTLR grammar of that name, with no actions. Each token is one character. Throws `Failure` if
/// the labels do not fit the rules.
std::string antlr_grammar_of(const Bnf& bnf, const std::string& name, const Labels& labels);

}  // namespace semrange::tools

// ANTLR's output for Bnf.g4. As system headers, these are spared the project's warnings.

// NOLINTBEGIN(bugprone-suspicious-include)
#include <BnfLexer.cpp>
#include <BnfParser.cpp>
// NOLINTEND(bugprone-suspicious-include)

#include "syntax/runtime.hpp"

namespace semrange::syntax {
namespace {

// Here, so that a program that never uses the grammar does not link it, or spend time on it.
const Prepared<generated::BnfLexer, generated::BnfParser> bnf_grammar;

}  // namespace
}  // namespace semrange::syntax

#pragma once

#include "inspect/language/automaton.hpp"

namespace semrange::tools {

/// The language of Bnf.g4, read from the transition networks that ANTLR compiled it to.
Automaton compiled_grammar();

}  // namespace semrange::tools

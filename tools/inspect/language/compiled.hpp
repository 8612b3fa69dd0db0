#pragma once

// The languages of the .g4 files. A BNF names only ASCII, and the grammars tell only two other
// kinds of character apart, so each character is one symbol, and a symbol fits a byte.

#include <string>
#include <string_view>

#include "inspect/language/automaton.hpp"
#include "semrange/tree.hpp"

namespace semrange::tools {

/// The symbols past ASCII: the no-break space stands for all white space, and é for all else.
inline constexpr unsigned char wide_space = 0xA0;
inline constexpr unsigned char wide_other = 0xE9;

/// Read from the transition networks that ANTLR compiled the grammar to.
Automaton compiled_grammar(Grammar grammar = Grammar::bnf);

/// The symbol of the character that starts the text. It removes that character.
char take_symbol(std::string_view& text);

/// A printable text that has these symbols. A no-break space is escaped, as it looks like a space.
std::string text_of_symbols(std::string_view symbols);

}  // namespace semrange::tools

#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "inspect/language/product.hpp"

namespace semrange::tools {

/// A text that one of two automata accepts, and the other refuses.
struct Departure {
  std::string text;
  /// The character to blame: one without which both accept the text, or else the one at which the
  /// other automaton gives up. It is the text's length if that automaton wanted more.
  std::size_t culprit = 0;
};

/// Texts that only the automaton `owner` (0 or 1) accepts, and on which npm gives this answer: a
/// shortest one for each way in which the other automaton gives up, the shorter first. Long lists
/// are cut, but the list is empty only if no node of the product has such a text.
std::vector<Departure> departures_in(const Product& product, std::size_t owner, bool npm_accepts);

/// One text for each kind of departure, the most distinct kinds first. Kinds are told apart by the
/// culprit and the character before it, so this needs no rules, and works for a .g4 file too.
std::vector<std::string> one_of_each_kind(const std::vector<Departure>& departures);

}  // namespace semrange::tools

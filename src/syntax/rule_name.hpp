#pragma once

#include <string>
#include <string_view>

namespace semrange::syntax {

/// ANTLR's names cannot hold a hyphen: `rangeSet` is the BNF's `range-set`.
inline std::string bnf_name(std::string_view antlr_name) {
  std::string name;
  for (const char c : antlr_name) {
    const bool starts_word = c >= 'A' && c <= 'Z';
    name += starts_word ? std::string{'-', static_cast<char>(c - 'A' + 'a')} : std::string{c};
  }
  return name;
}

}  // namespace semrange::syntax

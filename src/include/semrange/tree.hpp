#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/result.hpp"

namespace semrange {

/// A part of a text, in bytes.
struct Span {
  std::size_t offset = 0;  ///< Where it starts.
  std::size_t length = 0;  ///< How long it is.

  /// That part of `text`.
  [[nodiscard]] std::string_view in(std::string_view text) const {
    return text.substr(offset, length);
  }
  /// Whether both fields are equal.
  friend bool operator==(const Span&, const Span&) = default;
};

/// Which language a text is parsed in.
enum class Grammar : std::uint8_t {
  bnf,     ///< The documented BNF, exactly.
  strict,  ///< What npm reads by default.
  loose,   ///< What npm reads with the loose option.
};

/// A node of ANTLR's parse tree.
struct ParseNode {
  std::string rule;                 ///< The rule's name as the BNF spells it; empty for a token.
  Span span;                        ///< The text that it covers.
  std::vector<ParseNode> children;  ///< Rules and tokens, in order.
};

/// The parse tree of a range, whose root is the rule `range-set`. A tree shows only syntax. For
/// example, `1.x.3` has a tree although npm refuses that range.
SEMRANGE_API Result<ParseNode> parse_tree(std::string_view text, Grammar grammar = Grammar::strict);

/// Whether node-semver's documented BNF accepts the text. A text past the length limit is an error.
SEMRANGE_API Result<bool> in_bnf(std::string_view text);

}  // namespace semrange

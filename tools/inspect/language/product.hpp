#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "inspect/language/automaton.hpp"

namespace semrange::tools {

/// Two automata and npm's, run side by side as one deterministic automaton. Every text leads to one
/// node, which says who accepts it, so what holds for all nodes holds for all texts.
class Product {
 public:
  using Index = std::uint32_t;
  /// Where a text leads that neither of the two automata can continue.
  static constexpr Index nowhere = std::numeric_limits<Index>::max();
  /// The state of an automaton that has refused the text, whatever follows.
  static constexpr Index dead = 0;
  static constexpr std::size_t npm = 2;

  struct Node {
    std::array<Index, 3> states;  ///< Of the first, the second and npm.
    std::array<bool, 3> accepts;
    Index parent;  ///< With `byte`, the last step of a shortest text that leads here.
    char byte;
    std::vector<Index> next;  ///< For each byte of the alphabet. Empty if the walk ended before.
  };

  Product(const Automaton& first, const Automaton& second);

  /// False if the walk ended early, as it had grown too large.
  [[nodiscard]] bool is_complete() const { return !nodes_.back().next.empty(); }
  /// One byte for each group of bytes that behave alike, the most readable first.
  [[nodiscard]] const std::string& alphabet() const { return alphabet_; }
  /// Those with the shorter texts come first, so the first is the start.
  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }

  [[nodiscard]] std::string text_to(Index node) const;
  /// The text must be made of the alphabet.
  [[nodiscard]] Index after(Index node, std::string_view text) const;

 private:
  std::string alphabet_;
  std::vector<Node> nodes_;
};

}  // namespace semrange::tools

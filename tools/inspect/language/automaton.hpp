#pragma once

#include <compare>
#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include "inspect/language/bnf.hpp"

namespace semrange::tools {

/// A nondeterministic finite automaton over bytes.
class Automaton {
 public:
  using State = std::size_t;
  /// Sorted, and closed under skips.
  struct States : std::vector<State> {
    // Any order serves a map, and this one is quick. On a big-endian processor, GCC 12's own `<=>`
    // for such vectors also compares too few bytes.
    friend std::strong_ordering operator<=>(const States& a, const States& b) {
      return a.size() != b.size() || a.empty()
                 ? a.size() <=> b.size()
                 : std::memcmp(a.data(), b.data(), a.size() * sizeof(State)) <=> 0;
    }
  };
  static constexpr State start = 0;
  static constexpr State goal = 1;

  static Automaton of(const Bnf& bnf);

  State add_state();
  void add_step(State from, const ByteSet& bytes, State to);
  void add_skip(State from, State to);
  /// Afterwards, a text leads to some state only if it can still become a sentence.
  void drop_dead_ends();

  [[nodiscard]] States first() const;
  [[nodiscard]] States after(const States& states, char byte) const;
  [[nodiscard]] static bool is_accepting(const States& states);
  [[nodiscard]] bool accepts(std::string_view text) const;

  /// Every set of bytes that labels a step.
  [[nodiscard]] std::vector<ByteSet> labels() const;

 private:
  struct Step {
    ByteSet bytes;
    State to;
  };
  struct Edges {
    std::vector<Step> steps;
    std::vector<State> skips;
  };

  void connect(State from, const Expression& expression, State to, const Bnf& bnf);
  [[nodiscard]] States closure(std::vector<State> pending) const;

  std::vector<Edges> edges_{2};
};

/// One byte for each group of bytes that no label tells apart; a readable one where possible.
std::string distinct_bytes(const std::vector<ByteSet>& labels);

}  // namespace semrange::tools

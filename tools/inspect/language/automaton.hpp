#pragma once

#include <cstddef>
#include <optional>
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
  using States = std::vector<State>;
  static constexpr State start = 0;
  static constexpr State goal = 1;

  static Automaton of(const Bnf& bnf);

  State add_state();
  void add_step(State from, const ByteSet& bytes, State to);
  void add_skip(State from, State to);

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

struct Comparison {
  /// A shortest text that just one of the two accepts; none if they accept the same language.
  std::optional<std::string> counterexample;
  std::size_t pairs_visited = 0;
};

/// Decides for all texts, by walking both automata together. Throws `Failure` if that is too large.
Comparison compare_languages(const Automaton& a, const Automaton& b);

}  // namespace semrange::tools

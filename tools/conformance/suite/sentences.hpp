#pragma once

#include <cstddef>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "inspect/language/bnf.hpp"
#include "semrange/tree.hpp"

namespace semrange::tools {

/// A sentence of a BNF, made to exercise one rule. The rest of it is as plain as can be.
struct Sentence {
  std::string text;
  Span focus;  ///< What that rule derived.
};

class SentenceMaker {
 public:
  SentenceMaker(const Bnf& bnf, unsigned seed);

  /// Whether the start rule leads to this one.
  [[nodiscard]] bool is_used(const Rule& rule) const;

  /// One sentence for each way through each choice, option and repetition in the rule, if it is
  /// used.
  std::vector<Sentence> covering(const Rule& rule);

  /// A sentence whose choices are random in the rule and in the rules up to `depth` below it.
  Sentence random(const Rule& rule, std::size_t depth);

  /// How many ways there are through all rules, and how many the sentences so far have taken.
  [[nodiscard]] std::size_t ways() const;
  [[nodiscard]] std::size_t ways_taken() const { return taken_.size(); }

 private:
  struct Aim {
    const Expression* rule = nullptr;
    const Expression* at = nullptr;  ///< In the rule; where `way` is to be taken.
    std::size_t way = 0;
    std::size_t random_depth = 0;
  };

  Sentence derive(Aim aim);
  void derive(const Expression& expression, std::size_t random_depth);
  std::size_t choose(const Expression& expression, bool at_random);
  char choose_byte(const ByteSet& bytes, bool at_random);
  bool find_path(const Expression& from, const Expression& to,
                 std::set<const Expression*>& path) const;
  [[nodiscard]] std::size_t least_length(const Expression& expression) const;

  const Bnf& bnf_;
  std::mt19937 random_;
  std::set<std::pair<const Expression*, std::size_t>> taken_;
  Aim aim_;
  std::set<const Expression*> path_;
  Sentence sentence_;
};

}  // namespace semrange::tools

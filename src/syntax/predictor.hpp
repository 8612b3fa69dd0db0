#pragma once

#include <cstddef>
#include <vector>

#include "antlr4-runtime.h"

namespace semrange::syntax {

/// What a lexer or a parser has learnt from the texts so far.
struct Memory {
  explicit Memory(const antlr4::atn::ATN& network);

  std::vector<antlr4::dfa::DFA> decisions;
  antlr4::atn::PredictionContextCache contexts;
};

/// ANTLR's choice between alternatives, made to settle as early as it can.
class Predictor final : public antlr4::atn::ParserATNSimulator {
 public:
  /// A memory serves the `{loose}?` guards either open or shut.
  Predictor(antlr4::Parser& predicted, Memory& memory, bool loose);

 private:
#ifdef ANTLRCPP_VERSION_MAJOR
  using Guard = const antlr4::atn::PredicateTransition;
#else
  using Guard = antlr4::atn::PredicateTransition;
#endif

  Ref<antlr4::atn::ATNConfig> predTransition(const Ref<antlr4::atn::ATNConfig>& config,
                                             Guard* guard, bool collect, bool in_context,
                                             bool full_context) override;
  antlr4::dfa::DFAState* computeTargetState(antlr4::dfa::DFA& decision, antlr4::dfa::DFAState* from,
                                            std::size_t token) override;

  bool loose_;
};

}  // namespace semrange::syntax

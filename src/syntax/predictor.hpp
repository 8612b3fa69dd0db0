#pragma once

#include <cstddef>
#include <vector>

#include "antlr4-runtime.h"

namespace semrange::syntax {

namespace atn = antlr4::atn;
namespace dfa = antlr4::dfa;

/// What a lexer or a parser has learnt from the texts of one era. It is never destroyed.
struct Memory {
  Memory(const atn::ATN& of, unsigned now, const Memory* earlier)
      : network(of), era(now), abandoned(earlier) {
    decisions.reserve(network.getNumberOfDecisions());
    for (std::size_t i = 0; i < network.getNumberOfDecisions(); ++i) {
      decisions.emplace_back(network.getDecisionState(i), i);
    }
  }

  const atn::ATN& network;
  unsigned era;
  const Memory* abandoned;  ///< So that a leak checker can still reach it.
  std::vector<dfa::DFA> decisions;
  atn::PredictionContextCache contexts;
};

/// ANTLR's choice between alternatives, made to settle as early as it can.
class Predictor final : public atn::ParserATNSimulator {
 public:
  /// A memory serves the `{loose}?` guards either open or shut.
  Predictor(antlr4::Parser& predicted, Memory& memory, bool loose)
      : ParserATNSimulator(&predicted, memory.network, memory.decisions, memory.contexts),
        loose_(loose) {
    // The grammars are simple enough that full-context prediction would only cost time.
    setPredictionMode(atn::PredictionMode::SLL);
  }

 private:
#ifdef ANTLRCPP_VERSION_MAJOR
  using Guard = const atn::PredicateTransition;
#else
  using Guard = atn::PredicateTransition;
#endif

  // ANTLR would look past a shut guard, and then blame a whole word for a slip at its end.
  Ref<atn::ATNConfig> predTransition(const Ref<atn::ATNConfig>& config, Guard* guard,
                                     bool /*collect*/, bool in_context,
                                     bool full_context) override {
    return loose_
               ? ParserATNSimulator::predTransition(config, guard, false, in_context, full_context)
               : nullptr;
  }

  // ANTLR would read on where the first alternative wins whatever follows. For each space after the
  // BNF's `||` it would read all the others, which takes quadratic time.
  dfa::DFAState* computeTargetState(dfa::DFA& decision, dfa::DFAState* from,
                                    std::size_t token) override {
    using Modes = atn::PredictionModeClass;
    dfa::DFAState* state = ParserATNSimulator::computeTargetState(decision, from, token);
    if (state != nullptr && state != ERROR.get() && !state->isAcceptState) {
      state->prediction =
          Modes::resolvesToJustOneViableAlt(Modes::getConflictingAltSubsets(state->configs.get()));
      state->isAcceptState = state->prediction != atn::ATN::INVALID_ALT_NUMBER;
    }
    return state;
  }

  bool loose_;
};

}  // namespace semrange::syntax

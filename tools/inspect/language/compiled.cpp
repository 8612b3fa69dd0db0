#include "inspect/language/compiled.hpp"

#include <map>
#include <set>

#include "io/output.hpp"
#include "syntax/parser.hpp"

namespace semrange::tools {
namespace {

using antlr4::atn::ATN;
using antlr4::atn::ATNState;
using antlr4::atn::Transition;
using generated::BnfParser;
using State = Automaton::State;

constexpr std::size_t last_ascii = 0x7F;
constexpr std::size_t last_code_point = 0x10FFFF;

/// The transitions that read a character, among those reached from `state` without reading one.
void find_reads(const ATNState& state, std::set<const ATNState*>& seen,
                std::vector<const Transition*>& reads) {
  if (!seen.insert(&state).second) {
    return;
  }
  for (const auto& transition : state.transitions) {
    if (transition->isEpsilon()) {
      find_reads(*transition->target, seen, reads);
    } else {
      reads.push_back(&*transition);
    }
  }
}

std::vector<const Transition*> reads_from(const ATNState& state) {
  std::set<const ATNState*> seen;
  std::vector<const Transition*> reads;
  find_reads(state, seen, reads);
  return reads;
}

/// Every byte past ASCII stands for all such characters, so a rule must treat those alike.
ByteSet bytes_of(const Transition& read) {
  const auto intervals = read.label().getIntervals();
  if (!intervals.empty() && static_cast<std::size_t>(intervals.back().b) > last_ascii) {
    throw Failure("Bnf.g4 names a character beyond ASCII");
  }
  ByteSet bytes;
  for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
    bytes[byte] = read.matches(byte, 0, last_code_point);
  }
  return bytes;
}

/// The bytes of each token type. As in the lexer, the first rule to match a character gets it.
std::map<std::size_t, ByteSet> token_bytes(const ATN& lexer) {
  std::map<std::size_t, ByteSet> tokens;
  ByteSet taken;
  for (std::size_t rule = 0; rule < lexer.ruleToStartState.size(); ++rule) {
    for (const Transition* read : reads_from(*lexer.ruleToStartState[rule])) {
      if (!reads_from(*read->target).empty()) {
        throw Failure("a token of Bnf.g4 can be longer than one character");
      }
      tokens[lexer.ruleToTokenType[rule]] |= bytes_of(*read) & ~taken;
    }
    taken |= tokens[lexer.ruleToTokenType[rule]];
  }
  return tokens;
}

/// Copies each rule's network into the automaton, once for each use.
class Inliner {
 public:
  Inliner(const ATN& parser, const ATN& lexer) : parser_(parser), tokens_(token_bytes(lexer)) {}

  Automaton run() {
    call(Automaton::start, BnfParser::RuleText, Automaton::goal);
    return std::move(automaton_);
  }

 private:
  using Copies = std::map<const ATNState*, State>;

  void call(State from, std::size_t rule, State to) {
    if (!open_rules_.insert(rule).second) {
      throw Failure("Bnf.g4 is recursive");
    }
    Copies copies = {{parser_.ruleToStopState[rule], to}};
    automaton_.add_skip(from, copy(*parser_.ruleToStartState[rule], copies));
    open_rules_.erase(rule);
  }

  State copy(const ATNState& state, Copies& copies) {
    if (const auto known = copies.find(&state); known != copies.end()) {
      return known->second;
    }
    const State from = copies[&state] = automaton_.add_state();
    for (const auto& transition : state.transitions) {
      if (const auto* use = dynamic_cast<const antlr4::atn::RuleTransition*>(&*transition)) {
        call(from, use->ruleIndex, copy(*use->followState, copies));
      } else if (transition->isEpsilon() || matches(*transition, antlr4::Token::EOF)) {
        automaton_.add_skip(from, copy(*transition->target, copies));
      } else {
        automaton_.add_step(from, bytes_matching(*transition), copy(*transition->target, copies));
      }
    }
    return from;
  }

  [[nodiscard]] bool matches(const Transition& transition, std::size_t type) const {
    return transition.matches(type, antlr4::Token::MIN_USER_TOKEN_TYPE, parser_.maxTokenType);
  }

  [[nodiscard]] ByteSet bytes_matching(const Transition& transition) const {
    ByteSet all;
    for (const auto& [type, bytes] : tokens_) {
      all |= matches(transition, type) ? bytes : ByteSet();
    }
    return all;
  }

  const ATN& parser_;
  std::map<std::size_t, ByteSet> tokens_;
  std::set<std::size_t> open_rules_;
  Automaton automaton_;
};

}  // namespace

Automaton compiled_grammar() {
  syntax::BnfRun run("");
  return Inliner(run.parser().getATN(), run.lexer().getATN()).run();
}

}  // namespace semrange::tools

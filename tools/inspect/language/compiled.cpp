#include "inspect/language/compiled.hpp"

#include <map>
#include <set>
#include <utility>

#include "io/output.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/text.hpp"
#include "support/text.hpp"
#include "syntax/parser.hpp"

namespace semrange::tools {
namespace {

using antlr4::atn::ATN;
using antlr4::atn::ATNState;
using antlr4::atn::Transition;
using State = Automaton::State;

constexpr std::size_t last_ascii = 0x7F;
constexpr std::size_t last_code_point = 0x10FFFF;

std::size_t code_point_of(std::size_t symbol) {
  return symbol <= last_ascii || symbol == wide_space ? symbol : wide_other;
}

/// The lexer as a deterministic automaton. A token ends where no character can lengthen it.
class Lexer {
 public:
  using Place = std::set<const ATNState*>;

  explicit Lexer(const ATN& network) : network_(network) {
    for (const ATNState* rule : network.ruleToStartState) {
      enter(*rule, start_);
    }
  }

  [[nodiscard]] const Place& start() const { return start_; }

  [[nodiscard]] static Place after(const Place& place, std::size_t symbol) {
    Place next;
    for (const ATNState* state : place) {
      for (const auto& step : state->transitions) {
        if (!step->isEpsilon() && step->matches(code_point_of(symbol), 0, last_code_point)) {
          enter(*step->target, next);
        }
      }
    }
    return next;
  }

  /// The type of the token read so far. As in ANTLR, the first rule that matches gets it.
  [[nodiscard]] char type_at(const Place& place) const {
    for (std::size_t rule = 0; rule < network_.ruleToStopState.size(); ++rule) {
      if (place.contains(network_.ruleToStopState[rule])) {
        return static_cast<char>(network_.ruleToTokenType[rule]);
      }
    }
    throw Failure("the lexer would have to go back, as the start of a token is no token");
  }

 private:
  static void enter(const ATNState& state, Place& place) {
    if (place.insert(&state).second) {
      for (const auto& step : state.transitions) {
        if (step->isEpsilon()) {
          enter(*step->target, place);
        }
      }
    }
  }

  const ATN& network_;
  Place start_;
};

/// Makes an automaton over token types, by copying each rule's network once for each use.
class Inliner {
 public:
  Inliner(const ATN& parser, bool loose) : parser_(parser), loose_(loose) {}

  Automaton run(std::size_t rule) {
    call(Automaton::start, rule, Automaton::goal);
    return std::move(automaton_);
  }

 private:
  using Copies = std::map<const ATNState*, State>;

  void call(State from, std::size_t rule, State to) {
    if (!open_rules_.insert(rule).second) {
      throw Failure("the grammar is recursive");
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
      if (!loose_ &&
          dynamic_cast<const antlr4::atn::PredicateTransition*>(&*transition) != nullptr) {
        continue;
      }
      if (const auto* use = dynamic_cast<const antlr4::atn::RuleTransition*>(&*transition)) {
        call(from, use->ruleIndex, copy(*use->followState, copies));
      } else if (transition->isEpsilon() || matches(*transition, antlr4::Token::EOF)) {
        automaton_.add_skip(from, copy(*transition->target, copies));
      } else {
        automaton_.add_step(from, types_matching(*transition), copy(*transition->target, copies));
      }
    }
    return from;
  }

  [[nodiscard]] bool matches(const Transition& transition, std::size_t type) const {
    return transition.matches(type, antlr4::Token::MIN_USER_TOKEN_TYPE, parser_.maxTokenType);
  }

  [[nodiscard]] ByteSet types_matching(const Transition& transition) const {
    ByteSet types;
    for (std::size_t type = 1; type <= parser_.maxTokenType; ++type) {
      types[type] = matches(transition, type);
    }
    return types;
  }

  const ATN& parser_;
  bool loose_;
  std::set<std::size_t> open_rules_;
  Automaton automaton_;
};

/// A state is where the parser stands before the current token, and the lexer inside it.
Automaton composed(const Automaton& parser, const Lexer& lexer) {
  using Pair = std::pair<Automaton::States, Lexer::Place>;
  Automaton automaton;
  std::map<Pair, State> states = {{{parser.first(), lexer.start()}, Automaton::start}};
  std::map<Lexer::Place, std::map<std::pair<bool, Lexer::Place>, ByteSet>> lexer_steps;
  for (std::vector pending = {states.begin()}; !pending.empty();) {
    const auto& [pair, from] = *pending.back();
    pending.pop_back();
    const auto& [before, place] = pair;
    const Automaton::States after =
        from == Automaton::start ? before : parser.after(before, lexer.type_at(place));
    if (Automaton::is_accepting(after)) {
      automaton.add_skip(from, Automaton::goal);
    }
    auto& steps = lexer_steps[place];
    for (std::size_t symbol = steps.empty() ? 0 : ByteSet().size(); symbol < ByteSet().size();
         ++symbol) {
      const Lexer::Place longer = Lexer::after(place, symbol);
      steps[{longer.empty(), longer.empty() ? Lexer::after(lexer.start(), symbol) : longer}].set(
          symbol);
    }
    for (const auto& [step, symbols] : steps) {
      const auto [entry, is_new] = states.try_emplace({step.first ? after : before, step.second});
      if (is_new) {
        entry->second = automaton.add_state();
        pending.push_back(entry);
      }
      automaton.add_step(from, symbols, entry->second);
    }
  }
  automaton.drop_dead_ends();
  return automaton;
}

template <class Run>
Automaton language_of(bool loose) {
  Run run("", loose);
  const std::size_t text_rule = std::remove_reference_t<decltype(run.parser())>::RuleText;
  return composed(Inliner(run.parser().getATN(), loose).run(text_rule),
                  Lexer(run.lexer().getATN()));
}

}  // namespace

Automaton compiled_grammar(Grammar grammar) {
  return grammar == Grammar::bnf ? language_of<syntax::BnfParse>(false)
                                 : language_of<syntax::NpmParse>(grammar == Grammar::loose);
}

char take_symbol(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const unsigned char symbol = first <= last_ascii                 ? first
                               : detail::space_length(text, 0) > 0 ? wide_space
                                                                   : wide_other;
  text.remove_prefix(std::max<std::size_t>(detail::character_length(text, 0), 1));
  return static_cast<char>(symbol);
}

std::string text_of_symbols(std::string_view symbols) {
  std::string text;
  for (const char symbol : symbols) {
    const std::size_t code = code_point_of(static_cast<unsigned char>(symbol));
    text += code == wide_space   ? "\\u00A0"
            : code == wide_other ? "\u00E9"
                                 : printable({&symbol, 1});
  }
  return text;
}

}  // namespace semrange::tools

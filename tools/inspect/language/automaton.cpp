#include "inspect/language/automaton.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <unordered_set>
#include <utility>

namespace semrange::tools {

Automaton Automaton::of(const Bnf& bnf) {
  Automaton automaton;
  automaton.connect(start, bnf[0].body, goal, bnf);
  return automaton;
}

// No edge enters `from` or leaves `to`, so alternatives can share them.
void Automaton::connect(State from, const Expression& expression, State to, const Bnf& bnf) {
  using Kind = Expression::Kind;
  switch (expression.kind) {
    case Kind::bytes: return add_step(from, expression.bytes, to);
    case Kind::reference: return connect(from, bnf[expression.rule].body, to, bnf);
    case Kind::sequence:
      for (const Expression& part : expression.parts) {
        const State next = add_state();
        connect(std::exchange(from, next), part, next, bnf);
      }
      return add_skip(from, to);
    case Kind::choice:
      for (const Expression& part : expression.parts) {
        connect(from, part, to, bnf);
      }
      return;
    default: break;
  }
  const State entry = add_state();
  const State exit = add_state();
  add_skip(from, entry);
  connect(entry, expression.parts[0], exit, bnf);
  add_skip(exit, to);
  if (expression.kind != Kind::optional) {
    add_skip(exit, entry);
  }
  if (expression.kind != Kind::plus) {
    add_skip(from, to);
  }
}

Automaton::State Automaton::add_state() {
  edges_.emplace_back();
  return edges_.size() - 1;
}

void Automaton::add_step(State from, const ByteSet& bytes, State to) {
  edges_[from].steps.push_back({bytes, to});
}

void Automaton::add_skip(State from, State to) { edges_[from].skips.push_back(to); }

void Automaton::drop_dead_ends() {
  std::vector<bool> is_live(edges_.size());
  is_live[goal] = true;
  const auto leads_on = [&](const Step& step) { return is_live[step.to]; };
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (State state = edges_.size(); state-- > 0;) {
      const auto& [steps, skips] = edges_[state];
      if (!is_live[state] &&
          (std::any_of(steps.begin(), steps.end(), leads_on) ||
           std::any_of(skips.begin(), skips.end(), [&](State to) { return is_live[to]; }))) {
        is_live[state] = has_grown = true;
      }
    }
  }
  for (Edges& edges : edges_) {
    std::erase_if(edges.steps, std::not_fn(leads_on));
  }
}

Automaton::States Automaton::first() const { return closure({start}); }

Automaton::States Automaton::after(const States& states, char byte) const {
  std::vector<State> reached;
  for (const State state : states) {
    for (const Step& step : edges_[state].steps) {
      if (step.bytes[static_cast<unsigned char>(byte)]) {
        reached.push_back(step.to);
      }
    }
  }
  return closure(std::move(reached));
}

bool Automaton::is_accepting(const States& states) {
  return std::binary_search(states.begin(), states.end(), goal);
}

bool Automaton::accepts(std::string_view text) const {
  States states = first();
  for (const char byte : text) {
    states = after(states, byte);
  }
  return is_accepting(states);
}

std::vector<ByteSet> Automaton::labels() const {
  std::unordered_set<ByteSet> labels;
  for (const Edges& edges : edges_) {
    for (const Step& step : edges.steps) {
      labels.insert(step.bytes);
    }
  }
  return {labels.begin(), labels.end()};
}

/// Only states that read or accept are kept, so that sets which behave alike are equal.
Automaton::States Automaton::closure(std::vector<State> pending) const {
  std::vector<bool> seen(edges_.size());
  States closed;
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    if (!seen[state]) {
      seen[state] = true;
      pending.insert(pending.end(), edges_[state].skips.begin(), edges_[state].skips.end());
      if (state == goal || !edges_[state].steps.empty()) {
        closed.push_back(state);
      }
    }
  }
  std::sort(closed.begin(), closed.end());
  return closed;
}

std::string distinct_bytes(const std::vector<ByteSet>& labels) {
  std::string candidates = "1234567890abcdefghijklmnopqrstuvwxyz,";
  for (std::size_t byte = ' '; byte < ' ' + ByteSet().size(); ++byte) {
    candidates += static_cast<char>(byte);
  }
  std::string distinct;
  std::set<std::vector<bool>> seen;
  for (const char byte : candidates) {
    std::vector<bool> memberships(labels.size());
    std::transform(labels.begin(), labels.end(), memberships.begin(),
                   [&](const ByteSet& label) { return label[static_cast<unsigned char>(byte)]; });
    if (seen.insert(std::move(memberships)).second) {
      distinct += byte;
    }
  }
  return distinct;
}

}  // namespace semrange::tools

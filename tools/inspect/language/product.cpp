#include "inspect/language/product.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "inspect/language/compiled.hpp"
#include "inspect/language/npm.hpp"

namespace semrange::tools {
namespace {

/// Numbers the sets of states of an automaton as they are reached, and remembers each step.
class Determinizer {
 public:
  using Index = Product::Index;

  explicit Determinizer(Automaton automaton) : automaton_(std::move(automaton)) {
    // Bytes that no label tells apart share a column of the table of steps.
    std::map<std::vector<bool>, std::size_t> columns;
    for (std::size_t byte = 0; byte < column_of_.size(); ++byte) {
      std::vector<bool> memberships;
      for (const ByteSet& label : labels_) {
        memberships.push_back(label[byte]);
      }
      column_of_.at(byte) = columns.emplace(memberships, columns.size()).first->second;
    }
    width_ = columns.size();
    number({});  // Product::dead
  }

  Index first() { return number(automaton_.first()); }

  Index after(Index state, char byte) {
    const std::size_t cell = state * width_ + column_of_.at(static_cast<unsigned char>(byte));
    if (steps_[cell] == Product::nowhere) {
      const Index next = number(automaton_.after(*sets_[state], byte));
      steps_[cell] = next;
    }
    return steps_[cell];
  }

  [[nodiscard]] bool accepts(Index state) const { return Automaton::is_accepting(*sets_[state]); }
  [[nodiscard]] const std::vector<ByteSet>& labels() const { return labels_; }
  [[nodiscard]] std::size_t states_kept() const { return states_kept_; }

 private:
  Index number(Automaton::States set) {
    const auto [entry, is_new] = numbers_.emplace(std::move(set), static_cast<Index>(sets_.size()));
    if (is_new) {
      sets_.push_back(&entry->first);
      steps_.resize(steps_.size() + width_, Product::nowhere);
      states_kept_ += entry->first.size();
    }
    return entry->second;
  }

  Automaton automaton_;
  std::vector<ByteSet> labels_ = automaton_.labels();
  std::array<std::size_t, ByteSet().size()> column_of_{};
  std::size_t width_ = 0;
  std::map<Automaton::States, Index> numbers_;
  std::vector<const Automaton::States*> sets_;
  std::vector<Index> steps_;
  std::size_t states_kept_ = 0;
};

}  // namespace

Product::Product(const Automaton& first, const Automaton& second) {
  constexpr std::size_t most_states_kept = 2'000'000;
  constexpr std::size_t most_nodes = 500'000;
  Determinizer a(first);
  Determinizer b(second);
  thread_local Determinizer judge(Automaton::of(npm_bnf()));

  std::vector<ByteSet> labels = a.labels();
  labels.insert(labels.end(), b.labels().begin(), b.labels().end());
  labels.insert(labels.end(), judge.labels().begin(), judge.labels().end());
  alphabet_ = distinct_bytes(labels);

  std::map<std::array<Index, 3>, Index> indices;
  const auto reach = [&](const std::array<Index, 3>& states, Index parent, char byte) {
    const auto [entry, is_new] = indices.emplace(states, static_cast<Index>(nodes_.size()));
    if (is_new) {
      const auto [x, y, z] = states;
      nodes_.push_back({states, {a.accepts(x), b.accepts(y), judge.accepts(z)}, parent, byte, {}});
    }
    return entry->second;
  };
  reach({a.first(), b.first(), judge.first()}, nowhere, '\0');
  for (Index at = 0; at < nodes_.size() && nodes_.size() <= most_nodes &&
                     a.states_kept() + b.states_kept() <= most_states_kept;
       ++at) {
    const auto [x, y, z] = nodes_[at].states;
    std::vector<Index> next;
    for (const char byte : alphabet_) {
      const Index u = a.after(x, byte);
      const Index v = b.after(y, byte);
      // npm reads the white space of Unicode too, which a BNF cannot name.
      const char for_npm = byte == static_cast<char>(wide_space) ? ' ' : byte;
      next.push_back(u == dead && v == dead ? nowhere
                                            : reach({u, v, judge.after(z, for_npm)}, at, byte));
    }
    nodes_[at].next = std::move(next);
  }
}

std::string Product::text_to(Index node) const {
  std::string text;
  for (; node != 0; node = nodes_[node].parent) {
    text += nodes_[node].byte;
  }
  std::reverse(text.begin(), text.end());
  return text;
}

Product::Index Product::after(Index node, std::string_view text) const {
  for (const char byte : text) {
    if (node == nowhere || nodes_[node].next.empty()) {
      return nowhere;
    }
    node = nodes_[node].next[alphabet_.find(byte)];
  }
  return node;
}

}  // namespace semrange::tools

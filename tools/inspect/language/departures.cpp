#include "inspect/language/departures.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <string_view>
#include <tuple>
#include <utility>

#include "inspect/language/compiled.hpp"
#include "semrange/detail/characters.hpp"

namespace semrange::tools {
namespace {

/// The shortest ways from each node to one at which the automata answer as wanted.
class Endings {
 public:
  using Index = Product::Index;

  Endings(const Product& product, const std::array<bool, 3>& wanted)
      : product_(product), lengths_(product.nodes().size(), Product::nowhere) {
    const std::vector<Product::Node>& nodes = product.nodes();
    std::vector<Index> queue;
    for (Index at = 0; at < nodes.size(); ++at) {
      if (nodes[at].accepts == wanted) {
        lengths_[at] = 0;
        queue.push_back(at);
      }
    }
    std::vector<std::vector<Index>> sources(nodes.size());
    for (Index at = 0; at < nodes.size() && !queue.empty(); ++at) {
      for (const Index to : nodes[at].next) {
        if (to != Product::nowhere) {
          sources[to].push_back(at);
        }
      }
    }
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const Index from : sources[queue[i]]) {
        if (lengths_[from] == Product::nowhere) {
          lengths_[from] = lengths_[queue[i]] + 1;
          queue.push_back(from);
        }
      }
    }
  }

  /// `nowhere` if there is no such way.
  [[nodiscard]] Index length_from(Index node) const {
    return node == Product::nowhere ? node : lengths_[node];
  }

  [[nodiscard]] std::string text_from(Index node) const {
    std::string text;
    while (lengths_[node] > 0) {
      const std::vector<Index>& next = product_.nodes()[node].next;
      const auto step = std::find_if(next.begin(), next.end(),
                                     [&](Index to) { return length_from(to) < lengths_[node]; });
      text += product_.alphabet()[static_cast<std::size_t>(step - next.begin())];
      node = *step;
    }
    return text;
  }

 private:
  const Product& product_;
  std::vector<Index> lengths_;
};

/// A text, as the node at which an automaton gives up and the column of the byte that it cannot
/// take. The column past the alphabet is the end of the text.
struct Exit {
  std::size_t length;
  Product::Index node;
  std::size_t column;

  friend bool operator<(const Exit& a, const Exit& b) {
    return std::tie(a.length, a.node, a.column) < std::tie(b.length, b.node, b.column);
  }
};

std::set<Exit> exits_of(const Product& product, std::size_t refuser, const Endings& endings) {
  const std::vector<Product::Node>& nodes = product.nodes();
  std::map<std::pair<Product::Index, std::size_t>, Exit> shortest;
  std::vector<std::size_t> depths(nodes.size());
  for (Product::Index at = 0; at < nodes.size(); ++at) {
    const Product::Node& node = nodes[at];
    depths[at] = at == 0 ? 0 : depths[node.parent] + 1;
    const Product::Index state = node.states.at(refuser);
    if (state == Product::dead || endings.length_from(at) == Product::nowhere) {
      continue;
    }
    const auto offer = [&](std::size_t column, std::size_t rest) {
      const Exit exit{depths[at] + rest, at, column};
      Exit& best = shortest.try_emplace({state, column}, exit).first->second;
      best = std::min(best, exit);
    };
    if (endings.length_from(at) == 0) {
      offer(product.alphabet().size(), 0);
    }
    for (std::size_t column = 0; column < node.next.size(); ++column) {
      const Product::Index to = node.next[column];
      if (endings.length_from(to) != Product::nowhere &&
          nodes[to].states.at(refuser) == Product::dead) {
        offer(column, std::size_t{1} + endings.length_from(to));
      }
    }
  }
  std::set<Exit> exits;
  for (const auto& [place, exit] : shortest) {
    exits.insert(exit);
  }
  return exits;
}

std::size_t culprit_in(const std::string& text, std::size_t given_up_at, const Product& product) {
  constexpr std::size_t most_steps_back = 8;
  for (std::size_t back = 0; back <= std::min(given_up_at, most_steps_back); ++back) {
    const Product::Index end = product.after(0, std::string(text).erase(given_up_at - back, 1));
    if (end != Product::nowhere && product.nodes()[end].accepts[0] &&
        product.nodes()[end].accepts[1]) {
      return given_up_at - back;
    }
  }
  return given_up_at;
}

/// One character for all digits, and one for the wildcards.
char family_of(char c) { return detail::is_digit(c) ? '1' : c == 'X' || c == '*' ? 'x' : c; }

bool has_odd_space(const Departure& departure) {
  return std::any_of(departure.text.begin(), departure.text.end(), [](char c) {
    return (c >= '\t' && c <= '\r') || c == static_cast<char>(wide_space);
  });
}

/// Says how new a departure is, beside those that it was shown before.
class Novelty {
 public:
  enum Degree : std::uint8_t { new_culprit, new_place, new_operator, none };

  Degree of(const Departure& departure) {
    const auto& [text, at] = departure;
    std::string pattern = text;
    std::transform(text.begin(), text.end(), pattern.begin(), family_of);
    const bool is_wildcard = pattern[at] == 'x';
    // `<v1` only repeats `v1`, but a grammar can lack `X` and have `*`.
    if (std::any_of(patterns_.begin(), patterns_.end(), [&](const std::string& earlier) {
          return pattern == earlier ? !is_wildcard : pattern.find(earlier) != std::string::npos;
        })) {
      return none;
    }
    const Degree degree = degree_of(text[at], at == 0 ? '\0' : pattern[at - 1]);
    // A space means something else in each place, so ` ` does not stand for `< 1`.
    if (degree != none && !text.empty() && pattern.find(' ') == std::string::npos) {
      patterns_.push_back(pattern);
    }
    return degree;
  }

 private:
  Degree degree_of(char culprit, char before) {
    constexpr std::size_t most_of_a_family = 3;
    const char family = family_of(culprit);
    const bool is_operator = std::string_view("<>=~^").find(before) != std::string_view::npos;
    const char place = is_operator ? '=' : before == 'x' ? '1' : before;
    const bool is_new_culprit = culprits_.insert(family == '1' ? family : culprit).second;
    const bool is_new_place = places_.emplace(family, place).second;
    const bool is_new_operator = is_operator && operators_.emplace(family, before).second;
    const Degree degree = is_new_culprit                                          ? new_culprit
                          : is_new_place                                          ? new_place
                          : is_new_operator && counts_[family] < most_of_a_family ? new_operator
                                                                                  : none;
    counts_[family] += degree == none ? 0U : 1U;
    return degree;
  }

  std::vector<std::string> patterns_;
  std::set<char> culprits_;
  std::set<std::pair<char, char>> places_;
  std::set<std::pair<char, char>> operators_;
  std::map<char, std::size_t> counts_;
};

}  // namespace

std::vector<Departure> departures_in(const Product& product, std::size_t owner, bool npm_accepts) {
  constexpr std::size_t most_bytes = 50'000;
  const Endings endings(product, {owner == 0, owner == 1, npm_accepts});
  std::vector<Departure> departures;
  std::size_t bytes = 0;
  for (const auto& [length, node, column] : exits_of(product, 1 - owner, endings)) {
    std::string text = product.text_to(node);
    const std::size_t given_up_at = text.size();
    if (column < product.alphabet().size()) {
      text += product.alphabet()[column] + endings.text_from(product.nodes()[node].next[column]);
    }
    departures.push_back({text, culprit_in(text, given_up_at, product)});
    bytes += length;
    if (bytes > most_bytes) {
      break;
    }
  }
  return departures;
}

std::vector<std::string> one_of_each_kind(const std::vector<Departure>& departures) {
  Novelty novelty;
  std::multimap<Novelty::Degree, std::string> ranked;
  for (const Departure& departure : departures) {
    const Novelty::Degree degree = has_odd_space(departure) ? Novelty::none : novelty.of(departure);
    if (degree != Novelty::none) {
      ranked.emplace(degree, departure.text);
    }
  }
  // A tab tends to go wherever a space does, so all other white space is one kind.
  const auto odd = std::find_if(departures.begin(), departures.end(), has_odd_space);
  if (odd != departures.end()) {
    ranked.emplace(Novelty::new_place, odd->text);
  }
  std::vector<std::string> texts;
  for (const auto& [degree, text] : ranked) {
    texts.push_back(text);
  }
  return texts;
}

}  // namespace semrange::tools

#include "conformance/suite/sentences.hpp"

#include <algorithm>

namespace semrange::tools {
namespace {

using Kind = Expression::Kind;

/// A choice has a way for each alternative. A repetition's ways are its counts, up to two.
std::size_t ways_through(const Expression& expression) {
  switch (expression.kind) {
    case Kind::choice: return expression.parts.size();
    case Kind::optional:
    case Kind::plus: return 2;
    case Kind::star: return 3;
    default: return 0;
  }
}

template <class Use>
void for_each_way(const Expression& expression, const Use& use) {
  for (std::size_t way = 0; way < ways_through(expression); ++way) {
    use(expression, way);
  }
  for (const Expression& part : expression.parts) {
    for_each_way(part, use);
  }
}

}  // namespace

SentenceMaker::SentenceMaker(const Bnf& bnf, unsigned seed) : bnf_(bnf), random_(seed) {}

bool SentenceMaker::is_used(const Rule& rule) const {
  std::set<const Expression*> path;
  return find_path(bnf_[0].body, rule.body, path);
}

std::vector<Sentence> SentenceMaker::covering(const Rule& rule) {
  if (!is_used(rule)) {
    return {};
  }
  std::vector<Sentence> sentences = {derive({.rule = &rule.body, .at = &rule.body})};
  for_each_way(rule.body, [&](const Expression& expression, std::size_t way) {
    sentences.push_back(derive({.rule = &rule.body, .at = &expression, .way = way}));
  });
  return sentences;
}

Sentence SentenceMaker::random(const Rule& rule, std::size_t depth) {
  return derive({.rule = &rule.body, .random_depth = depth + 1});
}

std::size_t SentenceMaker::ways() const {
  std::size_t count = 0;
  for (const Rule& rule : bnf_) {
    for_each_way(rule.body,
                 [&](const Expression& /*expression*/, std::size_t /*way*/) { ++count; });
  }
  return count;
}

Sentence SentenceMaker::derive(Aim aim) {
  aim_ = aim;
  path_.clear();
  find_path(bnf_[0].body, aim.at != nullptr ? *aim.at : *aim.rule, path_);
  sentence_ = {};
  derive(bnf_[0].body, 0);
  return sentence_;
}

void SentenceMaker::derive(const Expression& expression, std::size_t random_depth) {
  const bool on_path = path_.erase(&expression) > 0;
  const bool is_focus = on_path && &expression == aim_.rule;
  const std::size_t start = sentence_.text.size();
  // Repetitions within repetitions could otherwise grow without a useful bound.
  constexpr std::size_t long_enough = 200;
  random_depth = is_focus ? aim_.random_depth : start < long_enough ? random_depth : 0;

  if (expression.kind == Kind::bytes) {
    sentence_.text += choose_byte(expression.bytes, random_depth > 0);
  } else if (expression.kind == Kind::reference) {
    derive(bnf_[expression.rule].body, std::max<std::size_t>(random_depth, 1) - 1);
  } else if (expression.kind == Kind::sequence) {
    for (const Expression& part : expression.parts) {
      derive(part, random_depth);
    }
  } else {
    const std::size_t way =
        on_path && &expression == aim_.at ? aim_.way : choose(expression, random_depth > 0);
    taken_.emplace(&expression, way);
    const bool is_choice = expression.kind == Kind::choice;
    const std::size_t times = is_choice ? 1 : expression.kind == Kind::plus ? way + 1 : way;
    for (std::size_t i = 0; i < times; ++i) {
      derive(expression.parts[is_choice ? way : 0], random_depth);
    }
  }
  if (is_focus) {
    sentence_.focus = {start, sentence_.text.size() - start};
  }
}

std::size_t SentenceMaker::choose(const Expression& expression, bool at_random) {
  const auto& parts = expression.parts;
  const auto onward = std::find_if(parts.begin(), parts.end(),
                                   [&](const Expression& part) { return path_.contains(&part); });
  if (expression.kind != Kind::choice) {
    if (onward != parts.end()) {
      return expression.kind == Kind::plus ? 0 : 1;
    }
    // Taking most options reaches the rules that lie deep, such as a prerelease.
    const bool is_option = expression.kind == Kind::optional;
    return !at_random  ? 0
           : is_option ? std::min<std::size_t>(random_() % 4, 1)
                       : random_() % ways_through(expression);
  }
  if (onward != parts.end()) {
    return static_cast<std::size_t>(onward - parts.begin());
  }
  if (at_random) {
    // The last alternative tends to be the general one, as nr is in xr, so it gets half the draws.
    const std::size_t draw = random_() % (2 * parts.size());
    return least_length(parts.back()) > 0 ? std::min(draw, parts.size() - 1) : draw % parts.size();
  }
  // The plainest is the last of the shortest that are not empty: an empty length wraps around.
  const auto plainest =
      std::min_element(parts.rbegin(), parts.rend(), [&](const Expression& a, const Expression& b) {
        return least_length(a) - 1 < least_length(b) - 1;
      });
  return static_cast<std::size_t>(parts.rend() - plainest) - 1;
}

char SentenceMaker::choose_byte(const ByteSet& bytes, bool at_random) {
  std::string members;
  for (std::size_t byte = 0; byte < bytes.size(); ++byte) {
    if (bytes[byte]) {
      members += static_cast<char>(byte);
    }
  }
  if (at_random) {
    // Rules go wrong at the edges of a class, such as a leading 0, so its first members are
    // favoured.
    const std::size_t among =
        random_() % 2 == 0 ? members.size() : std::min<std::size_t>(members.size(), 3);
    return members[random_() % among];
  }
  return bytes['1'] ? '1' : members[0];
}

/// Of several paths it takes the one through the plainest alternative.
bool SentenceMaker::find_path(const Expression& from, const Expression& to,
                              std::set<const Expression*>& path) const {
  std::vector<const Expression*> onward;
  if (from.kind == Kind::reference) {
    onward.push_back(&bnf_[from.rule].body);
  }
  for (const Expression& part : from.parts) {
    onward.push_back(&part);
  }
  if (from.kind == Kind::choice) {
    std::stable_sort(onward.begin(), onward.end(), [&](const Expression* a, const Expression* b) {
      return least_length(*a) < least_length(*b);
    });
  }
  const bool found =
      &from == &to || std::any_of(onward.begin(), onward.end(), [&](const Expression* next) {
        return find_path(*next, to, path);
      });
  if (found) {
    path.insert(&from);
  }
  return found;
}

std::size_t SentenceMaker::least_length(const Expression& expression) const {
  switch (expression.kind) {
    case Kind::bytes: return 1;
    case Kind::reference: return least_length(bnf_[expression.rule].body);
    case Kind::optional:
    case Kind::star: return 0;
    default: break;
  }
  std::size_t sum = 0;
  std::size_t least = std::string::npos;
  for (const Expression& part : expression.parts) {
    const std::size_t length = least_length(part);
    sum += length;
    least = std::min(least, length);
  }
  return expression.kind == Kind::choice ? least : sum;
}

}  // namespace semrange::tools

#include "inspect/conform/shrink.hpp"

#include <algorithm>
#include <set>

#include "io/output.hpp"
#include "semrange/detail/characters.hpp"

namespace semrange::tools {
namespace {

bool is_word_character(char c) { return detail::is_digit(c) || detail::is_letter(c); }

/// Where each word and each other character starts, and then the end.
std::vector<std::size_t> token_edges(const std::string& text) {
  std::vector<std::size_t> edges = {0};
  while (edges.back() < text.size()) {
    edges.push_back(
        std::max(detail::skip_while(text, edges.back(), is_word_character), edges.back() + 1));
  }
  return edges;
}

auto size_of(const Query& question) {
  constexpr std::string_view plainest_first = "1a0x";
  std::size_t oddness = 0;
  for (const char c : question.range) {
    oddness += is_word_character(c) || c == '*'
                   ? std::min(plainest_first.find(c), plainest_first.size())
                   : 0;
  }
  return std::tuple(question.range.size(), oddness, question.include_prerelease,
                    question.version.size(), question.fields());
}

/// The text less some tokens or one character, or with a plainer word.
std::set<std::string> edits_of(const std::string& text) {
  constexpr std::size_t most_inner_tokens = 4;
  const std::vector<std::size_t> edges = token_edges(text);
  std::set<std::string> edits = {text};
  for (std::size_t first = 0; first + 1 < edges.size(); ++first) {
    for (std::size_t end = first + 1; end < edges.size(); ++end) {
      if (first == 0 || end + 1 == edges.size() || end - first <= most_inner_tokens) {
        edits.insert(std::string(text).erase(edges[first], edges[end] - edges[first]));
      }
    }
    if (is_word_character(text[edges[first]]) || text[edges[first]] == '*') {
      for (const char* plainer : {"1", "a", "0", "x"}) {
        edits.insert(
            std::string(text).replace(edges[first], edges[first + 1] - edges[first], plainer));
      }
    }
  }
  for (std::size_t at = 0; at < text.size(); ++at) {
    edits.insert(std::string(text).erase(at, 1));
  }
  return edits;
}

/// The version of the question, and those of its kind at the bounds of the range.
std::vector<std::string> versions_for(const std::string& range, const Query& question) {
  std::vector<std::string> versions = {question.version};
  const Result<Range> read =
      Range::parse(range, {.include_prerelease = question.include_prerelease});
  if (question.is_match() && read) {
    const bool is_prerelease = Version::parse(question.version)->is_prerelease();
    for (const Version& version : versions_around(*read)) {
      if (is_prerelease || !version.is_prerelease()) {
        versions.push_back(version.to_string());
      }
    }
  }
  return versions;
}

/// Smaller questions with the same right answer, smallest first.
std::vector<Query> candidates_for(const Query& question, Examiner& examiner) {
  const std::optional<bool> right = examiner.right_answer(question);
  std::vector<Query> candidates = {{question.range, question.version, false}};
  for (const std::string& range : edits_of(question.range)) {
    if (examiner.is_sentence(range) == examiner.is_sentence(question.range)) {
      for (const std::string& version : versions_for(range, question)) {
        candidates.push_back({range, version, question.include_prerelease});
      }
    }
  }
  std::erase_if(candidates, [&](const Query& one) {
    return !is_smaller(one, question) || examiner.right_answer(one) != right;
  });
  std::sort(candidates.begin(), candidates.end(), is_smaller);
  return candidates;
}

/// Takes one step for all the questions at once, since each round starts the command anew.
std::set<Query> step(const std::set<Query>& open, Examiner& examiner,
                     std::map<Query, Query>& next) {
  std::map<Query, std::vector<Query>> candidates;
  std::vector<Query> all;
  for (const Query& question : open) {
    const auto& some = candidates[question] = candidates_for(question, examiner);
    all.insert(all.end(), some.begin(), some.end());
  }
  examiner.ask(all);
  std::set<Query> reached;
  for (const auto& [question, some] : candidates) {
    const std::optional<Fault> fault = examiner.fault_in(question);
    const auto found = std::find_if(some.begin(), some.end(), [&](const Query& one) {
      return examiner.fault_in(one) == fault;
    });
    if (found != some.end()) {
      next[question] = *found;
      reached.insert(*found);
    }
  }
  std::erase_if(reached,
                [&](const Query& one) { return next.contains(one) || open.contains(one); });
  return reached;
}

}  // namespace

bool is_smaller(const Query& a, const Query& b) { return size_of(a) < size_of(b); }

std::map<Query, Query> shrink(const std::vector<Query>& faulty, Examiner& examiner) {
  std::map<Query, Query> next;
  try {
    for (std::set<Query> open(faulty.begin(), faulty.end()); !open.empty();) {
      open = step(open, examiner, next);
    }
  } catch (const Failure& failure) {
    // The suite itself was answered, so its verdict stands.
    warn(std::string("semrange: the examples are not fully shrunk, as ") + failure.what() + '\n');
  }
  std::map<Query, Query> smallest;
  for (const Query& question : faulty) {
    Query& last = smallest[question] = question;
    while (next.contains(last)) {
      last = next.at(last);
    }
  }
  return smallest;
}

std::string skeleton_of(const std::string& range) {
  const std::vector<std::size_t> edges = token_edges(range);
  std::string skeleton;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    const std::string token = range.substr(edges[i], edges[i + 1] - edges[i]);
    skeleton += detail::is_padded_number(token)                  ? "0N"
                : detail::is_numeric(token)                      ? "N"
                : token == "x" || token == "X" || token == "*"   ? "x"
                : is_word_character(token[0]) && token[0] != 'v' ? "a"
                                                                 : token.substr(0, 1);
  }
  return skeleton;
}

}  // namespace semrange::tools

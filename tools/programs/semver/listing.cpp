#include "programs/semver/listing.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>

#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

constexpr auto none = std::string_view::npos;
constexpr std::string_view separators = " \t,[]";

/// Removes the next word, with its quotes if it has any. It is empty at the end.
std::string_view take_word(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(separators), rest.size()));
  std::size_t end = 0;
  if (rest.starts_with('"') || rest.starts_with('\'')) {
    for (end = 1; end < rest.size() && rest[end] != rest[0];) {
      end += rest[end] == '\\' ? 2U : 1U;
    }
  }
  const std::string_view word = rest.substr(0, rest.find_first_of(separators, end));
  rest.remove_prefix(word.size());
  return word;
}

bool is_quoted(std::string_view word) {
  return word.size() > 1 && (word[0] == '"' || word[0] == '\'') && word.back() == word[0];
}

}  // namespace

std::optional<std::string_view> git_reference_in(std::string_view line) {
  constexpr std::size_t shortest_hash = 7;
  const std::size_t end = line.find_first_not_of("0123456789abcdef");
  if (end == none || end < shortest_hash || (line[end] != '\t' && line[end] != ' ')) {
    return std::nullopt;
  }
  const std::string_view name = trim(line.substr(end));
  return name.starts_with("refs/") || name == "HEAD" ? std::optional(name) : std::nullopt;
}

bool read_list(std::string_view line, const std::function<bool(std::string_view)>& is_entry,
               const std::function<void(std::string_view)>& use) {
  bool has_quoted = false;
  bool has_other_json = false;
  std::string_view rest = line;
  for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
    if (is_quoted(word)) {
      has_quoted = true;
    } else if (!is_entry(word)) {
      // A `null` or a number in a JSON array costs only itself.
      if (word.find_first_of("{\"") != none || !nlohmann::json::accept(word)) {
        return false;
      }
      has_other_json = true;
    }
  }
  if (has_other_json && !has_quoted) {
    return false;
  }
  rest = line;
  for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
    if (word[0] == '"' && word.find('\\') != none && nlohmann::json::accept(word)) {
      use(nlohmann::json::parse(word).get<std::string>());
    } else {
      use(is_quoted(word) ? trim(word.substr(1, word.size() - 2)) : word);
    }
  }
  return true;
}

}  // namespace semrange::tools

#include <algorithm>
#include <cctype>

#include "programs/semrange/program.hpp"
#include "semrange/range.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// How many letters must be added, dropped, changed or swapped with the next. Case is free.
std::size_t distance(const std::string& typed, const std::string& name) {
  const auto letter = [&](std::size_t i) {
    return std::tolower(static_cast<unsigned char>(typed[i]));
  };
  std::vector cost(typed.size() + 1, std::vector<std::size_t>(name.size() + 1));
  for (std::size_t i = 0; i <= typed.size(); ++i) {
    for (std::size_t j = 0; j <= name.size(); ++j) {
      cost[i][j] = i == 0 || j == 0
                       ? i + j
                       : std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                   cost[i - 1][j - 1] + (letter(i - 1) == name[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && letter(i - 1) == name[j - 2] && letter(i - 2) == name[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost.back().back();
}

}  // namespace

std::string unknown_subcommand(const std::string& word, const std::vector<std::string>& names) {
  const std::string message = quote(word) + " is not a subcommand";
  const Result<Range> range = Range::parse(word);
  if (range || word.find_first_of("<>=^~") == 0 || !range.error().suggestion.empty()) {
    return message + "; did you mean: semrange explain " + quote(word);
  }
  constexpr std::size_t longest = 32;
  const auto cost = [&](const std::string& name) {
    return word.size() > 2 && name.starts_with(word) ? 1 : distance(word.substr(0, longest), name);
  };
  const std::string& nearest = *std::min_element(
      names.begin(), names.end(),
      [&](const std::string& a, const std::string& b) { return cost(a) < cost(b); });
  return 2 * cost(nearest) <= word.size() ? message + "; did you mean " + quote(nearest) + '?'
                                          : message;
}

}  // namespace semrange::tools

#include "inspect/language/npm.hpp"

#include <regex>

#include "inspect/embedded.hpp"
#include "inspect/language/automaton.hpp"
#include "range/read.hpp"

namespace semrange::tools {
namespace {

bool is_in_npm_bnf(const std::string& text) {
  static const Automaton language = Automaton::of(npm_bnf());
  return language.accepts(text);
}

}  // namespace

Bnf npm_bnf() { return read_bnf(embedded_file("grammar/npm.bnf")); }

bool may_be_accident(const std::string& text) {
  constexpr std::size_t longest_for_std_regex = 1000;
  if (text.find_first_of("*+v=") == std::string::npos || is_in_npm_bnf(text)) {
    return false;
  }
  if (text.size() > longest_for_std_regex) {
    return true;
  }
  static const std::regex build(R"(\+[-\w]+(\.[-\w]+)*)");
  static const std::regex star(R"([<>]?=?\s*\*)");
  static const std::regex whole_version(R"(\d\.\d+\.\d)");
  // Only a tilde, a caret and a hyphen skip such a run before a whole version.
  static const std::regex prefix(R"([v=][v=\s]*(?=[\dxX*]))");
  static const std::regex prefix_of_x_range(R"([v=][v=\s]*(?=[\dxX*])(?!\d+\.\d+\.\d))");
  static const std::regex skips_any_prefix(R"([~^]|\s-\s)");

  const std::string plain = std::regex_replace(text, build, "");
  const std::regex& run = std::regex_search(plain, skips_any_prefix) ? prefix : prefix_of_x_range;
  return is_in_npm_bnf(std::regex_replace(plain, run, "")) ||
         (std::regex_search(plain, star) &&
          std::regex_search(std::regex_replace(plain, star, ""), whole_version));
}

bool is_too_large_for_npm(const std::string& text) {
  constexpr std::size_t digits_of_the_limit = 16;
  return text.size() >= digits_of_the_limit && is_in_npm_bnf(text) && !detail::read_range(text, {});
}

}  // namespace semrange::tools

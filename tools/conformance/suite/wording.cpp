#include "conformance/suite/wording.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <regex>

#include "conformance/suite/witness.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/functions.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

/// How many numbers come before the first wildcard, or before the end.
std::size_t numbers_in(std::string_view partial) {
  std::size_t count = 0;
  while (count < 3 && !partial.empty() && detail::is_digit(partial[0])) {
    ++count;
    partial.remove_prefix(std::min(partial.find('.'), partial.size() - 1) + 1);
  }
  return count;
}

std::string caret_rule(const std::string& partial, std::size_t numbers) {
  const bool has_zero_major = partial.starts_with("0.") || partial == "0";
  if (!has_zero_major) {
    return "A caret allows later versions with the same major number, if that number is not 0.";
  }
  if (numbers == 1) {
    return "A caret with the major number 0 and no minor number allows all versions below 1.0.0.";
  }
  if (!partial.starts_with("0.0")) {
    return "A caret with the major number 0 keeps the minor number, and allows later patches.";
  }
  return numbers == 2 ? "A caret with 0.0 and no patch number allows every patch of 0.0."
                      : "A caret with 0.0 and a patch number allows no other patch.";
}

std::string operator_rule(const std::string& sign, const std::string& partial) {
  // The rules for a whole version, and for one with a missing number or a wildcard.
  static const std::map<std::string, std::array<const char*, 2>> rules = {
      {"=",
       {"A whole version, alone or after `=`, matches only that version.",
        "A missing number is a wildcard, as `x`, `X` and `*` are, so a partial version matches "
        "the versions that start with its numbers."}},
      {"<",
       {"`<` matches the lower versions, but not its own version.",
        "`<` with a partial version ends below all versions that start with its numbers."}},
      {"<=",
       {"`<=` matches its own version and the lower versions.",
        "`<=` with a partial version includes all versions that start with its numbers."}},
      {">",
       {"`>` matches the higher versions, but not its own version.",
        "`>` with a partial version starts above all versions that start with its numbers."}},
      {">=",
       {"`>=` matches its own version and the higher versions.",
        "`>=` with a partial version fills the missing numbers with zeros."}}};
  const std::size_t numbers = numbers_in(partial);
  if (numbers == 0) {
    return sign == "<" || sign == ">"
               ? "No version is below or above a wildcard."
               : "A wildcard for the major number sets no bound, and nor does the empty range.";
  }
  if (sign == "~") {
    return numbers == 1 ? "A tilde with no minor number allows any minor number of that major."
                        : "A tilde with a minor number allows only later patches of that minor.";
  }
  return sign == "^" ? caret_rule(partial, numbers)
                     : rules.at(sign.empty() ? "=" : sign).at(numbers == 3 ? 0 : 1);
}

std::string hyphen_rule(const std::string& first, const std::string& last) {
  constexpr std::array starts = {"has no lower bound if its first version is a wildcard",
                                 "fills the missing numbers of its first version with zeros",
                                 "includes its first version"};
  constexpr std::array ends = {
      "has no upper bound if its last version is a wildcard",
      "includes all versions that start with the numbers of a partial last version",
      "includes its last version"};
  const auto form = [](const std::string& partial) { return (numbers_in(partial) + 1) / 2; };
  std::vector<std::string> clauses = {starts.at(form(first)), ends.at(form(last))};
  if (form(first) == 0 || form(last) == 1) {  // The end that the case is about comes first.
    std::swap(clauses[0], clauses[1]);
  }
  return "A hyphen range " + detail::join(clauses, ". It ") + '.';
}

/// At the level `bnf` the comparators are those of the specification, without `-0`.
std::string match_in_words(const Case& one) {
  constexpr std::size_t longest = 80;
  Options options = one.call.options;
  options.edition = one.is_npms_own ? Edition::v7 : Edition::v5;
  const std::string range = one.call.range();
  const Result<Version> version = parse(one.call.text(0), options);
  if (!version || range.size() > longest) {
    return "";
  }
  const auto sets = to_comparators(range, options);
  if (!sets) {
    return " This range is not valid, so no version matches it.";
  }
  std::vector<std::string> alternatives;
  for (const std::vector<std::string>& set : *sets) {
    alternatives.push_back(set[0].empty() && set.size() == 1 ? "*" : detail::join(set, " "));
  }
  const std::string meaning = detail::join(alternatives, " || ");
  return meaning == range ? "" : " This range means `" + meaning + "`.";
}

}  // namespace

std::string rule_of(const std::string& range) {
  const std::size_t hyphen = range.find(" - ");
  const std::size_t start = std::min(range.find_first_not_of("<>=~^"), range.size());
  std::string rule = hyphen == std::string::npos
                         ? operator_rule(range.substr(0, start), range.substr(start))
                         : hyphen_rule(range.substr(0, hyphen), range.substr(hyphen + 3));
  if (range.find('+') != std::string::npos) {
    rule += " Build metadata in a range is ignored.";
  }
  if (range.find("x-") != std::string::npos) {
    rule += " A prerelease after a wildcard is ignored.";
  }
  return rule;
}

std::string rule_beyond_the_bnf(const std::string& range) {
  const auto has = [&](const char* pattern) {
    return std::regex_search(range, std::regex(pattern));
  };
  return std::string("Beyond the BNF, npm allows ") +
         (has("^ | $|  ")
              ? "any run of white space where the BNF has a space, and around the range."
          : has("[<>=~^] ")       ? "white space after an operator."
          : has("~>|[=~^]=")      ? "`~>`, `~=`, `^=` and, before a partial version, `==`."
          : has("(^|[ |<>=~^])v") ? "a `v` before a version."
          : has("\\+")            ? "build metadata after fewer than three numbers."
                                  : "this text.");
}

std::string details_of(const Case& one) {
  static const std::map<std::string, std::string> what_a_witness_does = {
      {"intersects", " matches both ranges."},
      {"subset", " matches only the first range."},
      {"gtr", " matches the range, and is not below the version."},
      {"ltr", " matches the range, and is not above the version."}};
  if (one.call.function == "satisfies") {
    return match_in_words(one);
  }
  const auto words = what_a_witness_does.find(one.call.function);
  const auto witness = words != what_a_witness_does.end() ? witness_of(one.call) : std::nullopt;
  return witness ? " Here " + *witness + words->second : "";
}

}  // namespace semrange::tools

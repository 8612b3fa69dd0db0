#include "conformance/suite/wording.hpp"

#include <algorithm>
#include <map>
#include <regex>

#include "conformance/suite/witness.hpp"
#include "semrange/functions.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

SuiteRule extension_in(const std::string& range) {
  static const std::vector<std::pair<std::regex, SuiteRule>> extensions = {
      {std::regex("^ | $|  "),
       {"range-white-space",
        "any run of white space where the BNF has a space, and around the range."}},
      {std::regex("[<>=~^] "), {"operator-space", "white space after an operator."}},
      {std::regex("~>|[=~^]="),
       {"operator-spelling", "`~>`, `~=`, `^=` and, before a partial version, `==`."}},
      {std::regex("(^|[ |<>=~^])v"), {"range-v", "a `v` before a version."}},
      {std::regex("\\+"), {"partial-build", "build metadata after fewer than three numbers."}}};
  for (const auto& [pattern, rule] : extensions) {
    if (std::regex_search(range, pattern)) {
      return rule;
    }
  }
  return {"beyond-the-bnf", "this text."};
}

/// The first word that is invalid alone, or nothing if the words are only in the wrong order.
std::string mistaken_word_in(std::string_view alternative) {
  std::vector<std::string_view> words = detail::split(alternative, " ");
  std::erase(words, "");
  for (const std::string_view& word : words) {
    const bool leads_on =
        word.find_first_not_of("<>=~^") == std::string::npos && &word != &words.back();
    if (word != "-" && !Range::parse(std::string(word) + (leads_on ? "1" : ""))) {
      return std::string(word);
    }
  }
  return "";
}

/// Nothing for a range that is typed as plain comparators.
std::string meaning_in_words(const std::string& range, Options options) {
  const std::vector<std::vector<std::string>> sets = to_comparators(range, options).value();
  std::vector<std::string> alternatives;
  alternatives.reserve(sets.size());
  for (const std::vector<std::string>& set : sets) {
    alternatives.push_back(set[0].empty() && set.size() == 1 ? "*" : detail::join(set, " "));
  }
  const std::string meaning = detail::join(alternatives, " || ");
  return meaning == range ? "" : " This range means `" + meaning + "`.";
}

/// Why a version does not match.
std::string obstacle_in_words(const Version& version, const Range& range) {
  const std::string here = " Here " + version.to_string();
  std::vector<std::string> failed;
  for (const ComparatorSet& set : range.sets()) {
    const auto first = std::find_if(set.begin(), set.end(),
                                    [&](const Comparator& one) { return !one.contains(version); });
    if (first == set.end()) {
      return here +
             " passes the bounds of an alternative that names no prerelease with its numbers.";
    }
    failed.push_back((first->op() == Operator::equal ? "=" : "") + first->to_string());
  }
  return here + " fails `" + detail::join(failed, "` and `") + "`.";
}

/// At the level `bnf` the comparators are those of the specification, without `-0`.
std::string match_in_words(const Case& one) {
  constexpr std::size_t longest = 80;
  Options options = one.call.options;
  options.edition = one.is_npms_own ? Edition::v7 : Edition::v5;
  const Result<Version> version = parse(one.call.text(0), options);
  if (!version) {
    const std::string typed = one.call.text(0);
    return " Here " + (typed.empty() ? "the empty text" : '`' + typed + '`') +
           " is not a valid version, so it matches no range.";
  }
  const std::string text = one.call.range();
  const Result<Range> range = Range::parse(text, options);
  if (!range) {
    return " This range is not valid, so no version matches it.";
  }
  return text.size() > longest
             ? ""
             : meaning_in_words(text, options) +
                   (one.expected == true ? "" : obstacle_in_words(*version, *range));
}

}  // namespace

std::string rule_beyond_the_bnf(const std::string& range) {
  return "Beyond the BNF, npm allows " + extension_in(range).words;
}

std::string id_of_mistake(const std::string& text) {
  static const std::vector<std::pair<std::regex, const char*>> mistakes = {
      {std::regex("[|,]"), "separators"},
      {std::regex("^$|^-|^[^.]*-$"), "hyphen-syntax"},
      {std::regex("^[<>=~^v]+$"), "operator-alone"},
      {std::regex("^(?![<>]=[^<>=~^])[<>=~^]{2}"), "unknown-operator"},
      {std::regex("[^<>=~^][<>=~^]|^[^<>=~^.v0-9xX*]"), "comparator-start"},
      {std::regex(R"(\d{16})"), "range-number-limit"},
      {std::regex(R"(^([^-+]*[^-+\d])?0\d)"), "range-leading-zero"},
      {std::regex(R"(^[^-+]*(\w[xX*]|[xX*][\w*]))"), "wildcard-syntax"},
      {std::regex(R"(^[^-+]*[xX*]\.\d)"), "number-after-wildcard"},
      {std::regex(R"(^[^-+]*-([^+]*\.)?0\d+($|[.+]))"), "range-prerelease-zero"},
      {std::regex(R"(\+($|\.|.*\.$|.*\.\.|.*[^-.0-9A-Za-z]))"), "range-build-syntax"},
      {std::regex(R"(^\D*\d+\.\d+\.\d+[A-Za-z])"), "range-prerelease-hyphen"}};
  for (const std::string_view alternative : detail::split(text, "||")) {
    if (Range::parse(alternative)) {
      continue;
    }
    const std::string word = mistaken_word_in(alternative);
    for (const auto& [pattern, id] : mistakes) {
      if (std::regex_search(word, pattern)) {
        return id;
      }
    }
    break;
  }
  return "partial-syntax";
}

std::string id_of_made_case(const Case& one) {
  if (one.call.function != "validRange") {
    return all_and_any_rule.id;
  }
  return one.expected == false ? id_of_mistake(one.call.range())
         : one.topic == "npm"  ? extension_in(one.call.range()).id
                               : "bnf-" + one.rule;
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

#include <algorithm>
#include <regex>
#include <utility>

#include "conformance/suite/probes.hpp"
#include "conformance/suite/sentences.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"
#include "inspect/language/automaton.hpp"
#include "semrange/range.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

/// Whether node-semver might accept a text that is no range. It drops build metadata and a `*`
/// wherever they stand, and in places skips any run of `v`, `=` and spaces (docs/differences.md).
bool may_pass_by_accident(const std::string& text) {
  static const std::regex suspect(R"([*v=]|\+[-\w])");
  return std::regex_search(text, suspect) && !Range::parse(text);
}

class SyntaxCases {
 public:
  SyntaxCases(CaseWriter writer, const Bnf& bnf)
      : writer_(std::move(writer)), language_(Automaton::of(bnf)) {}

  /// The topic is `npm` where npm and the BNF disagree.
  void add(const Rule& rule, const std::string& shows, const std::string& text) const {
    if (may_pass_by_accident(text)) {
      return;
    }
    const bool is_sentence = language_.accepts(text);
    const CaseWriter cases = writer_.of_rule(rule.name);
    if (is_sentence == Range::parse(text).has_value()) {
      static const std::regex white_space("\\s+");
      cases.valid_range(
          shows + " The rule is `" + std::regex_replace(rule.production, white_space, " ") + "`.",
          {text});
    } else {
      cases.in("npm").valid_range(
          is_sentence ? "npm refuses a number after a wildcard, a number with a leading zero in a "
                        "prerelease, and a number above 2^53-1, although the BNF allows them."
                      : rule_beyond_the_bnf(text),
          {text});
    }
  }

  /// The sentence without each character that the rule derived, and with a slip at each place.
  /// The slips take turns, as all of them at every place would swamp the suite.
  void add_near_misses(const Rule& rule, const Sentence& sentence) {
    for (std::size_t i = 0; i <= sentence.focus.length; ++i) {
      const std::size_t at = sentence.focus.offset + i;
      const char slip = slips_[turn_++ % slips_.size()];
      const auto add_if_invalid = [&](const std::string& text, const std::string& change) {
        if (!language_.accepts(text)) {
          add(rule, "The BNF allows `" + sentence.text + "`, but not with " + change + '.', text);
        }
      };
      add_if_invalid(std::string(sentence.text).erase(at, 1),
                     quote(sentence.text.substr(at, 1)) + " left out");
      add_if_invalid(std::string(sentence.text).insert(at, 1, slip), quote({&slip, 1}) + " put in");
    }
  }

 private:
  CaseWriter writer_;
  Automaton language_;
  std::string slips_ = distinct_bytes(language_.labels());
  std::size_t turn_ = 0;
};

}  // namespace

std::string add_syntax_cases(const CaseWriter& writer, const Bnf& bnf) {
  SyntaxCases cases(writer.in("syntax"), bnf);
  SentenceMaker maker(bnf, 0);
  for (const Rule* rule : in_written_order(bnf)) {
    for (const Sentence& sentence : maker.covering(*rule)) {
      cases.add(*rule, "The BNF allows this text.", sentence.text);
      cases.add_near_misses(*rule, sentence);
    }
  }
  const auto used =
      std::count_if(bnf.begin(), bnf.end(), [&](const Rule& rule) { return maker.is_used(rule); });
  return std::to_string(used) + " of " + std::to_string(bnf.size()) + " rules and " +
         std::to_string(maker.ways_taken()) + " of " + std::to_string(maker.ways()) +
         " alternatives";
}

void add_random_cases(const CaseWriter& writer, const Bnf& bnf, unsigned seed) {
  constexpr std::size_t draws = 40;
  constexpr std::size_t any_depth = 100;
  SyntaxCases cases(writer.in("random"), bnf);
  SentenceMaker maker(bnf, seed);
  for (const Rule* rule : in_written_order(bnf)) {
    for (std::size_t i = 0; i < draws && maker.is_used(*rule); ++i) {
      // Shallow ones show what is wrong with this rule rather than with those below it.
      const Sentence sentence = maker.random(*rule, i % 2 == 0 ? 1 : any_depth);
      cases.add(*rule, "The BNF allows this text.", sentence.text);
      cases.add_near_misses(*rule, sentence);
      for (const Options options : {Options(), with_prereleases}) {
        if (Range::parse(sentence.text, options)) {
          probe_bounds(
              writer.in("random").of_rule(rule->name).with(options),
              "A version matches if it passes every comparator of at least one alternative.",
              sentence.text);
        }
      }
    }
  }
}

}  // namespace semrange::tools

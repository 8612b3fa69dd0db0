#include "conformance/suite/trials.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "inspect/language/automaton.hpp"
#include "inspect/language/npm.hpp"
#include "range/read.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

class TrialList {
 public:
  explicit TrialList(const Bnf& bnf) : language_(Automaton::of(bnf)) {}

  /// The sentence, then the sentence without each character that the rule derived, and with a slip
  /// at each place. The slips take turns, as all of them at every place would swamp the suite.
  void add(const Rule& rule, const Sentence& sentence) {
    trials_.push_back({&rule, sentence.text, true, "The BNF allows this text."});
    for (std::size_t i = 0; i <= sentence.focus.length; ++i) {
      const std::size_t at = sentence.focus.offset + i;
      const char slip = slips_[turn_++ % slips_.size()];
      const auto add_if_invalid = [&](const std::string& text, const std::string& change) {
        if (!language_.accepts(text)) {
          trials_.push_back(
              {&rule, text, false,
               "The BNF allows `" + sentence.text + "`, but not with " + change + '.'});
        }
      };
      add_if_invalid(std::string(sentence.text).erase(at, 1),
                     quote(sentence.text.substr(at, 1)) + " left out");
      add_if_invalid(std::string(sentence.text).insert(at, 1, slip), quote({&slip, 1}) + " put in");
    }
  }

  std::vector<Trial> take() { return std::move(trials_); }

 private:
  Automaton language_;
  std::string slips_ = distinct_bytes(language_.labels());
  std::size_t turn_ = 0;
  std::vector<Trial> trials_;
};

}  // namespace

std::vector<Trial> covering_trials(const Bnf& bnf, SentenceMaker& maker) {
  TrialList trials(bnf);
  for (const Rule* rule : in_written_order(bnf)) {
    for (const Sentence& sentence : maker.covering(*rule)) {
      trials.add(*rule, sentence);
    }
  }
  return trials.take();
}

std::vector<Trial> random_trials(const Bnf& bnf, unsigned seed) {
  constexpr std::size_t draws = 40;
  constexpr std::size_t any_depth = 100;
  TrialList trials(bnf);
  SentenceMaker maker(bnf, seed);
  for (const Rule* rule : in_written_order(bnf)) {
    for (std::size_t i = 0; i < draws && maker.is_used(*rule); ++i) {
      // Shallow ones show what is wrong with this rule rather than with those below it.
      trials.add(*rule, maker.random(*rule, i % 2 == 0 ? 1 : any_depth));
    }
  }
  return trials.take();
}

std::string disagreement_with_npm(const Bnf& bnf, const std::string& name,
                                  std::optional<unsigned> seed) {
  SentenceMaker maker(bnf, 0);
  std::vector<Trial> trials = covering_trials(bnf, maker);
  for (Trial& trial : seed ? random_trials(bnf, *seed) : std::vector<Trial>()) {
    trials.push_back(std::move(trial));
  }
  // The reader wants to see their own change, so faults that the documented BNF has too come last.
  const Automaton documented = Automaton::of(documented_bnf());
  std::set<std::tuple<bool, bool, std::size_t, std::string>> wrong;
  for (const auto& [rule, text, is_sentence, shows] : trials) {
    if (is_sentence != detail::read_range(text, {}).has_value() && !may_be_accident(text) &&
        !is_too_large_for_npm(text)) {
      wrong.emplace(documented.accepts(text) == is_sentence, !is_sentence, text.size(), text);
    }
  }
  if (wrong.empty()) {
    return "";
  }
  const auto& [is_inherited, npm_accepts, length, text] = *wrong.begin();
  return name + " disagrees with npm on " + std::to_string(wrong.size()) +
         " of the texts that were made from it. For example, it " +
         (npm_accepts ? "refuses " : "allows ") + quote(text) + ", but npm " +
         (npm_accepts ? "accepts" : "refuses") +
         " it.\nThe cases of validRange expect npm's answers.";
}

}  // namespace semrange::tools

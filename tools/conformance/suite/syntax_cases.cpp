#include <algorithm>
#include <regex>

#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/trials.hpp"
#include "conformance/suite/wording.hpp"
#include "inspect/language/automaton.hpp"
#include "semrange/range.hpp"

namespace semrange::tools {
namespace {

/// Whether node-semver might accept a text that is no range. It drops build metadata and a `*`
/// wherever they stand, and in places skips any run of `v`, `=` and spaces (docs/differences.md).
bool may_pass_by_accident(const std::string& text) {
  static const std::regex suspect(R"([*v=]|\+[-\w])");
  return std::regex_search(text, suspect) && !Range::parse(text);
}

/// Why npm's answer is not that of the BNF, which may be the user's own.
std::string reason_for_departure(const Trial& trial, const Result<Range>& parsed) {
  static const Automaton documented = Automaton::of(documented_bnf());
  if (documented.accepts(trial.text) != trial.is_sentence) {
    return parsed
               ? "npm accepts this text, although the given BNF does not allow it."
               : "The given BNF allows this text, but npm refuses it: " + parsed.error().message +
                     '.';
  }
  return parsed ? rule_beyond_the_bnf(trial.text)
                : "npm refuses a number after a wildcard, a number with a leading zero in a "
                  "prerelease, and a number above 2^53-1, although the BNF allows them.";
}

/// The topic is `npm` where npm and the BNF disagree.
void add_trial(const CaseWriter& writer, const Trial& trial) {
  if (may_pass_by_accident(trial.text)) {
    return;
  }
  const CaseWriter cases = writer.of_rule(trial.rule->name);
  const Result<Range> parsed = Range::parse(trial.text);
  if (trial.is_sentence == parsed.has_value()) {
    static const std::regex white_space("\\s+");
    const std::string production = std::regex_replace(trial.rule->production, white_space, " ");
    cases.valid_range(trial.shows + " The rule is `" + production + "`.", {trial.text});
  } else {
    cases.in("npm").valid_range(reason_for_departure(trial, parsed), {trial.text});
  }
}

}  // namespace

std::string add_syntax_cases(const CaseWriter& writer, const Bnf& bnf) {
  SentenceMaker maker(bnf, 0);
  for (const Trial& trial : covering_trials(bnf, maker)) {
    add_trial(writer.in("syntax"), trial);
  }
  const auto used =
      std::count_if(bnf.begin(), bnf.end(), [&](const Rule& rule) { return maker.is_used(rule); });
  return std::to_string(used) + " of " + std::to_string(bnf.size()) + " rules and " +
         std::to_string(maker.ways_taken()) + " of " + std::to_string(maker.ways()) +
         " alternatives";
}

void add_random_cases(const CaseWriter& writer, const Bnf& bnf, unsigned seed) {
  for (const Trial& trial : random_trials(bnf, seed)) {
    add_trial(writer.in("random"), trial);
    for (const Options options : {Options(), with_prereleases}) {
      if (trial.is_sentence && Range::parse(trial.text, options)) {
        probe_bounds(writer.in("random").of_rule(trial.rule->name).with(options), all_and_any_rule,
                     trial.text);
      }
    }
  }
}

}  // namespace semrange::tools

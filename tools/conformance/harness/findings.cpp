#include "conformance/harness/findings.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "conformance/harness/implementation.hpp"
#include "inspect/language/automaton.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

constexpr const char* beyond_the_level = "beyond the BNF";

std::string key_of(const Call& call) { return text_of(request_of(call)); }

/// Whether the right answer would be another without the option.
bool needs_option(const Case& one, const NamedOption& option) {
  Call without = one.call;
  return std::exchange(without.options.*option.flag, false) && answer_to(without) != one.expected;
}

/// The plainest call of each function that has a case.
std::vector<Call> functions_in(const Findings& findings) {
  std::vector<Call> calls = plainest_calls();
  std::erase_if(calls, [&](const Call& call) {
    return std::none_of(findings.all.begin(), findings.all.end(), [&](const Finding& one) {
      return one.asked.call.function == call.function;
    });
  });
  return calls;
}

class Examiner {
 public:
  Examiner(const Bnf& bnf, const Examination& examination, const Findings& findings)
      : language_(Automaton::of(bnf)),
        implementation_(examination.speaker, functions_in(findings)) {}

  void judge(const std::vector<Finding*>& findings) const {
    std::vector<Call> calls;
    for (Finding* one : findings) {
      Call& call = calls.emplace_back(one->asked.call);
      if (implementation_.has_only_bnf() && call.function == "validRange" &&
          call.options == Options()) {
        call.function = "bnf";
        one->asked.expected = language_.accepts(call.text(0));
      }
    }
    const std::vector<std::optional<Json>> answers = implementation_.answers(calls);
    for (std::size_t i = 0; i < findings.size(); ++i) {
      Finding& one = *findings[i];
      one.got = answers[i].value_or(Json());
      one.cause = answers[i] ? "" : "not supported";
      one.verdict = !answers[i]                     ? Verdict::skipped
                    : one.got == one.asked.expected ? Verdict::agrees
                                                    : Verdict::differs;
    }
  }

  /// The cases with the option, of each function that answers all of them just as it does
  /// without, though it should not.
  [[nodiscard]] std::vector<Finding*> ignoring(const NamedOption& option,
                                               const std::vector<Finding*>& findings,
                                               const Suite& suite) const {
    std::vector<Finding*> with_option;
    std::vector<Call> without;
    for (Finding* one : findings) {
      if (one->asked.call.options.*option.flag && one->verdict != Verdict::skipped) {
        with_option.push_back(one);
        without.emplace_back(one->asked.call).options.*option.flag = false;
      }
    }
    if (std::none_of(with_option.begin(), with_option.end(),
                     std::mem_fn(&Finding::is_difference))) {
      return {};
    }
    const std::vector<std::optional<Json>> answers = implementation_.answers(without);
    std::set<std::string> heeding;
    std::set<std::string> needing;
    for (std::size_t i = 0; i < with_option.size(); ++i) {
      if (answers[i] != with_option[i]->got) {
        heeding.insert(without[i].function);
      }
    }
    for (const Case& one : suite.cases) {
      if (!needing.contains(one.call.function) && needs_option(one, option)) {
        needing.insert(one.call.function);
      }
    }
    std::erase_if(with_option, [&](const Finding* one) {
      const std::string& function = one->asked.call.function;
      return heeding.contains(function) || !needing.contains(function);
    });
    return with_option;
  }

  [[nodiscard]] std::string name_for(const std::string& function) const {
    return function == "validRange" && implementation_.has_only_bnf() ? "bnf" : function;
  }

 private:
  Automaton language_;
  Implementation implementation_;
};

/// One case that needs the option stands for them all: a known one, if there is one.
void report_once(const NamedOption& option, const std::vector<Finding*>& ignoring) {
  Finding* example = nullptr;
  for (Finding* one : ignoring) {
    if (one->is_difference() && needs_option(one->asked, option) &&
        (example == nullptr || example->verdict < one->verdict)) {
      example = one;
    }
  }
  for (Finding* one : example == nullptr ? std::vector<Finding*>() : ignoring) {
    one->verdict = one == example ? one->verdict : Verdict::skipped;
    one->cause = one == example ? option.name : std::string("ignores ") + option.name;
  }
}

/// Returns how many of the known differences are answered rightly now.
std::size_t mark_known(const std::vector<KnownDifference>& known,
                       const std::map<std::string, Finding*>& by_call) {
  std::size_t gone = 0;
  for (const auto& [call, got] : known) {
    Finding& one = *by_call.at(key_of(call));
    // A list without answers does not accept an error in place of a wrong match.
    const bool is_same = got ? *got == one.got || (one.is_error() && got->contains("error"))
                             : !one.is_error() || call.function == "validRange";
    if (one.is_difference() && is_same) {
      one.verdict = Verdict::known;
    }
    gone += one.verdict == Verdict::agrees ? 1 : 0;
  }
  return gone;
}

void list_abilities(const Examiner& examiner, const std::vector<Finding*>& asked,
                    Findings& findings) {
  const auto asks_any = [&](auto test) {
    return std::any_of(asked.begin(), asked.end(),
                       [&](const Finding* one) { return test(one->asked.call); });
  };
  const auto answers_any = [&](auto test) {
    return std::any_of(asked.begin(), asked.end(), [&](const Finding* one) {
      return test(one->asked.call) && one->verdict != Verdict::skipped;
    });
  };
  for (const Call& plainest : functions_in(findings)) {
    const std::string& function = plainest.function;
    const auto calls_it = [&](const Call& call) { return call.function == function; };
    if (asks_any(calls_it)) {
      (answers_any(calls_it) ? findings.functions : findings.lacks)
          .push_back(examiner.name_for(function));
    }
  }
  for (const NamedOption& option : named_options) {
    const auto has_option = [&](const Call& call) { return call.options.*option.flag; };
    if (asks_any(has_option) && !answers_any(has_option)) {
      findings.lacks.emplace_back(option.name);
    }
  }
}

}  // namespace

std::size_t Findings::count(Verdict verdict, std::string_view topic) const {
  return static_cast<std::size_t>(std::count_if(all.begin(), all.end(), [&](const Finding& one) {
    return one.verdict == verdict && (topic.empty() || one.asked.topic == topic);
  }));
}

std::size_t Findings::differing(std::string_view topic) const {
  return count(Verdict::differs, topic) + count(Verdict::known, topic);
}

Findings examine(const Bnf& bnf, const Suite& suite, const Examination& examination) {
  Findings findings;
  findings.all.reserve(suite.cases.size() +
                       examination.known.size());  // Pointers to them must last.
  std::map<std::string, Finding*> by_call;
  const auto add = [&](const Case& one) {
    by_call[key_of(one.call)] =
        &findings.all.emplace_back(Finding{.asked = one, .cause = beyond_the_level});
  };
  std::for_each(suite.cases.begin(), suite.cases.end(), add);
  // A known difference is asked even if the suite lacks it, so as to tell whether it is gone. One
  // with includePrerelease is asked at any level, since it may stand for the whole option.
  std::set<const Finding*> may_stand_for_option;
  for (const auto& [call, got] : examination.known) {
    if (!by_call.contains(key_of(call))) {
      add({"known", "range", "The list of known differences has this call.", call, answer_to(call),
           false, "known"});
    }
    if (call.options == Options{.include_prerelease = true}) {
      may_stand_for_option.insert(by_call.at(key_of(call)));
    }
  }
  const auto is_in_level = [&](const Finding& one) {
    return !examination.is_of_bnf_alone || !one.asked.is_npms_own;
  };
  std::vector<Finding*> asked;
  for (Finding& one : findings.all) {
    if (is_in_level(one) || may_stand_for_option.contains(&one)) {
      asked.push_back(&one);
    }
  }

  const Examiner examiner(bnf, examination, findings);
  examiner.judge(asked);
  if (findings.count(Verdict::skipped) == findings.all.size()) {
    throw Failure("all " + std::to_string(findings.all.size()) +
                  " cases were skipped: the command must answer valid, compare, validRange, "
                  "satisfies or maxSatisfying");
  }
  list_abilities(examiner, asked, findings);
  findings.known_but_gone = mark_known(examination.known, by_call);
  for (Finding* one : asked) {
    if (!is_in_level(*one) && one->verdict != Verdict::known) {
      *one = {.asked = one->asked, .cause = beyond_the_level};
    }
  }
  for (const NamedOption& option : named_options) {
    report_once(option, examiner.ignoring(option, asked, suite));
  }
  return findings;
}

}  // namespace semrange::tools

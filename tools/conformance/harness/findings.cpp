#include "conformance/harness/findings.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "conformance/harness/implementation.hpp"
#include "inspect/language/automaton.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

struct Option {
  const char* name;
  bool Options::*flag;
};

constexpr std::array both_options = {Option{"includePrerelease", &Options::include_prerelease},
                                     Option{"loose", &Options::loose}};

std::string key_of(const Call& call) { return text_of(request_of(call)); }

class Examiner {
 public:
  Examiner(const Bnf& bnf, const Examination& examination)
      : language_(Automaton::of(bnf)), implementation_(examination.speaker) {}

  void judge(const std::vector<Finding*>& findings) const {
    std::vector<Call> calls;
    for (Finding* one : findings) {
      Call& call = calls.emplace_back(one->asked.call);
      if (implementation_.has_only_bnf() && call.function == "validRange" &&
          call.options == Options()) {
        call.function = "bnf";
        one->asked.expected = language_.accepts(call.range);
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
  [[nodiscard]] std::vector<Finding*> ignoring(const Option& option,
                                               const std::vector<Finding*>& findings) const {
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
      if (answer_to(without[i]) != with_option[i]->asked.expected) {
        needing.insert(without[i].function);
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
void report_once(const Option& option, const std::vector<Finding*>& ignoring) {
  Finding* example = nullptr;
  for (Finding* one : ignoring) {
    Call without = one->asked.call;
    without.options.*option.flag = false;
    if (one->is_difference() && answer_to(without) != one->asked.expected &&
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
  const auto answers_any = [&](auto test) {
    return std::any_of(asked.begin(), asked.end(), [&](const Finding* one) {
      return test(one->asked.call) && one->verdict != Verdict::skipped;
    });
  };
  for (const char* function : {"valid", "compare", "validRange", "satisfies", "maxSatisfying"}) {
    const bool has_it = answers_any([&](const Call& call) { return call.function == function; });
    (has_it ? findings.functions : findings.lacks).push_back(examiner.name_for(function));
  }
  for (const Option& option : both_options) {
    const auto has_option = [&](const Call& call) { return call.options.*option.flag; };
    const bool was_asked = std::any_of(asked.begin(), asked.end(), [&](const Finding* one) {
      return has_option(one->asked.call);
    });
    if (was_asked && !answers_any(has_option)) {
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
  std::vector<Finding*> asked;
  const auto add = [&](const Case& one) {
    Finding& finding = findings.all.emplace_back(Finding{.asked = one, .cause = "beyond the BNF"});
    by_call[key_of(one.call)] = &finding;
    if (!examination.is_of_bnf_alone || !one.is_npms_own()) {
      asked.push_back(&finding);
    }
  };
  std::for_each(suite.cases.begin(), suite.cases.end(), add);
  // A known difference is asked even if the suite lacks it, so as to tell whether it is gone.
  for (const auto& [call, got] : examination.known) {
    if (!by_call.contains(key_of(call))) {
      add({"known", "range", "a known difference", call, answer_to(call)});
    }
  }

  const Examiner examiner(bnf, examination);
  examiner.judge(asked);
  if (findings.count(Verdict::skipped) == findings.all.size()) {
    throw Failure("all " + std::to_string(findings.all.size()) +
                  " cases were skipped: the command must answer valid, compare, validRange, "
                  "satisfies or maxSatisfying");
  }
  list_abilities(examiner, asked, findings);
  findings.known_but_gone = mark_known(examination.known, by_call);
  for (const Option& option : both_options) {
    report_once(option, examiner.ignoring(option, asked));
  }
  return findings;
}

}  // namespace semrange::tools

#include "inspect/conform/findings.hpp"

#include <algorithm>
#include <set>

#include "inspect/conform/shrink.hpp"
#include "io/output.hpp"

namespace semrange::tools {
namespace {

/// Differences are alike if these are equal. It needs only the example, which a known list keeps.
auto likeness_of(const Difference& one) {
  const Query& example = one.example;
  const bool is_wrong_match = one.fault == Fault::wrong_match;
  return std::tuple(one.fault, skeleton_of(example.range), example.include_prerelease,
                    is_wrong_match && one.expected,
                    is_wrong_match && example.version.find('-') != std::string::npos);
}

using Likeness = decltype(likeness_of({}));

/// If this goes wrong too, the option is not the cause.
Query without_need_of_option() { return {Examiner::plainest_with_option().range, "1.0.1"}; }

/// The question to shrink for a faulty case: one that shows its cause, where another does.
Query cause_of(const Query& question, Examiner& examiner) {
  Query is_range{question.range};
  if (question.is_match() && examiner.fault_in(is_range) == Fault::refusal &&
      examiner.recogniser() != "bnf") {
    return is_range;
  }
  const Query option = Examiner::plainest_with_option();
  const bool is_ignored = examiner.fault_in(option) && !examiner.fault_in(without_need_of_option());
  return question.include_prerelease && is_ignored ? option : question;
}

std::vector<Difference> grouped(std::vector<const Case*> faulty, Examiner& examiner) {
  std::sort(faulty.begin(), faulty.end(),
            [](const Case* a, const Case* b) { return is_smaller(a->question, b->question); });
  examiner.ask({without_need_of_option()});
  std::vector<Query> causes;
  causes.reserve(faulty.size());
  for (const Case* one : faulty) {
    causes.push_back(cause_of(one->question, examiner));
  }
  const std::map<Query, Query> smallest = shrink(causes, examiner);

  std::map<Likeness, Difference> groups;
  for (std::size_t i = 0; i < faulty.size(); ++i) {
    const bool is_option = causes[i].fields() == Examiner::plainest_with_option().fields();
    const Query& example = is_option ? causes[i] : smallest.at(causes[i]);
    const Difference found{.fault = examiner.fault_in(example).value(),
                           .example = example,
                           .expected = examiner.right_answer(example).value(),
                           .rule = faulty[i]->rule,
                           .is_ignored_option = is_option};
    Difference& group = groups.try_emplace(likeness_of(found), found).first->second;
    group.example = std::min(group.example, example, is_smaller);
    ++group.cases;
  }
  std::vector<Difference> differences;
  differences.reserve(groups.size());
  for (auto& [likeness, group] : groups) {
    group.expected = examiner.right_answer(group.example).value();
    differences.push_back(std::move(group));
  }
  return differences;
}

void mark_known(const std::vector<Difference>& known, Findings& findings) {
  std::set<Likeness> accepted;
  for (const Difference& one : known) {
    accepted.insert(likeness_of(one));
  }
  for (Difference& one : findings.differences) {
    one.is_known = accepted.erase(likeness_of(one)) > 0;
  }
  findings.known_but_gone = accepted.size();
}

}  // namespace

bool Findings::has_new() const {
  return !std::all_of(differences.begin(), differences.end(), std::mem_fn(&Difference::is_known));
}

Findings examine(const Bnf& bnf, const Suite& suite, const Speaker& speaker,
                 const std::vector<Difference>& known) {
  Examiner examiner(bnf, speaker);
  std::vector<Query> questions;
  questions.reserve(suite.cases.size());
  for (const Case& one : suite.cases) {
    questions.push_back(one.question);
  }
  examiner.ask(questions);

  Findings findings{
      .functions = examiner.functions(), .lacks = examiner.lacks(), .coverage = suite.coverage};
  std::vector<const Case*> faulty;
  for (const Case& one : suite.cases) {
    if (examiner.is_skipped(one.question)) {
      ++findings.skipped;
      continue;
    }
    const bool differs = examiner.fault_in(one.question).has_value();
    ++(differs ? findings.differing : findings.agreeing);
    if (differs) {
      faulty.push_back(&one);
    }
    if (one.question.is_match() && !one.question.include_prerelease) {
      ++findings.default_matches;
      findings.default_matches_differing += differs ? 1 : 0;
    }
  }
  if (findings.skipped == suite.cases.size()) {
    throw Failure("all " + std::to_string(findings.skipped) +
                  " cases were skipped: the command must answer satisfies, validRange or bnf");
  }
  findings.differences = grouped(faulty, examiner);
  mark_known(known, findings);
  // Default options and releases are what nearly every user meets.
  const auto weight = [](const Difference& one) {
    return std::tuple(one.fault, one.example.include_prerelease,
                      one.example.version.find('-') != std::string::npos, ~one.cases);
  };
  std::stable_sort(findings.differences.begin(), findings.differences.end(),
                   [&](const Difference& a, const Difference& b) { return weight(a) < weight(b); });
  return findings;
}

}  // namespace semrange::tools

#include "conformance/harness/report.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <span>

#include "conformance/harness/groups.hpp"
#include "inspect/markup.hpp"
#include "io/display.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

/// `satisfies("1.2.3", "^1", loose)`
std::string in_words(const Call& call) {
  const Json request = request_of(call);
  std::vector<std::string> words;
  for (const Json& argument : request["args"]) {
    words.push_back(text_of(argument));
  }
  for (const auto& option : request["options"].items()) {
    words.push_back(option.key());
  }
  return call.function + '(' + detail::join(words, ", ") + ')';
}

std::string cut_short(const std::string& ascii) {
  constexpr std::size_t longest = 90;
  return ascii.size() <= longest ? ascii : ascii.substr(0, longest) + "...";
}

std::string wrong_answer_in_words(const Finding& one) {
  const std::string outcome =
      one.is_error() ? "throws " + text_of(one.got["error"]) : "gives " + text_of(one.got);
  return cut_short(in_words(one.asked.call)) + ' ' + cut_short(outcome) + ", not " +
         cut_short(text_of(one.asked.expected));
}

std::string difference_in_words(const Finding& one) {
  const std::string words = wrong_answer_in_words(one);
  return one.cause.empty() ? words + ". " + one.asked.shows
                           : "ignores " + one.cause + ", as " + words +
                                 R"(; if it lacks the option, reply {"unsupported":true})";
}

/// `3 wrong matches, 1 exception`
std::string harms_in_words(std::span<const Group> groups) {
  constexpr std::array<std::array<const char*, 2>, 5> nouns = {
      {{"wrong order", "wrong orders"},
       {"wrong match", "wrong matches"},
       {"wrong answer", "wrong answers"},
       {"wrong validity check", "wrong validity checks"},
       {"exception", "exceptions"}}};
  std::map<Harm, std::size_t> counts;
  for (const Group& group : groups) {
    for (const Finding* one : group.members) {
      ++counts[harm_of(*one)];
    }
  }
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [harm, count] : counts) {
    parts.push_back(std::to_string(count) + ' ' +
                    nouns.at(static_cast<std::size_t>(harm)).at(count == 1 ? 0 : 1));
  }
  return detail::join(parts, ", ");
}

std::string group_in_words(const Group& group, std::size_t further_examples) {
  std::set<std::string> other_rules;
  std::size_t others = 0;
  for (const Finding* one : group.members) {
    if (one->asked.rule_id != group.title && group.members[0]->asked.rule_id == group.title) {
      other_rules.insert(one->asked.rule_id);
      ++others;
    }
  }
  std::string text = group.title + ": " + harms_in_words({&group, 1});
  if (others > 0) {
    text += " (" + std::to_string(others) + " in the cases of " +
            counted(other_rules.size(), "other rule") + ')';
  }
  text += "\n  " + difference_in_words(*group.members[0]) + '\n';
  for (std::size_t i = 0; i < std::min(further_examples, group.unlike.size()); ++i) {
    const Finding& one = *group.unlike[i];
    text += "  also " + wrong_answer_in_words(one) +
            (one.asked.rule_id == group.title ? "" : " (" + one.asked.rule_id + ')') + '\n';
  }
  return text;
}

/// Two lines for each group. What they leave of a screen goes to further examples, in turns.
std::string new_differences(const Findings& findings) {
  constexpr std::size_t most_groups = 15;
  constexpr std::size_t screen = 21;  // Without the first line and the last two.
  const std::vector<Group> groups = groups_of(findings);
  const std::size_t shown = std::min(groups.size(), most_groups);
  std::vector<std::size_t> further(shown);
  for (std::size_t turn = 0, lines = 2 * shown; turn < screen * shown && lines < screen; ++turn) {
    if (const std::size_t i = turn % shown; further[i] < groups[i].unlike.size()) {
      ++further[i];
      ++lines;
    }
  }
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    text += group_in_words(groups[i], further[i]);
  }
  if (shown < groups.size()) {
    const std::span<const Group> rest = std::span(groups).subspan(shown);
    std::vector<std::string> titles;
    for (const Group& group : rest) {
      titles.push_back(group.title + " (" + std::to_string(group.members.size()) + ')');
    }
    text += "Left out: " + counted(rest.size(), "more group") + " with " + harms_in_words(rest) +
            ": " + detail::join(titles, ", ") + ". ";
  }
  return groups.empty() ? "" : text + "--format json lists every difference with its group.\n";
}

std::string counts_of(const Findings& findings) {
  const auto count = [&](Verdict verdict) { return findings.count(verdict); };
  const std::size_t skipped = count(Verdict::skipped) + count(Verdict::known);
  const std::size_t failures = count(Verdict::differs);
  return attribute("name", "semrange conform") +
         attribute("tests", std::to_string(count(Verdict::agrees) + failures + skipped)) +
         attribute("failures", std::to_string(failures)) + attribute("errors", "0") +
         attribute("skipped", std::to_string(skipped));
}

std::string outcome_of(const Finding& one) {
  const auto marked = [](const char* name, const std::string& message) {
    return tag(name, "", attribute("message", message));
  };
  switch (one.verdict) {
    case Verdict::skipped: return marked("skipped", one.cause);
    case Verdict::known: return marked("skipped", "known: " + difference_in_words(one));
    case Verdict::differs: return marked("failure", difference_in_words(one));
    default: return "";
  }
}

}  // namespace

std::string text_report(const Findings& findings) {
  std::string text =
      "Asked with " + detail::join(findings.functions, ", ") + ": " +
      std::to_string(findings.differing()) + " differ, " +
      std::to_string(findings.count(Verdict::agrees)) + " agree, " +
      std::to_string(findings.count(Verdict::skipped)) + " skipped" +
      (findings.lacks.empty() ? "" : " (no " + detail::join(findings.lacks, ", no ") + ')') + '\n';
  text += new_differences(findings);
  if (const std::size_t known = findings.count(Verdict::known);
      known + findings.known_but_gone > 0) {
    text += "Known: " + counted(known, "difference") + " accepted, " +
            std::to_string(findings.known_but_gone) + " no longer seen\n";
  }
  return text;
}

std::string junit_report(const Findings& findings) {
  std::string cases;
  for (const Finding& one : findings.all) {
    cases +=
        tag("testcase", outcome_of(one),
            attribute("classname", one.asked.topic) + attribute("name", in_words(one.asked.call))) +
        '\n';
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         tag("testsuites",
             tag("testsuite", '\n' + cases + tag("system-out", html_escaped(text_report(findings))),
                 counts_of(findings))) +
         '\n';
}

}  // namespace semrange::tools

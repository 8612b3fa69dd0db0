#include "conformance/harness/report.hpp"

#include <algorithm>
#include <map>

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

std::string difference_in_words(const Finding& one) {
  const std::string outcome =
      one.is_error() ? "throws " + text_of(one.got["error"]) : "gives " + text_of(one.got);
  const std::string words = cut_short(in_words(one.asked.call)) + ' ' + cut_short(outcome) +
                            ", not " + cut_short(text_of(one.asked.expected));
  return one.cause.empty() ? words + ". " + one.asked.shows
                           : "ignores " + one.cause + ", as " + words +
                                 R"(; if it lacks the option, reply {"unsupported":true})";
}

/// The simplest new differences of each topic. A function that always throws is named once.
std::string new_differences(const Findings& findings) {
  constexpr std::size_t most_lines = 18;
  std::map<std::string, bool> ever_answers;
  for (const Finding& one : findings.all) {
    ever_answers[one.asked.call.function] |= one.verdict != Verdict::skipped && !one.is_error();
  }
  std::vector<std::pair<std::string, std::vector<const Finding*>>> groups;
  std::map<std::string, std::size_t> places;
  for (const Finding& one : findings.all) {
    if (one.verdict == Verdict::differs) {
      const std::string& function = one.asked.call.function;
      const std::string title = !one.cause.empty()       ? "the option " + one.cause
                                : ever_answers[function] ? one.asked.topic
                                                         : function + " always throws";
      const auto [place, is_new] = places.try_emplace(title, groups.size());
      (is_new ? groups.emplace_back(title, 0) : groups[place->second]).second.push_back(&one);
    }
  }
  std::string text;
  for (const auto& [title, group] : groups) {
    text += title + ": " + counted(group.size(), "new difference") + '\n';
    const std::size_t shown = std::clamp<std::size_t>(most_lines / groups.size(), 2, 4) - 1;
    for (std::size_t i = 0; i < std::min(shown, group.size()); ++i) {
      text += "  " + difference_in_words(*group[i]) + '\n';
    }
  }
  return groups.empty() ? "" : text + "These are the simplest; --format json lists them all.\n";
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

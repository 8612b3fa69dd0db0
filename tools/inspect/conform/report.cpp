#include "inspect/conform/report.hpp"

#include <algorithm>
#include <array>

#include "inspect/markup.hpp"
#include "io/report.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

struct Heading {
  Fault fault;
  const char* title;
  std::size_t most_lines;
};

constexpr std::array headings = {Heading{Fault::wrong_match, "Wrong matches", 7},
                                 Heading{Fault::refusal, "Refusals of valid ranges", 4},
                                 Heading{Fault::leniency, "Leniency", 2}};

std::string in_words(const Difference& one) {
  const Query& example = one.example;
  if (one.is_ignored_option) {
    return R"(ignores includePrerelease; if it lacks that, reply {"unsupported":true})";
  }
  const std::string words = one.fault == Fault::leniency ? "accepts " + quote(example.range)
                            : one.fault == Fault::refusal
                                ? "refuses " + quote(example.range)
                                : example.version +
                                      (one.expected ? " should satisfy " : " should not satisfy ") +
                                      quote(example.range);
  return words + (example.include_prerelease ? " with includePrerelease" : "");
}

std::string with_origin(const Difference& one) {
  return in_words(one) + " (" + counted(one.cases, "case") +
         (one.is_ignored_option ? "" : "; rule " + one.rule) + ')';
}

std::string section(const Heading& heading, const Findings& findings) {
  std::size_t kinds = 0;
  std::size_t cases = 0;
  std::string lines;
  for (const Difference& one : findings.differences) {
    if (one.fault == heading.fault && !one.is_known) {
      cases += one.cases;
      lines += ++kinds <= heading.most_lines ? "  " + with_origin(one) + '\n' : "";
    }
  }
  if (kinds > heading.most_lines) {
    lines += "  and " + std::to_string(kinds - heading.most_lines) +
             " more, which --format json lists\n";
  }
  return kinds == 0 ? ""
                    : heading.title + (": " + counted(cases, "case")) + " of " +
                          counted(kinds, "kind") + '\n' + lines;
}

}  // namespace

std::string text_report(const Findings& findings) {
  std::string text =
      "Asked with " + detail::join(findings.functions, " and ") + ": " +
      std::to_string(findings.differing) + " differ, " + std::to_string(findings.agreeing) +
      " agree, " + std::to_string(findings.skipped) + " skipped" +
      (findings.lacks.empty() ? "" : " (no " + detail::join(findings.lacks, ", no ") + ')') + '\n';
  for (const Heading& heading : headings) {
    text += section(heading, findings);
  }
  const auto known = static_cast<std::size_t>(std::count_if(findings.differences.begin(),
                                                            findings.differences.end(),
                                                            std::mem_fn(&Difference::is_known)));
  if (known + findings.known_but_gone > 0) {
    text += "Known: " + counted(known, "kind") + " accepted, " +
            std::to_string(findings.known_but_gone) + " no longer seen\n";
  }
  return text + findings.coverage + '\n';
}

std::string junit_report(const Findings& findings) {
  std::string cases;
  std::size_t count = 0;
  std::size_t failures = 0;
  std::size_t known = 0;
  for (const Heading& heading : headings) {
    const auto add = [&](const std::string& name, const std::string& outcome) {
      cases += tag("testcase", outcome,
                   attribute("classname", heading.title) + attribute("name", name)) +
               '\n';
      ++count;
    };
    const std::size_t before = count;
    for (const Difference& one : findings.differences) {
      if (one.fault == heading.fault) {
        add(in_words(one),
            tag(one.is_known ? "skipped" : "failure", "",
                attribute("message", (one.is_known ? "known: " : "") + with_origin(one))));
        ++(one.is_known ? known : failures);
      }
    }
    if (count == before) {
      add("none found", "");
    }
  }
  const std::string counts = attribute("name", "semrange conform") +
                             attribute("tests", std::to_string(count)) +
                             attribute("failures", std::to_string(failures)) +
                             attribute("errors", "0") + attribute("skipped", std::to_string(known));
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         tag("testsuites",
             tag("testsuite", '\n' + cases + tag("system-out", html_escaped(text_report(findings))),
                 counts)) +
         '\n';
}

}  // namespace semrange::tools

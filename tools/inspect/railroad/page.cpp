#include "inspect/railroad/page.hpp"

#include <algorithm>

#include "inspect/embedded.hpp"
#include "inspect/language/bnf.hpp"
#include "inspect/markup.hpp"
#include "inspect/railroad/rules.hpp"
#include "io/output.hpp"
#include "semrange/functions.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

using Rules = std::vector<DrawnRule>;

std::vector<std::string> names_in(const Rules& rules) {
  std::vector<std::string> names;
  for (const DrawnRule& rule : rules) {
    if (std::find(names.begin(), names.end(), rule.name) == names.end()) {
      names.push_back(rule.name);
    }
  }
  return names;
}

std::string listing(const std::string& label, std::string_view text) {
  return tag("figure", tag("figcaption", label) + tag("pre", html_escaped(text))) + '\n';
}

std::string example_row(const std::string& range, const Remark& remark) {
  const std::string desugared = valid_range(range, {.loose = remark.is_loose()}).value();
  return tag("tr", tag("td", range.empty() ? "(empty)" : tag("code", html_escaped(range))) +
                       tag("td", tag("code", html_escaped(desugared))));
}

std::string body_of(const DrawnRule& rule) {
  std::string html =
      tag("div", svg_of(rule), attribute("class", "diagram") + attribute("tabindex", "0")) + '\n' +
      listing(rule.grammar == "bnf" ? "Bnf.g4" : "Npm.g4", rule.source);
  std::string rows;
  for (const Remark& remark : rule.remarks) {
    rows += tag("tr", tag("th", html_escaped(remark.caption), attribute("colspan", "2")));
    for (const std::string& example : remark.examples) {
      rows += example_row(example, remark);
    }
  }
  return html + tag("table", rows) + '\n';
}

std::string section_of(const std::string& name, const Bnf& bnf) {
  std::string html = tag("h2", name) + '\n';
  for (const Rule& written : bnf) {
    if (written.name == name) {
      html += listing("BNF", written.production) + body_of(*find_rule("bnf", name));
    }
  }
  if (const DrawnRule* rule = find_rule("npm", name)) {
    html += tag("aside", tag("h3", "Beyond the BNF: as npm reads it") + body_of(*rule));
  }
  return tag("section", html, attribute("id", name)) + '\n';
}

}  // namespace

std::string railroad_page() {
  const Rules& rules = drawn_rules();
  const Bnf bnf = documented_bnf();
  std::string links;
  std::string sections;
  for (const std::string& name : names_in(rules)) {
    const char* mark = find_rule("bnf", name) == nullptr ? R"( class="npm")" : "";
    links += tag("a", name, attribute("href", '#' + name) + mark) + '\n';
    sections += section_of(name, bnf);
  }
  const std::string title = "The grammar of npm's ranges";
  return html_page(title, embedded_file("tools/inspect/railroad/page.css"), tag("h1", title) + R"(
<p>Follow a track from left to right. A round box is text, and a square box links to a rule.
Each example stands beside the comparators that semrange makes of it.
What npm reads beyond its documented BNF is <span class="npm">marked in amber</span>.</p>
)" + tag("nav", links) + tag("main", sections));
}

std::string_view railroad_svg(const std::string& rule, bool as_npm) {
  const Rules& rules = drawn_rules();
  for (const char* grammar : {as_npm ? "npm" : "bnf", as_npm ? "bnf" : "npm"}) {
    if (const DrawnRule* found = find_rule(grammar, rule)) {
      return svg_of(*found);
    }
  }
  throw Failure("there is no rule " + quote(rule) + "; the rules are " +
                detail::join(names_in(rules), ", "));
}

}  // namespace semrange::tools

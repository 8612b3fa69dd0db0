#include "inspect/railroad/page.hpp"

#include <algorithm>
#include <utility>

#include "inspect/embedded.hpp"
#include "inspect/language/bnf.hpp"
#include "inspect/markup.hpp"
#include "inspect/railroad/excerpts.hpp"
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

std::string listing(const std::string& label, std::string_view text, const char* attributes = "") {
  return tag("figure", tag("figcaption", label) + tag("pre", html_escaped(text), attributes)) +
         '\n';
}

std::string example_row(const std::string& range, const Remark& remark) {
  const std::string desugared = valid_range(range, {.loose = remark.is_loose()}).value();
  return tag("tr", tag("td", range.empty() ? "(empty)" : tag("code", html_escaped(range))) +
                       tag("td", tag("code", html_escaped(desugared))));
}

std::string examples_of(const DrawnRule& rule) {
  std::string rows;
  for (const Remark& remark : rule.remarks) {
    rows += tag("tr", tag("th", html_escaped(remark.caption), attribute("colspan", "2")));
    for (const std::string& example : remark.examples) {
      rows += example_row(example, remark);
    }
  }
  return tag("table", rows) + '\n';
}

std::string code_listing(const std::string& label, std::string_view code) {
  return listing(label, code, R"( class="code" tabindex="0")");
}

/// The rule on the left, and on the right the visitor's method, if that is to be shown.
std::string body_of(const DrawnRule& rule, const std::string& production,
                    const std::string& method) {
  const std::string diagram = tag("div", svg_of(rule), R"( class="diagram" tabindex="0")") + '\n';
  const std::string left =
      (production.empty() ? "" : listing("The BNF", production)) +
      listing(rule.grammar == "bnf" ? "ANTLR, in Bnf.g4" : "ANTLR, in Npm.g4", rule.source) +
      examples_of(rule);
  const std::string right = method.empty() ? "" : code_listing("C++, in visitor.hpp", method);
  return diagram + tag("div", tag("div", left) + right, attribute("class", "sides"));
}

std::string section_of(const std::string& name, const Bnf& bnf) {
  std::string html = tag("h2", name) + '\n';
  std::string method = visitor_method(method_name(name));
  for (const Rule& written : bnf) {
    if (written.name == name) {
      html += body_of(*find_rule("bnf", name), written.production, std::exchange(method, ""));
    }
  }
  if (const DrawnRule* rule = find_rule("npm", name)) {
    html += tag("aside", tag("h3", "Beyond the BNF: as npm reads it") + body_of(*rule, "", method));
  }
  return tag("section", html, attribute("id", name)) + '\n';
}

constexpr const char* how_to_read = R"(
<p>Each rule of npm's documented BNF is one rule of an ANTLR grammar, and one C++ method of
semrange's visitor. The visitor turns a range such as <code>^1.2.3</code> into plain comparators,
here <code>&gt;=1.2.3 &lt;2.0.0-0</code>. Above each method, <code>A := B</code> says that A becomes
B, and a test runs that example.</p>
<p>Read a diagram from left to right. A round box is literal text, and a square box links to another
rule. What npm reads beyond its BNF is <span class="npm">marked in amber</span>. An example that is
called loose needs npm's option <code>loose</code>.</p>
<p>In the C++, a <code>Partial</code> is a version whose later numbers may be missing. Its field
<code>given</code> counts the numbers that were typed, and <code>zeros</code> counts how many of
them, from the left, are 0. The helpers that the methods call are at the end of this page.</p>
)";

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
  const std::string helpers =
      tag("h2", "The helpers") + code_listing("In visitor.hpp", visitor_method("compare")) +
      code_listing("comparator_writer.hpp", embedded_file("src/syntax/comparator_writer.hpp"));
  return html_page(title, embedded_file("tools/inspect/railroad/page.css"),
                   tag("h1", title) + how_to_read + tag("nav", links) + tag("main", sections) +
                       tag("footer", helpers));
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

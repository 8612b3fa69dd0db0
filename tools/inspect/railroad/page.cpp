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

/// Each caption, with what its examples expand to.
std::string meaning_of(const DrawnRule& rule) {
  std::string html;
  for (const Remark& remark : rule.remarks) {
    std::string rows;
    for (const std::string& example : remark.examples) {
      rows += example_row(example, remark);
    }
    html += tag("p", html_escaped(remark.caption) + '.') + (rows.empty() ? "" : tag("table", rows));
  }
  return tag("div", html, attribute("class", "meaning")) + '\n';
}

constexpr const char* refused_heading =
    "The diagram allows these texts, but npm then refuses them:";

std::string refusals_of(const DrawnRule& rule) {
  std::string items;
  for (const auto& [caption, examples] : rule.refusals) {
    std::vector<std::string> codes;
    codes.reserve(examples.size());
    for (const std::string& example : examples) {
      codes.push_back(tag("code", html_escaped(example)));
    }
    items += tag("li", detail::join(codes, ", ") + ": " + html_escaped(caption) + '.');
  }
  return items.empty() ? ""
                       : tag("div", tag("p", refused_heading) + tag("ul", items),
                             attribute("class", "refused"));
}

/// A file has no page around it, so the refusals are written into the picture.
std::string svg_with_refusals(const DrawnRule& rule) {
  std::string svg(svg_of(rule));
  if (rule.refusals.empty()) {
    return svg;
  }
  std::vector<std::string> lines = {refused_heading};
  for (const auto& [caption, examples] : rule.refusals) {
    lines.push_back(detail::join(examples, ", ") + ": " + caption + '.');
  }
  constexpr std::size_t margin = 20;
  constexpr std::size_t line_height = 18;
  constexpr std::size_t letter_width = 8;
  const auto size = [&](const std::string& name) -> std::size_t {
    return std::stoul(svg.substr(svg.find(name + "=\"") + name.size() + 2));
  };
  std::size_t width = size("width");
  std::size_t height = size("height");
  std::string texts;
  for (const std::string& line : lines) {
    width = std::max(width, line.size() * letter_width + 2 * margin);
    height += line_height;
    texts += tag("text", html_escaped(line),
                 attribute("x", std::to_string(margin)) + attribute("y", std::to_string(height)) +
                     attribute("style", "text-anchor: start")) +
             '\n';
  }
  const std::size_t start = svg.find('>') + 1;
  return tag("svg", svg.substr(start, svg.rfind("</svg>") - start) + texts,
             attribute("xmlns", "http://www.w3.org/2000/svg") + attribute("class", "railroad") +
                 attribute("width", std::to_string(width)) +
                 attribute("height", std::to_string(height + margin))) +
         '\n';
}

std::string code_listing(const std::string& label, std::string_view code) {
  return listing(label, code, R"( class="code" tabindex="0")");
}

/// The meaning and the diagram. Under them the rule, and beside that the visitor's method, if that
/// is to be shown.
std::string body_of(const DrawnRule& rule, const std::string& production,
                    const std::string& method) {
  const std::string diagram = tag("div", svg_of(rule), R"( class="diagram" tabindex="0")") + '\n';
  const std::string left =
      (production.empty() ? "" : listing("The BNF", production)) +
      listing(rule.grammar == "bnf" ? "ANTLR, in Bnf.g4" : "ANTLR, in Npm.g4", rule.source);
  const std::string right = method.empty() ? "" : code_listing("C++, in visitor.hpp", method);
  return meaning_of(rule) + diagram + refusals_of(rule) +
         tag("div", tag("div", left) + right, attribute("class", "sides"));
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
rule. A wide diagram scrolls sideways. What npm reads beyond its BNF is <span class="npm">marked in amber</span>. An example that is
called loose needs npm's option <code>loose</code>.</p>
)";

constexpr const char* how_to_read_the_code = R"(
<p>A <code>Partial</code> is a version whose later numbers may be missing. Its field
<code>given</code> counts the numbers that were typed, and <code>zeros</code> counts how many of
them, from the left, are 0.</p>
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
      tag("summary", "The C++ helpers that the methods call") + how_to_read_the_code +
      code_listing("In visitor.hpp", visitor_method("compare")) +
      code_listing("comparator_writer.hpp", embedded_file("src/syntax/comparator_writer.hpp"));
  return html_page(title, embedded_file("tools/inspect/railroad/page.css"),
                   tag("h1", title) + how_to_read + tag("nav", links) + tag("main", sections) +
                       tag("footer", tag("details", helpers)));
}

std::string railroad_svg(const std::string& rule, bool as_npm) {
  const Rules& rules = drawn_rules();
  for (const char* grammar : {as_npm ? "npm" : "bnf", as_npm ? "bnf" : "npm"}) {
    if (const DrawnRule* found = find_rule(grammar, rule)) {
      return svg_with_refusals(*found);
    }
  }
  throw Failure("there is no rule " + quote(rule) + "; the rules are " +
                detail::join(names_in(rules), ", "));
}

}  // namespace semrange::tools

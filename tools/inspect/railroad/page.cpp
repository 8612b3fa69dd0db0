#include "inspect/railroad/page.hpp"

#include <algorithm>

#include "inspect/embedded.hpp"
#include "inspect/language/bnf.hpp"
#include "inspect/railroad/rules.hpp"
#include "io/output.hpp"
#include "semrange/functions.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

using Rules = std::vector<DrawnRule>;

const DrawnRule* find_rule(const Rules& rules, std::string_view grammar, std::string_view name) {
  const auto found = std::find_if(rules.begin(), rules.end(), [&](const DrawnRule& rule) {
    return rule.grammar == grammar && rule.name == name;
  });
  return found == rules.end() ? nullptr : &*found;
}

std::vector<std::string> names_in(const Rules& rules) {
  std::vector<std::string> names;
  for (const DrawnRule& rule : rules) {
    if (std::find(names.begin(), names.end(), rule.name) == names.end()) {
      names.push_back(rule.name);
    }
  }
  return names;
}

std::string_view svg_of(const DrawnRule& rule) {
  return embedded_file("generated/railroad/" + rule.grammar + '/' + rule.name + ".svg");
}

std::string tag(const std::string& name, std::string_view inner,
                const std::string& attributes = "") {
  return '<' + name + (attributes.empty() ? "" : " ") + attributes + '>' + std::string(inner) +
         "</" + name + '>';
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
  std::string html = tag("div", svg_of(rule), R"(class="diagram" tabindex="0")") + '\n' +
                     listing(rule.grammar == "bnf" ? "Bnf.g4" : "Npm.g4", rule.source);
  std::string rows;
  for (const Remark& remark : rule.remarks) {
    rows += tag("tr", tag("th", html_escaped(remark.caption), R"(colspan="2")"));
    for (const std::string& example : remark.examples) {
      rows += example_row(example, remark);
    }
  }
  return html + tag("table", rows) + '\n';
}

std::string section_of(const std::string& name, const Rules& rules, const Bnf& bnf) {
  std::string html = tag("h2", name) + '\n';
  for (const Rule& written : bnf) {
    if (written.name == name) {
      html += listing("BNF", written.production) + body_of(*find_rule(rules, "bnf", name));
    }
  }
  if (const DrawnRule* rule = find_rule(rules, "npm", name)) {
    html += tag("aside", tag("h3", "Beyond the BNF: as npm reads it") + body_of(*rule));
  }
  return tag("section", html, "id=\"" + name + '"') + '\n';
}

}  // namespace

std::string railroad_page() {
  const Rules rules = drawn_rules();
  const Bnf bnf = documented_bnf();
  std::string links;
  std::string sections;
  for (const std::string& name : names_in(rules)) {
    const char* mark = find_rule(rules, "bnf", name) == nullptr ? R"( class="npm")" : "";
    links += tag("a", name, "href=\"#" + name + '"' + mark) + '\n';
    sections += section_of(name, rules, bnf);
  }
  const std::string title = "The grammar of npm's ranges";
  return R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
)" + tag("title", title) +
         tag("style", embedded_file("tools/inspect/railroad/page.css")) + "\n</head>\n<body>\n" +
         tag("h1", title) + R"(
<p>Follow a track from left to right. A round box is text, and a square box links to a rule.
Each example stands beside the comparators that semrange makes of it.
What npm reads beyond its documented BNF is <span class="npm">marked in amber</span>.</p>
)" + tag("nav", links) +
         tag("main", sections) + "\n</body>\n</html>\n";
}

std::string_view railroad_svg(const std::string& rule, bool as_npm) {
  const Rules rules = drawn_rules();
  for (const char* grammar : {as_npm ? "npm" : "bnf", as_npm ? "bnf" : "npm"}) {
    if (const DrawnRule* found = find_rule(rules, grammar, rule)) {
      return svg_of(*found);
    }
  }
  throw Failure("there is no rule " + quote(rule) + "; the rules are " +
                detail::join(names_in(rules), ", "));
}

std::string html_escaped(std::string_view text) {
  std::string html;
  for (const char c : text) {
    switch (c) {
      case '&': html += "&amp;"; break;
      case '<': html += "&lt;"; break;
      case '>': html += "&gt;"; break;
      case '"': html += "&quot;"; break;
      default: html += c;
    }
  }
  return html;
}

}  // namespace semrange::tools

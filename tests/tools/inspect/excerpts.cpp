// The railroad page and the manual quote the BNF, the grammar and the visitor word for word.

#include <algorithm>
#include <regex>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "inspect/language/bnf.hpp"
#include "inspect/markup.hpp"
#include "inspect/railroad/excerpts.hpp"
#include "inspect/railroad/page.hpp"
#include "inspect/railroad/rules.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_inspect_excerpts)

std::string between(const std::string& text, const std::string& opener, const std::string& closer) {
  const std::size_t start = text.find(opener);
  BOOST_TEST_REQUIRE(start != std::string::npos, "there is no " << opener);
  const std::size_t from = start + opener.size();
  return text.substr(from, text.find(closer, from) - from);
}

/// Whether the excerpt is in the file as whole lines, with or without the indent of a class.
bool quotes(const std::string& excerpt, const std::string& source) {
  std::string indented;
  for (const std::string& line : lines_of(excerpt)) {
    indented.append(line.empty() ? "" : "  ").append(line).append("\n");
  }
  const bool is_method = has(excerpt, " override {");
  return has('\n' + source, is_method ? "\n\n" + indented + '\n' : '\n' + excerpt);
}

BOOST_AUTO_TEST_CASE(the_page_shows_the_whole_method_of_each_rule_with_examples) {
  const std::string page = tools::railroad_page();
  const std::string source = tools::html_escaped(read_file(source_path("src/syntax/visitor.hpp")));
  for (const tools::Rule& rule : tools::documented_bnf()) {
    const std::string section = between(page, "<section id=\"" + rule.name + '"', "</section>");
    const std::string method = between(section, R"(<pre class="code" tabindex="0">)", "</pre>");
    BOOST_TEST(method.starts_with("// " + tools::html_escaped(rule.production)), rule.name);
    BOOST_TEST(has(method, " := "), rule.name);
    BOOST_TEST(quotes(method, source), rule.name);
  }
}

BOOST_AUTO_TEST_CASE(the_page_shows_the_helpers) {
  const std::string footer = between(tools::railroad_page(), "<footer>", "</footer>");
  BOOST_TEST((has(footer, "void compare(") && has(footer, "void within(")));
  BOOST_TEST((footer.starts_with("<details>") && footer.ends_with("</details>")));
}

BOOST_AUTO_TEST_CASE(a_class_of_characters_is_drawn_as_the_bnf_has_it) {
  for (const bool as_npm : {false, true}) {
    BOOST_TEST(has(tools::railroad_svg("part", as_npm), ">&#91;-0-9A-Za-z&#93;<"));
    BOOST_TEST(has(tools::railroad_svg("nr", as_npm), ">&#91;0-9&#93;<"));
  }
}

// pages.test.mjs asks node-semver about the same examples.
BOOST_AUTO_TEST_CASE(what_is_listed_as_refused_has_a_tree_but_is_refused) {
  int count = 0;
  for (const tools::DrawnRule& rule : tools::drawn_rules()) {
    for (const tools::Remark& refusal : rule.refusals) {
      for (const std::string& example : refusal.examples) {
        BOOST_TEST_CONTEXT(rule.name << ": " << example) {
          BOOST_TEST(parse_tree(example, Grammar::strict).has_value());
          BOOST_TEST((rule.name == "version"
                          ? Version::parse(example).has_value() == (example[0] == '=')
                          : !Range::parse(example)));
          BOOST_TEST(has(tools::railroad_svg(rule.name, true), tools::html_escaped(example)));
        }
        ++count;
      }
    }
  }
  BOOST_TEST(count >= 10);
}

// A block of the manual that opens with ```LANGUAGE from=FILE is an excerpt of that file.
BOOST_AUTO_TEST_CASE(each_excerpt_in_the_manual_is_current) {
  const std::regex opener(R"(```\S+ from=(\S+))");
  for (const char* page : {"README.md", "docs/grammar.md"}) {
    const Texts lines = lines_of(read_file(source_path(page)));
    int count = 0;
    for (auto at = lines.begin(); at != lines.end(); ++at) {
      if (std::smatch match; std::regex_match(*at, match, opener)) {
        std::string excerpt;
        std::for_each(at + 1, std::find(at, lines.end(), "```"),
                      [&](const std::string& line) { excerpt.append(line).append("\n"); });
        BOOST_TEST(quotes(excerpt, read_file(source_path(match[1]))), page << ": " << excerpt);
        ++count;
      }
    }
    BOOST_TEST(count >= 3, page);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

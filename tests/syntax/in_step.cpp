#include <regex>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "inspect/language/bnf.hpp"
#include "inspect/railroad/excerpts.hpp"
#include "inspect/railroad/rules.hpp"
#include "syntax/operator_names.hpp"
#include "syntax/parser.hpp"
#include "syntax/rule_name.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_in_step)

// The BNF, the grammar and the visitor are one thing three times, and their comments are true.

Texts visitor_lines() { return lines_of(read_file(source_path("src/syntax/visitor.hpp"))); }

template <class Field>
Texts of_each_rule(Field field) {
  const tools::Bnf bnf = tools::read_bnf(read_file(source_path("grammar/range.bnf")));
  Texts texts;
  for (const tools::Rule* rule : tools::in_written_order(bnf)) {
    texts.push_back(rule->*field);
  }
  return texts;
}

BOOST_AUTO_TEST_CASE(the_grammar_has_the_rules_of_the_bnf_in_order) {
  Texts expected = of_each_rule(&tools::Rule::name);
  expected.emplace_back("text");
  syntax::BnfParse run("");
  Texts names;
  for (const std::string& name : run.parser().getRuleNames()) {
    names.push_back(syntax::bnf_name(name));
  }
  BOOST_TEST(shown(names) == shown(expected));
}

BOOST_AUTO_TEST_CASE(the_visitor_has_a_method_for_each_rule_under_its_production) {
  const std::regex method(R"(  Any visit(\w+)\(.*)");
  Texts names;
  Texts productions;
  std::string heading;
  for (const std::string& line : visitor_lines()) {
    std::smatch match;
    if (has(line, "::=")) {
      heading = line.substr(line.find("// ") + 3);
    } else if (std::regex_match(line, match, method) && match[1] != "Junk") {
      names.push_back(syntax::bnf_name(match.str(1)).substr(1));
      productions.push_back(std::exchange(heading, ""));
    }
  }
  BOOST_TEST(shown(names) == shown(of_each_rule(&tools::Rule::name)));
  BOOST_TEST(shown(productions) == shown(of_each_rule(&tools::Rule::production)));
}

// ANTLR's default method visits the children, so a new rule without one would be passed over.
BOOST_AUTO_TEST_CASE(only_rules_without_a_meaning_of_their_own_lack_a_method) {
  syntax::NpmParse run("", false);
  Texts lacking;
  for (const std::string& name : run.parser().getRuleNames()) {
    if (tools::visitor_method(tools::method_name(name)).empty()) {
      lacking.push_back(name);
    }
  }
  BOOST_TEST(shown(lacking) == "[text, prefix, glued, version]");
}

BOOST_AUTO_TEST_CASE(an_operator_that_only_the_grammar_knows_is_an_error) {
  BOOST_CHECK_THROW(syntax::operator_named("!="), std::logic_error);
}

BOOST_AUTO_TEST_CASE(any_white_space_may_stand_in_an_operator_or_after_it) {
  BOOST_TEST(shown(Range::parse("<\t=1.2.3 >\u00A0\u30001.0.0")) == "<=1.2.3 >1.0.0");
}

BOOST_AUTO_TEST_CASE(the_visitors_desugarings_hold) {
  const std::regex desugaring(R"(  //   (.*?) +:= (.*))");
  int count = 0;
  for (const std::string& line : visitor_lines()) {
    if (std::smatch match; std::regex_match(line, match, desugaring)) {
      BOOST_TEST(shown(Range::parse(match[1] == "\"\"" ? "" : match.str(1))) == match.str(2));
      ++count;
    }
  }
  BOOST_TEST(count >= 20);
}

BOOST_AUTO_TEST_CASE(the_grammars_examples_need_the_dialect_that_they_claim) {
  int count = 0;
  for (const tools::DrawnRule& rule : tools::drawn_rules()) {
    for (const tools::Remark& remark : rule.remarks) {
      for (const std::string& example : remark.examples) {
        BOOST_TEST_CONTEXT(rule.name << ": " << example) {
          BOOST_TEST(*in_bnf(example) == (rule.grammar == "bnf"));
          BOOST_TEST(Range::parse(example).has_value() == !remark.is_loose());
          BOOST_TEST(Range::parse(example, loose).has_value());
        }
        ++count;
      }
    }
  }
  BOOST_TEST(count >= 40);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

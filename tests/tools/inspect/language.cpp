#include <algorithm>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/shell.hpp"
#include "inspect/language/comparison.hpp"
#include "inspect/language/compiled.hpp"
#include "io/output.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_inspect_language)

using tools::Automaton;

std::string error_in(const std::string& text) {
  try {
    tools::read_bnf(text);
    return "none";
  } catch (const tools::Failure& failure) {
    return failure.what();
  }
}

BOOST_AUTO_TEST_CASE(notation) {
  const Automaton language =
      Automaton::of(tools::read_bnf("a ::= b+ ( \"-\" ['0'-'1'] )?\n  | ''\nb ::= [x-z]"));
  for (const char* text : {"", "x", "zy-1"}) {
    BOOST_TEST(language.accepts(text), text);
  }
  for (const char* text : {"-1", "x-", "x-2", "w"}) {
    BOOST_TEST(!language.accepts(text), text);
  }
}

BOOST_AUTO_TEST_CASE(what_people_write_means_the_same_as_the_plain_notation) {
  for (const auto& [written, plain] : std::vector<std::pair<const char*, const char*>>{
           {"a ::= ( '<' | '=' | ) '1'", "a ::= ( '<' | '=' )? '1'"},
           {"a ::= (|'<'||'=')'1'()", "a ::= ( '<' | '=' )? '1'"},
           {"a ::= b |\nb ::= '1' c\nc ::= /* nothing */", "a ::= '1'?"},
           {"# it's é (\na ::= '1' # | '2'\n  | '3' #", "a ::= [13]"},
           {"#xr ::= '2'\r#x ::= '3'\ra ::= '1'", "a ::= '1'"},
           {"/** ' #\n*/ a /**/ ::= b/* | '2' */* b /* c */\n/* d */ b # e\n ::= '1'",
            "a ::= '1'+"},
           {"a ::= #x9 #x31 # x32", "a ::= '\t1'"},
           {"a ::= [#x9#x30-#x32]", "a ::= [\t012]"},
           {"a ::= '#' \"/*\" [#/*] '*/'",
            "a ::= #x23 #x2F #x2A ( #x23 | #x2F | #x2A ) #x2A #x2F"}}) {
    BOOST_TEST(compare_languages(Automaton::of(tools::read_bnf(written)),
                                 Automaton::of(tools::read_bnf(plain)))
                   .are_equal(),
               written);
  }
}

BOOST_AUTO_TEST_CASE(a_production_is_quoted_without_its_comments) {
  BOOST_TEST(tools::read_bnf("a ::= 'x' #y\n| '#' # z\nb ::= 'x'")[0].production ==
             "a ::= 'x'   \n| '#'");
}

BOOST_AUTO_TEST_CASE(errors) {
  BOOST_TEST(error_in("a ::= b") ==
             "malformed BNF at line 1, column 7: the rule 'b' is not defined");
  BOOST_TEST(error_in("a ::= 'x'\na ::= 'y'") ==
             "malformed BNF at line 2, column 1: the rule 'a' is defined twice");
  BOOST_TEST(error_in("a ::= ( 'x'") ==
             "malformed BNF at line 1, column 12: expected ')', found the end");
  BOOST_TEST(error_in("/* 1\n2 */ a ::= 'x' /*/") ==
             "malformed BNF at line 2, column 16: this comment is not closed with '*/'");
  BOOST_TEST(has(error_in(""), "expected a rule"));
  BOOST_TEST(has(error_in("# a ::= 'x'"), "expected a rule"));
  BOOST_TEST(has(error_in("a ::= 'x' | *"), "found '*'"));
  BOOST_TEST(has(error_in("a ::= #xA0"), "an ASCII character"));
  BOOST_TEST(has(error_in("a ::= 'x' b?\nb ::= a"), "recursive (a -> b -> a)"));
  BOOST_TEST(has(error_in("a ::= " + std::string(5000, '(')), "may nest at most"));
}

BOOST_AUTO_TEST_CASE(a_bnf_that_explodes_is_refused) {
  std::string text;
  for (int i = 0; i < 60; ++i) {
    text += 'r' + shown(i) + " ::= r" + shown(i + 1) + " r" + shown(i + 1) + '\n';
  }
  BOOST_TEST(has(error_in(text + "r60 ::= 'x'"), "too large"));
}

BOOST_AUTO_TEST_CASE(the_compiled_grammar_is_the_bnf) {
  BOOST_TEST(compare_languages(Automaton::of(tools::documented_bnf()), tools::compiled_grammar())
                 .are_equal());
}

std::string shortest_in(const tools::Comparison& found) {
  Texts all;
  for (const tools::Surplus& side : {found.only_in_first, found.only_in_second}) {
    all.insert(all.end(), side.accepted.begin(), side.accepted.end());
    all.insert(all.end(), side.refused.begin(), side.refused.end());
  }
  BOOST_TEST_REQUIRE(!all.empty());
  return *std::min_element(all.begin(), all.end(), [](const std::string& a, const std::string& b) {
    return a.size() < b.size();
  });
}

BOOST_AUTO_TEST_CASE(a_break_in_any_rule_is_caught_with_a_shortest_counterexample) {
  struct Break {
    std::string right;
    std::string wrong;
    std::size_t shortest;
  };
  const Automaton compiled = tools::compiled_grammar();
  for (const auto& [right, wrong, shortest] :
       std::vector<Break>{{"range ) *", "range ) ?", 4},
                          {"'||'", "'|'", 1},
                          {"| ''", "", 0},
                          {"' - '", "' -'", 4},
                          {"| tilde ", "", 2},
                          {"| '<=' ", "", 3},
                          {"qualifier ?", "", 7},
                          {"'X' | ", "", 1},
                          {"['1'-'9']", "['0'-'9']", 2},
                          {"'~' partial", "'~' '>'? partial", 3},
                          {"'^' partial", "'^' xr", 4},
                          {"( '+' build )?", "( '+' build )*", 9},
                          {"pre        ::= parts", "pre ::= part", 9},
                          {"build      ::= parts", "build ::= nr", 7},
                          {"( '.' part ) *", "( '.' part ) ?", 11},
                          {"A-Za-z", "A-Za-y", 7}}) {
    BOOST_TEST_CONTEXT(right << " as " << wrong) {
      std::string text = read_file(source_path("grammar/range.bnf"));
      const Automaton broken =
          Automaton::of(tools::read_bnf(text.replace(text.find(right), right.size(), wrong)));
      const std::string found = shortest_in(compare_languages(broken, compiled));
      BOOST_TEST(found.size() == shortest, found);
      BOOST_TEST(broken.accepts(found) != *in_bnf(found));
    }
  }
}

/// Collects the texts, of up to `more` further characters, on which the two differ.
void cross_check(const Automaton& language, const Automaton::States& states,
                 const std::string& text, int more, Texts& differing) {
  static const std::string alphabet = tools::distinct_bytes(language.labels());
  if (Automaton::is_accepting(states) != *in_bnf(text)) {
    differing.push_back(text);
  }
  for (const char next : more > 0 ? alphabet : "") {
    cross_check(language, language.after(states, next), text + next, more - 1, differing);
  }
}

BOOST_AUTO_TEST_CASE(the_parser_and_the_automaton_agree_on_every_short_text) {
  const Automaton language = Automaton::of(tools::documented_bnf());
  Texts differing;
  cross_check(language, language.first(), "", 4, differing);
  // Hyphens and qualifiers start further in.
  for (const std::string start : {"1 - ", "1 || ", "1.1.1", "1.1.1-0"}) {
    Automaton::States states = language.first();
    for (const char c : start) {
      states = language.after(states, c);
    }
    cross_check(language, states, start, 3, differing);
  }
  BOOST_TEST(shown(differing) == "[]");
}

BOOST_AUTO_TEST_CASE(the_parser_and_the_automata_of_npms_grammar_agree) {
  Generator generator(12);
  for (const Grammar grammar : {Grammar::strict, Grammar::loose}) {
    const Automaton language = tools::compiled_grammar(grammar);
    for (int i = 0; i < 3000; ++i) {
      const std::string text = generator.soup() + generator.one_of({"", "", "\u3000", "1", "|"});
      std::string symbols;
      for (std::string_view rest = text; !rest.empty();) {
        symbols += tools::take_symbol(rest);
      }
      BOOST_TEST(language.accepts(symbols) == parse_tree(text, grammar).has_value(), text);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

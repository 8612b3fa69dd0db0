// Each message of the diagnostics, as a user gets it: from texts for which there is no repair.

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_diagnostics)

std::string refusal(const std::string& text, Options options = {}) {
  return shown(Range::parse(text, options));
}

/// After each of these starts, a question mark is refused with the same wish.
void check_wanted(const std::string& wanted, const Texts& starts) {
  for (const std::string& start : starts) {
    BOOST_TEST_CONTEXT(start) {
      BOOST_TEST(refusal(start + '?') ==
                 shown(start.size()) + ": expected " + wanted + ", found '?'");
    }
  }
}

BOOST_AUTO_TEST_CASE(at_the_start_of_an_alternative) {
  check_wanted("a version or an operator", {"", " ", "1||", "1 || ", "1 - 2 ||\u00A0"});
}

BOOST_AUTO_TEST_CASE(after_an_operator) {
  for (const std::string op : {"<", "<=", ">", ">=", "=", "^", "~", "~>"}) {
    check_wanted("a version after '" + op + "'", {op, op + ' ', "1.2.3 " + op, "1||" + op});
  }
}

BOOST_AUTO_TEST_CASE(after_a_hyphen) {
  check_wanted("a space and a version after '-'", {"1 -", "1.2.3 - ", "1||2.x -"});
}

BOOST_AUTO_TEST_CASE(after_a_word_and_a_space) {
  check_wanted("a version, an operator or '||'",
               {"1 ", ">=1.2.3 <2\t", "1 - 2 || 3 ", "1.2.3-a- 2 ", "1.2.3-- 2 "});
  check_wanted("'||' or the end after a hyphen range", {"1 - 2 ", "1 || 1.2.3-a  -  v2.x\u00A0"});
}

BOOST_AUTO_TEST_CASE(where_a_number_is_missing) {
  check_wanted("a number or 'x'", {"1.", "1.2.", "^x.", "v", ">=v", "1.2.3-a 1.", "1 - 2."});
}

BOOST_AUTO_TEST_CASE(where_an_identifier_is_missing) {
  check_wanted("an identifier", {"1.2.3-", "1.2.3+", "1+", "1 - 1.2.3-"});
  check_wanted("an identifier", {"1.2.3-a.", "1.2.3+a.", "1.2.3-a+b.", "^1.2.3-v."});
  check_wanted("an identifier", {"1.2.3-a+", "1.2.3--+", "1 - 1.2.3-a.1+"});
}

BOOST_AUTO_TEST_CASE(after_a_whole_word) {
  check_wanted("a space, '||' or the end",
               {"1", "*", "^1.2.x", "1.2.3-a", "1.2.3-v", "1.2.3-a-", "1.2.3+-", "1 - 2"});
}

BOOST_AUTO_TEST_CASE(what_was_found_is_one_printable_character_or_the_end) {
  const std::string start = "3: expected a number or 'x', found ";
  BOOST_TEST(refusal("^1.") == start + "the end");
  BOOST_TEST(refusal("^1.กข") == start + "'ก'");
  BOOST_TEST(refusal("^1.😀?") == start + "'😀'");
  BOOST_TEST(refusal("^1.\x1B") == start + R"('\x1B')");
  BOOST_TEST(refusal("^1.\xED\xA0\x80") == start + R"('\xED')");
}

BOOST_AUTO_TEST_CASE(what_the_grammar_reads_but_npm_refuses) {
  // A repair is offered only if it mends the whole text, and none mends a number this large.
  const std::string past_repair = " 9007199254740992";
  BOOST_TEST(refusal("1.x.3" + past_repair) == "4: a number may not follow an 'x'");
  BOOST_TEST(refusal("1.2.3-a.01" + past_repair) == "8: a number may not have leading zeros");
  BOOST_TEST(refusal("1 ==1.2.3" + past_repair) == "2: '==' may not stand before three numbers");
  BOOST_TEST(refusal("^1.2+b", edition5) == "4: edition 5 needs three numbers before a '+'");
  BOOST_TEST(refusal("? ??", loose) == "0: none of these words is a version or a comparator");
}

BOOST_AUTO_TEST_CASE(what_is_past_a_limit) {
  const std::string too_large = ">=1 <9007199254740992";
  const std::string too_long = ">=1 <1.2.3-" + std::string(max_version_length, 'a');
  BOOST_TEST(refusal(too_large) == "5: a number may be at most 9007199254740991 (2^53-1)");
  BOOST_TEST(refusal(too_long) == "5: a version may be at most 256 characters long");
  BOOST_TEST((Range::parse(too_large).error().kind == ErrorKind::too_large));
  BOOST_TEST((Range::parse(too_long).error().kind == ErrorKind::too_long));
  BOOST_TEST((Range::parse("^1.").error().kind == ErrorKind::syntax));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

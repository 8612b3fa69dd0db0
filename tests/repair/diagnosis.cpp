#include "helpers/common.hpp"
#include "helpers/tables.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(repair_diagnosis)

std::string error_in(std::string_view text, Options options = {}) {
  return shown(Range::parse(text, options));
}

BOOST_AUTO_TEST_CASE(what_was_expected) {
  BOOST_TEST(error_in("?") == "0: expected a version or an operator, found '?'");
  BOOST_TEST(error_in(">=") == "2: expected a version after '>=', found the end");
  BOOST_TEST(error_in("1 || ^?") == "6: expected a version after '^', found '?'");
  BOOST_TEST(error_in("1.2.3 foo") == "6: expected a version, an operator or '||', found 'f'");
  BOOST_TEST(error_in("1.2.3 -") == "7: expected a space and a version after '-', found the end");
  BOOST_TEST(error_in("1 - 2 3") == "6: expected '||' or the end after a hyphen range, found '3'");
  BOOST_TEST(error_in("(1)") == "0: expected a version or an operator, found '('");
  BOOST_TEST(error_in("? !", loose) == "0: none of these words is a version or a comparator");
}

BOOST_AUTO_TEST_CASE(the_fault_is_named_where_no_repair_makes_the_range_valid) {
  BOOST_TEST(error_in("1.x.3 ^9007199254740992") == "4: a number may not follow an 'x'");
  BOOST_TEST(error_in("= =1.2.3") == "0: '==' may not stand before three numbers");
}

BOOST_AUTO_TEST_CASE(the_control_characters_that_mark_separators_are_no_separators) {
  const Error error = Range::parse(">=1, <3\x1C>2").error();
  BOOST_TEST(error.suggestion.empty());
  BOOST_TEST(error.offset == 3U);
}

BOOST_AUTO_TEST_CASE(too_many_exclusions_get_no_suggestion) {
  std::string text;
  for (int patch = 0; patch < 40; ++patch) {
    text += "!=1.0." + std::to_string(patch) + ' ';
  }
  BOOST_TEST(Range::parse(text).error().suggestion.empty());
  BOOST_TEST(Range::parse("!=1.0.0").error().suggestion == "<1.0.0 || >1.0.0");
}

BOOST_AUTO_TEST_CASE(a_slip_inside_a_word_is_shown_where_it_is) {
  BOOST_TEST(error_in("1.") == "2: expected a number or 'x', found the end");
  BOOST_TEST(error_in("1..2") == "2: expected a number or 'x', found '.'");
  BOOST_TEST(error_in("1.2.3-") == "6: expected an identifier, found the end");
  BOOST_TEST(error_in("1.2.3_") == "5: expected a space, '||' or the end, found '_'");
  BOOST_TEST(error_in("\u3000>=1.2.3-\u00E9") == "11: expected an identifier, found '\u00E9'");
}

BOOST_AUTO_TEST_CASE(hidden_characters_are_escaped) {
  BOOST_TEST(error_in("1\x1B[m") == "1: expected a space, '||' or the end, found '\\x1B'");
  BOOST_TEST(error_in("^\xC3") == "1: expected a version after '^', found '\\xC3'");
  BOOST_TEST(error_in("^\u200B1") == "1: expected a version after '^', found '\\u200B'");
  BOOST_TEST(error_in(std::string("^\0", 2)) == "1: expected a version after '^', found '\\x00'");
}

BOOST_AUTO_TEST_CASE(slips_are_named_and_repaired) {
  struct Row {
    const char* text;
    std::size_t offset;
    const char* cause;
    const char* repaired;
  };
  for (const Row& row : std::vector<Row>{{">=1, <2", 3, "a comma", ">=1 <2"},
                                         {"1.x, 2.x", 3, "a comma", "1.x || 2.x"},
                                         {">=1 && <2", 4, "'&&'", ">=1 <2"},
                                         {"1 | 2", 2, "single '|'", "1 || 2"},
                                         {"=>1.2", 0, "'=>'", ">=1.2"},
                                         {"^1 !=1.2.3", 3, "'!='", "^1 <1.2.3 || ^1 >1.2.3"},
                                         {"3.1.0 \u2013 4.0.0", 6, "en dash", "3.1.0 - 4.0.0"},
                                         {"\u201C^1.2\u201D", 0, "quotation marks", "^1.2"},
                                         {"1.2.3.4", 5, "three numbers", "1.2.3"},
                                         {"^1.02", 3, "leading zeros", "^1.2"},
                                         {"1.2.3-01", 6, "leading zeros", "1.2.3-1"},
                                         {"[1.0,2.0)", 0, "Maven", ">=1.0.0 <2.0.0"},
                                         {"(,1.0],[1.2,)", 0, "Maven", "<=1.0.0 || >=1.2.0"},
                                         {">=1<2", 3, "a space between", ">=1 <2"},
                                         {"1.2.3beta", 5, "a hyphen", "1.2.3-beta"},
                                         {"1.x.3", 3, "follow an 'x'", "1.x"},
                                         {"1.2.3.beta", 5, "a hyphen", "1.2.3-beta"},
                                         {"01.2.3", 0, "leading zeros", "1.2.3"},
                                         {"!=1.2.3", 0, "'!='", "<1.2.3 || >1.2.3"},
                                         {">=1 | <2", 4, "single '|'", ">=1 <2"},
                                         {"1, 2", 1, "a comma", "1 || 2"},
                                         {"=>01, <2", 0, "'=>'", ">=1 <2"}}) {
    BOOST_TEST_CONTEXT(row.text) {
      const Error error = Range::parse(row.text).error();
      BOOST_TEST(error.offset == row.offset);
      BOOST_TEST(has(error.message, row.cause), error.message);
      BOOST_TEST(error.suggestion == row.repaired);
    }
  }
}

void check_repairs(const char* cause,
                   const std::vector<std::pair<std::string, std::string>>& rows) {
  for (const auto& [text, repaired] : rows) {
    const Error error = Range::parse(text).error();
    BOOST_TEST((has(error.message, cause) && error.suggestion == repaired), text << ": " << error);
  }
}

BOOST_AUTO_TEST_CASE(of_two_operators_the_one_that_says_more_is_kept) {
  check_repairs("two operators", {{">= ^5.0.0", ">= 5.0.0"},
                                  {">=~7.1 <12", ">=7.1 <12"},
                                  {"^>=v1.2", ">=v1.2"},
                                  {"=^1.2", "^1.2"},
                                  {"1 || ^^2", "1 || ^2"},
                                  {">>1.0", ">1.0"},
                                  {"~> 1.2 || > =3 <= ~>4", "~> 1.2 || > =3 <= 4"},
                                  {">=^1, <^3", ">=1 <3"}});
}

BOOST_AUTO_TEST_CASE(two_operators_of_equal_weight_give_both_readings) {
  check_repairs("this could mean '^1.2' or '~1.2'", {{"^~1.2", ""}, {"^~01.2", ""}});
}

BOOST_AUTO_TEST_CASE(an_operator_in_a_hyphen_range_is_dropped) {
  check_repairs("ends of a hyphen range",
                {{">=15.3 - 18", "15.3 - 18"},
                 {"15.3 - <= 18", "15.3 - 18"},
                 {"1 || ^2.1 - =v3.0.0-rc || 5", "1 || 2.1 - v3.0.0-rc || 5"}});
}

BOOST_AUTO_TEST_CASE(an_end_that_is_excluded_stays_excluded) {
  check_repairs("ends of a hyphen range",
                {{"1.0.0 - <2.0.0", ">=1.0.0 <2.0.0"}, {">1.2 - 3", ">1.2 <=3"}});
}

BOOST_AUTO_TEST_CASE(an_operator_against_the_hyphen_range_is_not_repaired) {
  check_repairs("expected", {{"<1 - 2", ""}, {"1 - >=2", ""}, {">=1 - 2 3", ""}});
}

BOOST_AUTO_TEST_CASE(a_missing_dot_is_added) {
  check_repairs("a dot is missing", {{"3x", "3.x"},
                                     {"^v3.1X", "^v3.1.X"},
                                     {"3* || 4xx", "3.* || 4.x.x"},
                                     {"3x.x", "3.x.x"},
                                     {"3.xx", "3.x.x"}});
}

BOOST_AUTO_TEST_CASE(other_letters_are_not_taken_for_a_wildcard) {
  check_repairs("expected", {{"0x10", ""}, {"3xy", ""}, {"3xxx", ""}, {"3x.", ""}, {"3..x", ""}});
}

BOOST_AUTO_TEST_CASE(a_space_inside_a_version_is_removed) {
  check_repairs("no space inside a version", {{"^15.4. 0", "^15.4.0"},
                                              {">=1 . 2 .x <3", ">=1.2.x <3"},
                                              {"1.2.3 -rc. 1", "1.2.3-rc.1"},
                                              {"1.2.3- rc", "1.2.3-rc"},
                                              {"1.2.3 +b", "1.2.3+b"},
                                              {"1.2.3+ b", "1.2.3+b"},
                                              {"v 1.2.3", "v1.2.3"},
                                              {"1. 2 - 3", "1.2 - 3"}});
}

BOOST_AUTO_TEST_CASE(two_versions_are_not_joined_into_one) {
  check_repairs(
      "expected",
      {{"1.2.3. 4.5.6", ""}, {"1.x. 2", ""}, {"1.0.0 -v2.0.0", ""}, {"1.0.0 - latest", ""}});
}

BOOST_AUTO_TEST_CASE(conans_brackets_are_removed) {
  check_repairs("Conan", {{"[^1.3.0]", "^1.3.0"},
                          {"[~2.1]", "~2.1"},
                          {"[>=1.0 <2.0]", ">=1.0 <2.0"},
                          {"[>1.0, <2.0]", ">1.0 <2.0"},
                          {"[1.x]", "1.x"},
                          {"[1 - 2]", "1 - 2"},
                          {"[^1],[^3]", "^1 || ^3"}});
}

BOOST_AUTO_TEST_CASE(conans_options_are_named) {
  check_repairs("cannot hold options",
                {{"[^1.2, include_prerelease]", "^1.2"}, {"[>1, <3, loose=False]", ">1 <3"}});
}

BOOST_AUTO_TEST_CASE(mavens_brackets_are_not_called_conans) {
  check_repairs(
      "Maven", {{"[1.2]", "1.2.0"}, {"[ 1.2.3-x ]", "1.2.3-x"}, {"[1.0, 2.0]", ">=1.0.0 <=2.0.0"}});
}

BOOST_AUTO_TEST_CASE(each_separator_is_read_so_that_every_bound_does_something) {
  for (const auto& [text, repaired] : std::vector<std::pair<std::string, std::string>>{
           {">0.10.32,0.10.32", ">0.10.32 || 0.10.32"},
           {"<1, >2", "<1 || >2"},
           {">=1.0.2|<2.0.0", ">=1.0.2 <2.0.0"},
           {">=0.5.5.rc.1", ">=0.5.5-rc.1"},
           {">=3, <4, >=1, <2, 0.1.0", ">=3 <4 || >=1 <2 || 0.1.0"},
           {">=1, <2 || >=3, <4", ">=1 <2 || >=3 <4"},
           {">=1, !=1.5.0, <2", ">=1 <1.5.0 <2 || >=1 >1.5.0 <2"},
           {"1 - 2, 4 - 5", "1 - 2 || 4 - 5"},
           {"<1 and >2", "<1 || >2"},
           {">=1 or <2", ">=1 <2"},
           {"<1>2", "<1 || >2"},
           {"^1.2 && <1.5", "^1.2 <1.5"},
           {"^1.2 or <1.5", "^1.2 || <1.5"},
           {", *,", "*"},
           {"^1.2, <1.5", ""},
           {"< 3.11.0, < 4.5.0", ""},
           {"<1, >=1", ""},
           {"<3, <4", ""},
           {"[2,1]", ""},
           {">1.2.3.4 <1.2.3.7", ""}}) {
    BOOST_TEST(Range::parse(text).error().suggestion == repaired, text << ": " << error_in(text));
  }
  BOOST_TEST(has(error_in("< 3.11.0, < 4.5.0"),
                 "; this could mean '< 3.11.0 < 4.5.0' or '< 3.11.0 || < 4.5.0'"));
  BOOST_TEST(has(error_in("[2,1]"), "would match no version"));
}

BOOST_AUTO_TEST_CASE(the_words_agree_with_the_repair) {
  for (const char* separator : {"|", ", ", " or ", " && ", " and ", ""}) {
    const std::string both = error_in(">=1.0.2" + (separator + std::string("<2.0.0")));
    BOOST_TEST((has(both, "means 'and'") && !has(both, "'or'") && !has(both, "||")), both);
    const std::string either = error_in("<1.0.2" + (separator + std::string(">2.0.0")));
    BOOST_TEST((has(either, "means 'or'") && !has(either, "'and'")), either);
  }
  BOOST_TEST(has(error_in("<1, >=2, <3"), "a space means 'and', '||' means 'or'"));
}

BOOST_AUTO_TEST_CASE(every_slip_that_was_mended_is_named) {
  BOOST_TEST(
      error_in(">=2.3.0 && <=^4.0.0") ==
      "8: '&&' or a word does not join comparators: a space between them means 'and'; also, "
      "a version takes one operator, not two operators in a row; did you mean '>=2.3.0 <5.0.0'?");
  BOOST_TEST(
      error_in("1.2.3.4 || =>3") ==
      "5: a version has three numbers, not four or more; also, the equals sign comes second: "
      "'>=' and '<=', not '=>' or '=<'; did you mean '1.2.3 || >=3'?");
  for (const char* cause : {"quotation marks", "Maven", "leading zeros"}) {
    check_repairs(cause, {{"'[01.0,2.0)'", ">=1.0.0 <2.0.0"}});
  }
  for (const char* cause : {"a space on each side", "may not have an operator"}) {
    check_repairs(cause,
                  {{"^2.3.0-^4.0.0", ">=2.3.0 <5.0.0"}, {">=1 -3", "1 - 3"}, {">=1- 3", "1 - 3"}});
  }
}

BOOST_AUTO_TEST_CASE(a_slip_is_named_once_and_no_other_with_it) {
  for (const char* text : {"01 || 02", "^2.3.0 - ^4.0.0", "<=~4.1.0", "[1,2),[3,4)", "1, 2, 3"}) {
    BOOST_TEST(!has(error_in(text), "also"), error_in(text));
  }
}

BOOST_AUTO_TEST_CASE(a_long_list_is_repaired_too) {
  std::string text = "0.0.1";
  for (int i = 1; i < 100; ++i) {
    text += ", >=" + shown(2 * i) + ", <" + shown(2 * i + 1);
  }
  BOOST_TEST(range(Range::parse(text).error().suggestion).sets().size() == 100U);
}

BOOST_AUTO_TEST_CASE(other_specifiers) {
  BOOST_TEST(error_in("latest") == "0: 'latest' is a dist-tag, not a range");
  BOOST_TEST(error_in("workspace:*") ==
             "0: 'workspace:*' is a workspace specifier, not a range; did you mean '*'?");
  BOOST_TEST(error_in("npm:x@1") ==
             "0: 'npm:x@1' is an alias of a package, not a range; did you mean '1'?");
  BOOST_TEST(error_in("https://example.com/a.tgz") ==
             "0: 'https://example.com/a.tgz' is a URL, not a range");
  BOOST_TEST(error_in("workspace:^1") ==
             "0: 'workspace:^1' is a workspace specifier, not a range; did you mean '^1'?");
  BOOST_TEST(
      error_in("github:a/b#semver:%5E1::path:c") ==
      "0: 'github:a/b#semver:%5E1::path:c' is a repository, not a range; did you mean '^1'?");
  BOOST_TEST(error_in("patch:a@github:a/b#semver:^1") ==
             "0: 'patch:a@github:a/b#semver:^1' is a specifier with a protocol, not a range");
  BOOST_TEST(error_in("file:a") == "0: 'file:a' is a path, not a range");
  BOOST_TEST(has(error_in("lts/*"), "is an alias of nvm's"));
  BOOST_TEST(error_in("../a") == "0: '../a' is a path, not a range");
  BOOST_TEST((Range::parse("user/repo").error().kind == ErrorKind::not_a_range));
}

BOOST_AUTO_TEST_CASE(limits) {
  BOOST_TEST(shown(Range::parse(std::string(max_text_length, ' '))) == "*");
  BOOST_TEST(error_in(std::string(max_text_length + 1, ' ')) ==
             "65536: a range may be at most 65536 bytes (64 KiB) long");
  BOOST_TEST(error_in("^9007199254740991") ==
             "1: a number may be at most 9007199254740991 (2^53-1)");
  BOOST_TEST(error_in("1 || 18446744073709551617") ==
             "5: a number may be at most 9007199254740991 (2^53-1)");
  BOOST_TEST(error_in(">1.2.3-" + std::string(251, 'a')) ==
             "1: a version may be at most 256 characters long");
}

BOOST_AUTO_TEST_CASE(the_tables_in_the_manual_are_true) {
  for (const Texts& row : table_rows("docs/ranges.md", "| Typed | Suggestion |")) {
    BOOST_TEST(Range::parse(row.at(0)).error().suggestion == row.at(1));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

// A repair never cuts off versions that a typed caret or tilde includes.

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(repair_carets)

void check_suggestions(const std::vector<std::pair<std::string, std::string>>& rows,
                       Options options = {}) {
  for (const auto& [text, repaired] : rows) {
    const Error error = Range::parse(text, options).error();
    BOOST_TEST(error.suggestion == repaired, text << ": " << error);
  }
}

BOOST_AUTO_TEST_CASE(at_most_a_caret_ends_where_the_caret_does) {
  check_suggestions({{">=2.3.0 && <=^4.0.0", ">=2.3.0 <5.0.0"},
                     {"<=~4.1.0", "<4.2.0"},
                     {"<= ^0.2.3", "< 0.3.0"},
                     {"^<=4.1", "<5.0.0"},
                     {"=<~>4.1.0", "<4.2.0"},
                     {"(1.0,^2.0]", ">1.0.0 <3.0.0"},
                     {"[>=1 <=^2.1]", ">=1 <3.0.0"},
                     {">=1, !=1.5.0, <=^2.0.0", ">=1 <1.5.0 <3.0.0 || >=1 >1.5.0 <3.0.0"}});
  check_suggestions({{"<=^4.0.0", "<5.0.0-0"}}, with_prereleases);
  BOOST_TEST(Range::parse("<=^4.0.0").error().offset == 2U);
}

BOOST_AUTO_TEST_CASE(a_caret_that_changes_nothing_is_only_dropped) {
  check_suggestions({{"<=^4", "<=4"}, {"<=~4.1.x", "<=4.1.x"}, {"<=^*", "<=*"}, {"<=^~4", "<=4"}});
}

BOOST_AUTO_TEST_CASE(the_version_is_mended_before_its_end_is_found) {
  check_suggestions(
      {{"<=^04.0.0.1", "<5.0.0"}, {"<=~V4. 1.0", "<4.2.0"}, {"0 - ^00.1.2.3", ">=0 <0.2.0"}});
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_ends_where_its_caret_does) {
  check_suggestions({{"^2.3.0 - ^4.0.0", ">=2.3.0 <5.0.0"},
                     {"2 \u2013 ~4.1.0", ">=2 <4.2.0"},
                     {"2 - <=^4.1", ">=2 <5.0.0"},
                     {"^1.1 - ^2.1, ^4.1 - ^5.1", ">=1.1 <3.0.0 || >=4.1 <6.0.0"},
                     {"^2.3.0 - 2", "2.3.0 - 2"}});
}

BOOST_AUTO_TEST_CASE(the_prereleases_of_a_caret_are_kept) {
  check_suggestions({{"<=^4.0.0-rc.1", "<5.0.0 || ^4.0.0-rc.1"},
                     {"1 || ^2.1 - ~3.0.0-rc || 5", "1 || >=2.1 <3.1.0 || >=2.1 ~3.0.0-rc || 5"},
                     {"^4.0.0-rc.1 - ^4.0.0-rc.3", ">=4.0.0-rc.1 <5.0.0"}});
}

BOOST_AUTO_TEST_CASE(a_strict_comparison_is_with_the_start_of_the_caret) {
  check_suggestions({{">^4", ">4.0.0"}, {">~1.2 - 3", ">1.2.0 <=3"}, {"2 - <^4.1", ">=2 <4.1"}});
}

BOOST_AUTO_TEST_CASE(where_a_reading_would_cut_a_caret_both_are_shown) {
  for (const auto& [text, readings] : std::vector<std::pair<std::string, std::string>>{
           {"^2.3.0 - 2.5.0", "'2.3.0 - 2.5.0' or '^2.3.0'"},
           {"^2.3.0 - ~2.5.0", "'>=2.3.0 <2.6.0' or '^2.3.0'"},
           {"<=~^4.1.0", "'<4.2.0' or '<5.0.0'"},
           {"^0.x or >=0.5.0", "'^0.x >=0.5.0' or '^0.x || >=0.5.0'"}}) {
    const Error error = Range::parse(text).error();
    BOOST_TEST((error.suggestion.empty() && error.message.ends_with(readings)), error);
  }
}

BOOST_AUTO_TEST_CASE(a_caret_without_a_valid_end_gets_no_suggestion) {
  check_suggestions({{"<=^9007199254740991.0.0", ""},
                     {"<=^", ""},
                     {"1 - ^", ""},
                     {"^4.0.0 - ^2.0.0", ""},
                     {"=>1 <=\x01"
                      "2.0.0",
                      ""}});
}

BOOST_AUTO_TEST_CASE(the_suggestion_includes_the_caret_and_nothing_above_it) {
  const Texts forms = {"<=@",  "=< @",  "\u2264@", "* - @", "'* \u2013 <=@'",
                       "(,@]", "[<=@]", ">=@ <=@", "@-@"};
  for (const Options options : {Options(), with_prereleases, edition5}) {
    for (const char* sign : {"^", "~", "~> "}) {
      for (const char* number : {"4.1.2", "0.2.3", "0.0.3", "0.0", "4", "v4.1.x", "4.1.2-rc.1+b"}) {
        const std::string caret = sign + std::string(number);
        const Range typed = range(caret, options);
        const Version end = typed.sets()[0].back().version();
        for (std::string text : forms) {
          for (std::size_t at = 0; (at = text.find('@')) != std::string::npos;) {
            text.replace(at, 1, caret);
          }
          const Error error = Range::parse(text, options).error();
          BOOST_TEST_REQUIRE(!error.suggestion.empty(), text << ": " << error);
          const Range repaired = range(error.suggestion, options);
          BOOST_TEST(
              (subset(typed, repaired) && !intersects(repaired, range(">=" + shown(end), options))),
              text << ": " << error);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

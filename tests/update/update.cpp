#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/laws.hpp"
#include "helpers/tables.hpp"
#include "update/rows.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(update_update)

BOOST_AUTO_TEST_CASE(bump_starts_the_range_at_the_version) {
  check_updates(Strategy::bump, {{"^2.1.0", "2.6.1", "^2.6.1"},
                                 {"^2.1", "2.1.0", "^2.1"},
                                 {"2.0 - 2.9", "2.5.1", "2.5.1 - 2.9"},
                                 {">=2.0.0 <2.5.0-0", "3.1.4", ">=3.1.4 <3.2.0-0"},
                                 {"<3.0.0-rc.2", "3.0.0", "<3.0.1"}});
}

BOOST_AUTO_TEST_CASE(bump_keeps_the_spelling) {
  check_updates(Strategy::bump, {{"~ v2.1", "2.1.5+b", "~ v2.1.5"},
                                 {"> 2.1.0  <3", "2.4.0", ">= 2.4.0  <3"},
                                 {"2.X.*", "3.4.5", "3.X.*"},
                                 {"^2.1.x", "2.7.3", "^2.7.x"},
                                 {"=2.1", "3.4.5", "=3.4"}});
  check_updates(Strategy::bump, {{"^01.2 latest || junk", "2.0.1", "^2.0.1 latest"}}, loose);
}

BOOST_AUTO_TEST_CASE(bump_adds_no_bound_for_a_release) {
  check_updates(Strategy::bump, {{"<3", "2.0.0", "<3"},
                                 {"", "2.0.0", ""},
                                 {"* - 2", "3.1.0", "* - 3"},
                                 {"2 - *", "1.1.0", "1.1.0 - *"}});
}

BOOST_AUTO_TEST_CASE(bump_edits_the_alternative_that_matches_or_keeps_only_the_nearest) {
  check_updates(Strategy::bump, {{"^1.1 ||^2.1|| >=2.2", "2.3.0", "^1.1 ||^2.3.0|| >=2.2"},
                                 {" ^1 || ^2 ", "4.1.2", " ^4.1.2 "},
                                 {"^7.1.0 || 4.4.2", "8.1.3", "^8.1.3"}});
}

BOOST_AUTO_TEST_CASE(what_an_edit_makes_redundant_is_dropped) {
  check_updates(Strategy::bump, {{"1.x - 3.x", "3.1.2", "3.x"},
                                 {">= 5.0.0 <= 6.1.0", "7.0.0", "7.0.0"},
                                 {"1.2.3 - 1.2.3", "1.2.3", "1.2.3 - 1.2.3"},
                                 {">1.1 >1.4 <2.0", "5.1.0", ">=5.1.0 <6.0"}});
  check_updates(Strategy::replace, {{"2 >=2.2.1", "3.1.0", "3"}, {"1.x - 2.x", "4.1.0", "4.x"}});
}

BOOST_AUTO_TEST_CASE(replace_leaves_a_range_that_matches) {
  check_updates(Strategy::replace, {{"^2.1.3", "2.9.0", "^2.1.3"}});
}

BOOST_AUTO_TEST_CASE(replace_rounds_an_upgrade_down) {
  check_updates(Strategy::replace, {{"^2.1", "7.8.9", "^7.0"},
                                    {"^0.1.3", "0.4.2", "^0.4.0"},
                                    {"~2", "3.4.5", "~3"},
                                    {"~2.1.3", "2.4.5", "~2.4.0"},
                                    {">=1 <1.5.0", "1.7.2", ">=1.7 <1.8.0"},
                                    {"^2.3.0 <2.6.0", "2.6.4", "^2.6.0 <2.7.0"},
                                    {"<=2.1", "3.4.5", "<=3.4"}});
}

BOOST_AUTO_TEST_CASE(replace_starts_a_downgrade_at_the_version) {
  check_updates(Strategy::replace, {{"^3", "2.1.7", "^2.1.7"},
                                    {">=3.0.0", "2.5.1", ">=2.5.1"},
                                    {">=3.0.0 <4.0.0", "2.5.1", ">=2.5.1 <3.0.0"},
                                    {"^6 || ^8.7.0 || >=10", "8.6.0", "^8.6.0"}});
}

BOOST_AUTO_TEST_CASE(widen_moves_a_bound_where_that_is_enough) {
  check_updates(Strategy::widen, {{">=2 <4", "6.1.0", ">=2 <7"},
                                  {"1 || 2.0.0 - 2.1.0", "2.3.4", "1 || 2.0.0 - 2.3.4"},
                                  {">=2 <3", "1.5.0", ">=1.5 <3"},
                                  {">=4.5.6", "4.5.1", ">=4.5.1"},
                                  {"^6 || ^8.7.0 || >=10.5.0", "8.6.0", "^6 || ^8.6.0 || >=10.5.0"},
                                  {">=1.0.0 <1.1.0 || 1.9.0", "1.2.0", ">=1.0.0 <1.3.0 || 1.9.0"}});
}

BOOST_AUTO_TEST_CASE(widen_adds_an_alternative_in_the_authors_order) {
  check_updates(Strategy::widen, {{"~2.1.3", "2.4.5", "~2.1.3 || ~2.4.0"},
                                  {"1 ||2 ", "4.1.0", "1 ||2 ||4 "},
                                  {"^6 || ^8", "7.1.0", "^6 || ^7 || ^8"},
                                  {"^8 || ^6", "7.1.0", "^8 || ^7 || ^6"},
                                  {"^8||^7", "9.1.0", "^9||^8||^7"},
                                  {"^7 || ^8", "5.1.0", "^5.1 || ^7 || ^8"},
                                  {"<2 || 2.9.0", "2.1.0", "<2 || 2.1.0 || 2.9.0"},
                                  {"^6 || >=10", "7.0.0", "^6 || ^7 || >=10"},
                                  {"<=2.0.0-rc", "2.1.0", "<=2.0.0-rc || <=2.1.0"}});
}

BOOST_AUTO_TEST_CASE(bad_input_is_an_error) {
  check_updates(Strategy::bump,
                {{"npm:b@^", "1.0.0", "7: expected a version after '^', found the end"},
                 {"latest", "1.0.0", "0: 'latest' is a dist-tag, not a range"},
                 {"^1", "2", "1: expected '.' and another number, found the end"}});
  BOOST_TEST((update("npm:@a/b", "1.0.0").error().kind == ErrorKind::not_a_range));
  BOOST_TEST(!parse_strategy("pin"));
}

BOOST_AUTO_TEST_CASE(the_limits_are_kept) {
  check_updates(Strategy::bump, {{"^1", "9007199254740991.0.0", "9007199254740991.0.0"}});
  const std::string longest = "1" + std::string(max_text_length - 1, ' ');
  BOOST_TEST(update(longest, "2.0.0").has_value());
  BOOST_TEST(update(longest, "2.0.0", Strategy::widen)->size() <= max_text_length);
}

BOOST_AUTO_TEST_CASE(a_result_past_the_limit_is_an_error) {
  std::string text = "1.0.0";
  for (int major = 2; text.size() < max_text_length - 100; ++major) {
    text += " || " + std::to_string(major) + ".0.0";
  }
  const Result<std::string> updated =
      update(text, "0.5.0-" + std::string(200, 'a'), Strategy::widen);
  BOOST_TEST((updated.error().kind == ErrorKind::too_long));
}

BOOST_AUTO_TEST_CASE(the_laws_hold) {
  Generator generator(41);
  for (int i = 0; i < 12000; ++i) {
    const Options options = generator.options();
    const std::string text = i % 4 == 0   ? generator.soup()
                             : i % 4 == 1 ? generator.wide_range()
                                          : generator.range();
    const Version asked =
        i % 3 == 0 ? version(generator.version()) : range(generator.range()).sets()[0][0].version();
    if (!Range::parse(text, options)) {
      continue;
    }
    for (const Strategy strategy : all_strategies) {
      const std::string_view broken = broken_by_update(text, asked, strategy, options);
      BOOST_TEST_REQUIRE(broken.empty(), text << " and " << asked << ": " << broken);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_tables_in_the_manual_are_true) {
  for (const Texts& row : table_rows("docs/updating.md", "| Range | Version | Strategy |")) {
    check_updates(*parse_strategy(row.at(2)),
                  {{row.at(0).c_str(), row.at(1).c_str(), row.at(3).c_str()}});
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

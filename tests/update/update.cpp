#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/laws.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(update_update)

struct Row {
  const char* range;
  const char* version;
  const char* updated;
};

void check(Strategy strategy, const std::vector<Row>& rows, Options options = {}) {
  for (const Row& row : rows) {
    BOOST_TEST(shown(update(row.range, row.version, strategy, options)) == row.updated,
               row.range << " and " << row.version << " give "
                         << shown(update(row.range, row.version, strategy, options)));
  }
}

BOOST_AUTO_TEST_CASE(bump) {
  check(Strategy::bump, {{"^2.1.0", "2.6.1", "^2.6.1"},
                         {"^2.1", "2.1.0", "^2.1"},
                         {"~ v2.1", "2.1.5+b", "~ v2.1.5"},
                         {"> 2.1.0  <3", "2.4.0", ">= 2.4.0  <3"},
                         {"2.X.*", "3.4.5", "3.X.*"},
                         {"^2.1.x", "2.7.3", "^2.7.x"},
                         {"=2.1", "3.4.5", "=3.4"},
                         {"<3", "2.0.0", "<3"},
                         {"", "2.0.0", ""},
                         {"2.0 - 2.9", "2.5.1", "2.5.1 - 2.9"},
                         {"^1.1 ||^2.1|| >=2.2", "2.3.0", "^1.1 ||^2.3.0|| >=2.2"},
                         {" ^1 || ^2 ", "4.1.2", " ^4.1.2 "},
                         {">=2.0.0 <2.5.0-0", "3.1.4", ">=3.1.4 <3.2.0-0"},
                         {">=2 <5", "3.0.0-rc", ">=3.0.0-rc <5"},
                         {"*", "2.0.0-rc", ">=2.0.0-rc"},
                         {"<2", "2.1.0-rc", ">=2.1.0-rc <3"},
                         {"2.x", "3.0.0-rc", "^3.0.0-rc"},
                         {"=v2.1", "3.0.0-rc", "~v3.0.0-rc"},
                         {"^7.1.0 || 4.4.2", "8.1.3", "^8.1.3"},
                         {"1.x - 3.x", "3.1.2", "3.x"},
                         {">= 5.0.0 <= 6.1.0", "7.0.0", "7.0.0"},
                         {"1.2.3 - 1.2.3", "1.2.3", "1.2.3 - 1.2.3"},
                         {">1.1 >1.4 <2.0", "5.1.0", ">=5.1.0 <6.0"},
                         {">=3.0.0-rc.1 <3.0.0-rc.2", "3.0.0-rc.5", ">=3.0.0-rc.5 <3.0.0"},
                         {"<3.0.0-rc.2", "3.0.0", "<3.0.1"}});
  check(Strategy::bump, {{"2.x", "3.1.0-rc", "3.x"}, {"^2.0.0", "2.1.0-rc", "^2.1.0-rc"}},
        with_prereleases);
  check(Strategy::bump, {{"^01.2 latest || junk", "2.0.1", "^2.0.1 latest"}}, loose);
}

BOOST_AUTO_TEST_CASE(replace) {
  check(Strategy::replace, {{"^2.1.3", "2.9.0", "^2.1.3"},
                            {"^2.1", "7.8.9", "^7.0"},
                            {"^0.1.3", "0.4.2", "^0.4.0"},
                            {"^3", "2.1.7", "^2.1.7"},
                            {"~2", "3.4.5", "~3"},
                            {"~2.1.3", "2.4.5", "~2.4.0"},
                            {">=3.0.0", "2.5.1", ">=2.5.1"},
                            {">=3.0.0 <4.0.0", "2.5.1", ">=2.5.1 <3.0.0"},
                            {">=1 <1.5.0", "1.7.2", ">=1.7 <1.8.0"},
                            {"2 >=2.2.1", "3.1.0", "3"},
                            {"^2.3.0 <2.6.0", "2.6.4", "^2.6.0 <2.7.0"},
                            {"^6 || ^8.7.0 || >=10", "8.6.0", "^8.6.0"},
                            {"<=2.1", "3.4.5", "<=3.4"},
                            {"1.x - 2.x", "4.1.0", "4.x"}});
}

BOOST_AUTO_TEST_CASE(widen) {
  check(Strategy::widen, {{"~2.1.3", "2.4.5", "~2.1.3 || ~2.4.0"},
                          {"1 ||2 ", "4.1.0", "1 ||2 ||4 "},
                          {">=2 <4", "6.1.0", ">=2 <7"},
                          {"1 || 2.0.0 - 2.1.0", "2.3.4", "1 || 2.0.0 - 2.3.4"},
                          {">=2 <3", "1.5.0", ">=1.5 <3"},
                          {">=4.5.6", "4.5.1", ">=4.5.1"},
                          {"^6 || ^8.7.0 || >=10.5.0", "8.6.0", "^6 || ^8.6.0 || >=10.5.0"},
                          {"^6 || ^8", "7.1.0", "^6 || ^7 || ^8"},
                          {"^8 || ^6", "7.1.0", "^8 || ^7 || ^6"},
                          {"^8||^7", "9.1.0", "^9||^8||^7"},
                          {"^7 || ^8", "5.1.0", "^5.1 || ^7 || ^8"},
                          {"<2 || 2.9.0", "2.1.0", "<2 || 2.1.0 || 2.9.0"},
                          {">=1.0.0 <1.1.0 || 1.9.0", "1.2.0", ">=1.0.0 <1.3.0 || 1.9.0"},
                          {"^6 || >=10", "7.0.0", "^6 || ^7 || >=10"},
                          {"5", "5.0.0-rc", "^5.0.0-rc"},
                          {"<=2.0.0-rc", "2.1.0", "<=2.0.0-rc || <=2.1.0"},
                          {"*", "2.0.0-rc", "0.x || >=1.0.0 || 2.0.0-rc"}});
}

BOOST_AUTO_TEST_CASE(prefixes_and_errors) {
  check(Strategy::bump, {{"workspace:~1.0.0", "1.1.0", "workspace:~1.1.0"},
                         {"npm:@a/b@1.x", "2.0.0", "npm:@a/b@2.x"},
                         {"workspace:*", "2.0.0", "workspace:*"},
                         {"workspace:^", "2.0.0", "workspace:^"},
                         {"workspace:~", "2.0.0", "workspace:~"},
                         {"jsr:~1.0.0", "1.0.4", "jsr:~1.0.4"},
                         {"npm:b@^", "1.0.0", "7: expected a version after '^', found the end"},
                         {"latest", "1.0.0", "0: 'latest' is a dist-tag, not a range"},
                         {"^1", "2", "1: expected '.' and another number, found the end"},
                         {"^1", "9007199254740991.0.0", "9007199254740991.0.0"}});
  BOOST_TEST((update("npm:@a/b", "1.0.0").error().kind == ErrorKind::not_a_range));
  BOOST_TEST((update("1" + std::string(max_text_length - 1, ' '), "2.0.0").has_value()));
  BOOST_TEST(!parse_strategy("pin"));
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
    for (const Strategy strategy : {Strategy::bump, Strategy::replace, Strategy::widen}) {
      const std::string_view broken = broken_by_update(text, asked, strategy, options);
      BOOST_TEST_REQUIRE(broken.empty(), text << " and " << asked << ": " << broken);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

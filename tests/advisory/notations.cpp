#include <algorithm>
#include <numeric>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/laws.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(advisory_notations)

using Kind = OsvAffected::Kind;
using Type = OsvAffected::Type;
using Pairs = std::vector<std::pair<std::string, std::string>>;

BOOST_AUTO_TEST_CASE(reading_vers) {
  for (const auto& [vers, read] :
       Pairs{{"npm/1.2.3|>=2.0.0|<5.0.0", "1.2.3||>=2.0.0 <5.0.0"},
             {"semver/*", "*"},
             {"all/*", "*"},
             {"none/*", "<0.0.0-0"},
             {"npm/!=1.0.0|<=2.0.0|!=3.0.0|>4.0.0|!=5.0.0",
              "<1.0.0||>1.0.0 <=2.0.0||>4.0.0 <5.0.0||>5.0.0"},
             {"npm/!=1.0.0|>=2.0.0|3.0.0", ">=2.0.0"},
             {"pypi/1.0", "5: the type must be 'npm' or 'semver', not 'pypi'"},
             {"npm", "8: expected '/' and constraints, found the end"},
             {"npm/", "9: expected a version, found the end"},
             {"npm/1.0.0||2.0.0", "15: expected a version, found '|'"},
             {"npm/>= 1.0.0", "11: a vers has no white space, and nothing but ASCII"},
             {"npm/<1.2", "13: expected '.' and another number, found the end"},
             {"npm/*|1.0.0", "9: '*' must stand alone"},
             {"npm/>2.0.0|<1.0.0", "16: the constraints must be in the order of their versions"},
             {"npm/<1.0.0|>1.0.0+b", "16: a version may occur only once"},
             {"npm/>1.0.0|>2.0.0", "16: after '>' or '>=' must come '<' or '<='"},
             {"npm/<1.0.0|<2.0.0", "16: after '<' or '<=' must come '>' or '>='"},
             {"npm/1.0.0|<2.0.0", "15: '<' or '<=' may not follow a single version"}}) {
    BOOST_TEST(shown(from_vers("vers:" + vers)) == read);
  }
  BOOST_TEST((from_vers("vers:npm/!=1.0.0").error().kind == ErrorKind::invalid_argument));
}

BOOST_AUTO_TEST_CASE(a_vers_needs_its_scheme) {
  BOOST_TEST(shown(from_vers("npm/1.0.0")) == "0: expected 'vers:', found 'n'");
}

BOOST_AUTO_TEST_CASE(reading_github) {
  for (const auto& [bounds, read] :
       Pairs{{">= 1.0.0, < 1.2.3", ">=1.0.0 <1.2.3"},
             {"= 1.0.0-a", "1.0.0-a"},
             {">= 0", "*"},
             {"> 0", ">0.0.0"},
             {"> v1.2", ">1.2.0"},
             {">= 1.2,< 2", ">=1.2.0-0 <2.0.0"},
             {"1.0.0", "0: expected '<', '<=', '=', '>=' or '>', found '1'"},
             {">= 1.0.0, <", "11: expected a version, found the end"},
             {">= 1.0.0 < 2.0.0", "8: expected ',' or the end, found ' '"},
             {"> 1, < 2, < 3", "8: there are at most two bounds"},
             {"< 1.0.0, < 2.0.0", "7: a comma joins one lower and one upper bound"},
             {"> 1.0.0, < 02.0.0", "11: a number may not have leading zeros"}}) {
    BOOST_TEST(shown(from_github(bounds)) == read);
  }
}

BOOST_AUTO_TEST_CASE(reading_intervals) {
  for (const auto& [text, read] : Pairs{{"[1.0.0,1.3.1)", ">=1.0.0 <1.3.1"},
                                        {"(,2.0.0]", "<=2.0.0"},
                                        {"[,v2.0.0-rc.1)", "<2.0.0-rc.1"},
                                        {"( 1.0.0 , )", ">1.0.0"},
                                        {"(,)", "*"},
                                        {"[1.2.3]", "1.2.3"},
                                        {"[3.0.0],[1.0.0,2.0.0)", ">=1.0.0 <2.0.0||3.0.0"},
                                        {" [1.0.0] [2.0.0] , [3.0.0] ", "1.0.0||2.0.0||3.0.0"}}) {
    BOOST_TEST(shown(from_intervals(text)) == read);
  }
}

BOOST_AUTO_TEST_CASE(intervals_read_partial_versions_as_github_does) {
  for (const auto& [text, githubs] : Pairs{{"(1.2,2)", "> 1.2, < 2"},
                                           {"[1.2,3.18]", ">= 1.2, <= 3.18"},
                                           {"[1.2]", "= 1.2"},
                                           {"[0,1.x]", ">= 0, <= 1.x"}}) {
    BOOST_TEST(shown(from_intervals(text)) == shown(from_github(githubs)));
  }
}

BOOST_AUTO_TEST_CASE(intervals_name_a_version_that_is_not_npms) {
  for (const std::string bad : {"1.2.3.4", "1.0.0.Final", "01.0.0", "*", "^1.3.0", "1 2", "a"}) {
    for (const std::string& text : {'[' + bad + ",)", "(1," + bad + ']', "[1] [" + bad + ']'}) {
      BOOST_TEST(has(shown(from_intervals(text)), quote(bad) + " is not one of npm's"), text);
    }
  }
}

BOOST_AUTO_TEST_CASE(malformed_intervals) {
  for (const auto& [text, error] :
       Pairs{{"", "0: expected '[' or '(', found the end"},
             {"[1,2),", "6: expected '[' or '(', found the end"},
             {"[1,2) || [3]", "6: expected '[' or '(', found '|'"},
             {"[1,2", "4: expected ']' or ')', found the end"},
             {"[1,2 [3]", "5: expected ']' or ')', found '['"},
             {"[ ]", "2: expected a version, found ']'"},
             {"[1,2,3]", "4: an interval has at most two bounds"},
             {"[1.2.3)", "0: a single version needs square brackets, as in [1.2.3]"}}) {
    BOOST_TEST(shown(from_intervals(text)) == error);
  }
}

BOOST_AUTO_TEST_CASE(a_range_is_still_not_read_from_intervals) {
  BOOST_TEST(!Range::parse("[1.0.0,1.3.1)"));
}

BOOST_AUTO_TEST_CASE(writing_github) {
  for (const auto& [text, lines] :
       Pairs{{">=1.0.0 <1.2.3", "[>= 1.0.0, < 1.2.3]"},
             {">3.0.0 || 2.0.0 || <=1.0.0", "[<= 1.0.0, = 2.0.0, > 3.0.0]"},
             {"*", "[>= 0]"},
             {">2 <1", "[< 0.0.0-0]"}}) {
    BOOST_TEST(shown(to_github(range(text))) == lines);
  }
}

BOOST_AUTO_TEST_CASE(what_is_written_for_github_reads_back_exactly) {
  Generator generator(28);
  for (int i = 0; i < 2000; ++i) {
    const Range written =
        range(i % 3 == 0 ? generator.wide_range() : generator.range(), with_prereleases);
    std::vector<Range> read;
    for (const std::string& line : to_github(written)) {
      const Advisory advisory = *read_advisory(line);
      BOOST_TEST_REQUIRE(advisory.doubts.empty() != is_empty(written), line);
      read.push_back(advisory.range);
    }
    BOOST_TEST_REQUIRE(equivalent(merge_advisories(read), written), written);
  }
}

Result<Range> of_events(std::vector<OsvAffected::Event> events) {
  return from_osv({.ranges = {{Type::ecosystem, std::move(events)}}});
}

BOOST_AUTO_TEST_CASE(reading_osv) {
  const Range plain = *of_events({{Kind::introduced, "1.2.0"}, {Kind::fixed, "1.3.0"}});
  BOOST_TEST((plain.contains(version("1.2.5-beta")) && plain.contains(version("1.3.0-rc"))));
  BOOST_TEST(shown(of_events({{Kind::introduced, "3.0.0"},
                              {Kind::last_affected, "1.0.0"},
                              {Kind::introduced, "0"}})) == "<=1.0.0||>=3.0.0");
  BOOST_TEST(shown(of_events(
                 {{Kind::limit, "2.0.0"}, {Kind::introduced, "1.0.0"}, {Kind::limit, "1.5.0"}})) ==
             ">=1.0.0 <2.0.0");
  BOOST_TEST(
      shown(of_events({{Kind::limit, "*"}, {Kind::introduced, "1.0.0"}, {Kind::limit, "1.5.0"}})) ==
      ">=1.0.0");
  BOOST_TEST(shown(of_events({{Kind::last_affected, "1.0.0"}, {Kind::introduced, "1.0.0"}})) ==
             "1.0.0");
  BOOST_TEST(shown(of_events({{Kind::fixed, "1.0.0"}})) ==
             "0: ranges[0].events: there must be an 'introduced'");
  BOOST_TEST(shown(of_events({{Kind::introduced, "0"}, {Kind::fixed, "1.x"}})) ==
             "2: ranges[0].events[1].fixed: expected a number, found 'x'");
  BOOST_TEST(
      has(shown(of_events(
              {{Kind::introduced, "0"}, {Kind::fixed, "1.0.0"}, {Kind::last_affected, "2.0.0"}})),
          "not both"));
  const OsvAffected::Timeline commits{Type::git, {{Kind::introduced, "abc"}}};
  BOOST_TEST(has(shown(from_osv({.ranges = {commits}})), "only GIT ranges"));
  BOOST_TEST(shown(from_osv({.ranges = {commits}, .versions = {"v2.0.0", "1.0.0"}})) ==
             "1.0.0||2.0.0");
  BOOST_TEST(!from_osv({}));
}

BOOST_AUTO_TEST_CASE(a_bad_listed_version_is_named_by_its_place) {
  BOOST_TEST(has(shown(from_osv({.versions = {"1.0.0", "2.0a"}})), "versions[1]: "));
}

BOOST_AUTO_TEST_CASE(osv_reads_a_partial_version_as_github_does) {
  for (const std::string first : {"0", "0.0", "1", "1.2", "v1.2", "1.2.0-rc", "1.2.3"}) {
    for (const std::string end : {"1.2.4", "1.3", "v1.3", "2"}) {
      for (const auto& [kind, sign] :
           {std::pair(Kind::fixed, ", <"), {Kind::last_affected, ", <="}, {Kind::limit, ", <"}}) {
        const std::string githubs = (">=" + first).append(sign).append(end);
        BOOST_TEST(shown(of_events({{Kind::introduced, first}, {kind, end}})) ==
                       shown(from_github(githubs)),
                   githubs);
      }
    }
  }
  BOOST_TEST(shown(from_osv({.versions = {"1.2", "3"}})) ==
             ">=1.2.0-0 <1.3.0-0||>=3.0.0-0 <4.0.0-0");
}

BOOST_AUTO_TEST_CASE(an_interval_keeps_the_bounds_that_were_typed) {
  for (const std::string& bound : Texts{"1.2.3", "1.2.3-0", "1.2.3-a.0", "1.2.9007199254740991",
                                        "9007199254740991.9007199254740991.9007199254740991"}) {
    BOOST_TEST(shown(from_intervals("(1.0.0-a," + bound + ']')) == ">1.0.0-a <=" + bound);
  }
  const std::string longest = "1.0.0-" + std::string(max_version_length - 6, 'a');
  BOOST_TEST(equivalent(*from_github("= " + longest), range(longest)));
  BOOST_TEST(equivalent(*from_github("> " + longest), range('>' + longest, with_prereleases)));
}

BOOST_AUTO_TEST_CASE(events_at_one_version_mean_the_same_in_any_order) {
  struct Row {
    Kind closing;
    Texts opens;
    Texts closes;
    const char* affected;
  };
  for (const auto& [closing, opens, closes, affected] :
       std::vector<Row>{{Kind::last_affected, {"1", "2"}, {"2", "3"}, ">=1.0.0 <=3.0.0"},
                        {Kind::fixed, {"1", "2"}, {"2", "3"}, ">=1.0.0 <3.0.0"},
                        {Kind::last_affected, {"1", "2"}, {"2", "2"}, ">=1.0.0 <=2.0.0"},
                        {Kind::last_affected, {"1", "1"}, {"1", "2"}, ">=1.0.0 <=2.0.0"},
                        {Kind::last_affected, {"1", "3"}, {"1"}, "1.0.0||>=3.0.0"},
                        {Kind::fixed, {"1", "2"}, {"2", "2", "3"}, ">=1.0.0 <3.0.0"},
                        {Kind::fixed, {"1", "1", "2"}, {"2", "2"}, ">=1.0.0"},
                        {Kind::fixed, {"1"}, {"1"}, "<0.0.0-0"}}) {
    std::vector<std::size_t> order(opens.size() + closes.size());
    std::iota(order.begin(), order.end(), 0);
    do {
      std::vector<OsvAffected::Event> events;
      events.reserve(order.size());
      for (const std::size_t i : order) {
        events.push_back(i < opens.size()
                             ? OsvAffected::Event{Kind::introduced, opens[i] + ".0.0"}
                             : OsvAffected::Event{closing, closes[i - opens.size()] + ".0.0"});
      }
      BOOST_TEST_REQUIRE(shown(of_events(events)) == affected);
    } while (std::next_permutation(order.begin(), order.end()));
  }
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_ends_at_its_version) {
  for (int i = 0; i < 2; ++i) {  // The second finds a flat plan.
    BOOST_TEST(to_vers(range("1.2.3 - 7.3.44", with_prereleases)) == "vers:npm/>=1.2.3-0|<=7.3.44");
  }
  BOOST_TEST(to_vers(range("<7.3.45-0", with_prereleases)) == "vers:npm/<7.3.45-0");
}

BOOST_AUTO_TEST_CASE(writing_keeps_bounds_as_typed) {
  for (const auto& [text, vers] : Pairs{{">1.2.2 <=1.2.9", ">1.2.2|<=1.2.9"},
                                        {">=1.2.3-0 <1.2.10-0", ">=1.2.3-0|<1.2.10-0"},
                                        {"^2.1 || 1.0.0 || ~2.4", "1.0.0|>=2.1.0|<3.0.0-0"},
                                        {"*", "*"},
                                        {">2 <1", "<0.0.0-0"},
                                        {"<1.0.0 || >1.0.0 <2.0.0", "!=1.0.0|<2.0.0"},
                                        {"<1.0.0 || >1.0.0", "<1.0.0|>=1.0.1-0"}}) {
    BOOST_TEST(to_vers(range(text)) == "vers:npm/" + vers);
  }
  const std::vector<OsvAffected::Event> events =
      to_osv(range(">1.2.2 <=1.2.9")).ranges.at(0).events;
  BOOST_TEST(events.at(0).version + ' ' + events.at(1).version == "1.2.3-0 1.2.9");
  BOOST_TEST(to_string(events.at(1).kind) == "last_affected");
}

BOOST_AUTO_TEST_CASE(what_is_written_reads_back_exactly) {
  Generator generator(42);
  for (int i = 0; i < 5000; ++i) {
    const std::string text = i % 3 == 0 ? generator.wide_range() : generator.range();
    BOOST_TEST_REQUIRE(broken_by_writing(range(text, with_prereleases)) == "", text);
    const Version release =
        *truncate(range(generator.range()).sets()[0][0].version(), Level::patch);
    BOOST_TEST(from_vers(to_vers(range(text)))->contains(release) == range(text).contains(release),
               text);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

// What `read_advisory` finds beside the range: doubts, fixes, other readings and errors.

#include <algorithm>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(advisory_reading)

using Kind = OsvAffected::Kind;
using Type = OsvAffected::Type;
using Pairs = std::vector<std::pair<std::string, std::string>>;

template <class Input>
std::string doubts_of(const Input& input) {
  return shown(read_advisory(input)->doubts);
}

OsvAffected of_events(std::vector<OsvAffected::Event> events) {
  return {.ranges = {{Type::semver, std::move(events)}}};
}

std::string refusal_of(const std::string& text) {
  const Error error = read_advisory(text).error();
  return std::to_string(error.offset) + ": " + shown(error);
}

BOOST_AUTO_TEST_CASE(each_notation_is_recognised) {
  for (const char* text : {">=1.0.0 <1.2.3", " >= 1.0.0, < 1.2.3 ", "<1.2.3,>=1.0.0",
                           "vers:npm/>=1.0.0|<1.2.3", " [1.0.0,1.2.3)"}) {
    BOOST_TEST(shown(read_advisory(text)->range) == ">=1.0.0 <1.2.3", text);
  }
}

BOOST_AUTO_TEST_CASE(several_lines_are_not_taken_for_one_advisory) {
  BOOST_TEST(refusal_of(" >=1.0.0\n<2.0.0").starts_with("8: an advisory is one line"));
  BOOST_TEST(refusal_of("<1.0.0\r>=2.0.0").starts_with("6: an advisory is one line"));
  BOOST_TEST(shown(read_advisory("\n<2.0.0\r\n")->range) == "<2.0.0");
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_starts_and_ends_at_its_versions) {
  BOOST_TEST(shown(read_advisory("1.2.3 - 2.3.4")->range) == ">=1.2.3 <=2.3.4");
  BOOST_TEST(shown(read_advisory("1.2.3-a - 2.3.4-b")->range) == ">=1.2.3-a <=2.3.4-b");
  BOOST_TEST(shown(read_advisory("1.2 - 2.3")->range) == ">=1.2.0-0 <2.4.0-0");
}

BOOST_AUTO_TEST_CASE(what_matches_nothing_is_a_doubt) {
  for (const auto& [text, doubt] :
       Pairs{{">=2.0.0 <1.0.0",
              "'>=2.0.0 <1.0.0' matches no version; swap its versions, or put '||' between its "
              "bounds"},
             {">=1.0.0 <1.0.0", "'>=1.0.0 <1.0.0' matches no version; correct its bounds"},
             {"5 || >1.2.3 <1.2.4-0", "'>1.2.3 <1.2.4-0' matches no version; correct its bounds"},
             {"2.0.0 - 1.0.0", "'2.0.0 - 1.0.0' matches no version; correct its bounds"},
             {"<*", "'<*' matches no version; correct its bounds"},
             {">= 2.0.0, < 1.0.0", "'>= 2.0.0, < 1.0.0' matches no version; correct its bounds"},
             {"[1,2), [4,3]", "'[4,3]' matches no version; correct its bounds"},
             {"vers:npm/<0.0.0-0",
              "'vers:npm/<0.0.0-0' matches no version; correct it, or write 'vers:none/*'"},
             {"vers:npm/>1.0.0|<1.0.1-0|2.0.0",
              "an interval of 'vers:npm/>1.0.0|<1.0.1-0|2.0.0' matches no version; correct its "
              "bounds"}}) {
    BOOST_TEST(doubts_of(text) == '[' + doubt + ']');
  }
  BOOST_TEST(has(doubts_of(">9007199254740991.9007199254740991.9007199254740991"), "no version"));
}

BOOST_AUTO_TEST_CASE(a_comparison_without_effect_is_a_doubt) {
  for (const auto& [text, needless] : Pairs{{"0.30.0 <= 0.90.0", "<= 0.90.0"},
                                            {">=5.0.3 >=4.2.1", ">=4.2.1"},
                                            {"<2.0.0 <2.0.0", "<2.0.0"},
                                            {">=1.2.3 1.2.3", ">=1.2.3"},
                                            {">=1.0.0 >1.0.0", ">=1.0.0"},
                                            {"3 || ^1.2.0 <2.5.0", "<2.5.0"}}) {
    BOOST_TEST(doubts_of(text).starts_with("['" + needless + "' has no effect in"), text);
  }
}

BOOST_AUTO_TEST_CASE(a_doubt_suggests_the_likely_reading) {
  for (const auto& [text, reading] : Pairs{{"0.30.0 <= 0.90.0", ">=0.30.0 <=0.90.0"},
                                           {"=1.2 < 1.9", ">=1.2 <1.9"},
                                           {">=1.0.0 2.0.0", ">=1.0.0 <=2.0.0"},
                                           {"2.0.0 > 1.0.0", ">1.0.0 <=2.0.0"},
                                           {"1.0.0 <= x <= 2.0.0", ">=1.0.0 <=2.0.0"},
                                           {"<1.0.0 >=2.0.0 <2.5.0", "<1.0.0 || >=2.0.0 <2.5.0"},
                                           {">=1 <2 >=3 <4", ">=1 <2 || >=3 <4"},
                                           {"1.1.2 1.2.2", "1.1.2 || 1.2.2"}}) {
    BOOST_TEST(doubts_of(text).ends_with("probably to '" + reading + "']"), doubts_of(text));
  }
}

BOOST_AUTO_TEST_CASE(no_reading_is_suggested_if_none_is_plain) {
  BOOST_TEST(doubts_of("^1.2.0 <2.0.0").ends_with("; correct it, or remove it]"));
  std::string long_list;
  for (int i = 1; i < 50; ++i) {
    long_list += std::to_string(i) + ".0.0 ";
  }
  BOOST_TEST(doubts_of(long_list).ends_with("; correct its bounds]"));
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_without_spaces_is_a_doubt) {
  BOOST_TEST(doubts_of("1.0.0-2.0.0") ==
             "['1.0.0-2.0.0' names one prerelease; a hyphen range needs spaces: '1.0.0 - 2.0.0']");
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_without_spaces_is_a_doubt_in_every_notation) {
  for (const char* text :
       {"[2.0.0-3.0.0]", "= 2.0.0-3.0.0", "vers:npm/2.0.0-3.0.0", "[1,2) [v2.0.0-v3.0.0]",
        "= 2.0.0-3.x", "vers:npm/<1.0.0|=2.0.0-3.0|>4.0.0"}) {
    BOOST_TEST(has(doubts_of(text), "a hyphen range needs spaces"), text);
  }
  for (const char* text : {"[2.0.0-0.3]", "= 2.0.0-rc.1", "vers:npm/2.0.0-1"}) {
    BOOST_TEST(doubts_of(text) == "[]", text);
  }
}

BOOST_AUTO_TEST_CASE(an_alternative_without_text_is_a_doubt) {
  BOOST_TEST(has(doubts_of("<1.0.0 ||"), "an empty alternative matches every version"));
}

BOOST_AUTO_TEST_CASE(ordinary_advisories_have_no_doubt) {
  for (const char* text :
       {"vers:none/*", "vers:all/*", "*", ">=0 <1.2.3", ">=0.0.0 <1.2.3", ">=0.0.0 ^1.2.0", "* <2",
        ">= 0, < 1.2.3", "[0,1.2.3)", "<2.0.1 || <1.1.7", "1.x || 1.x", "6 >=6.2.0", "^14 <14.2.0",
        ">=1.0.0 <=1.0.0", ">1.2.3 <1.2.4", "1.0.0-0.3", "1.0.0-beta.2", "~1.0.7-1.2.3",
        "vers:npm/>1.0.0|!=1.0.1-0|<2.0.0"}) {
    BOOST_TEST(doubts_of(text) == "[]", text);
  }
}

/// Judges an alternative the slow way, by leaving out each of its comparisons in turn.
bool has_a_slip(const Texts& comparisons) {
  const auto without = [&](const std::string* left_out) {
    std::string text;
    for (const std::string& one : comparisons) {
      text += &one == left_out ? "" : one + ' ';
    }
    return range(text, with_prereleases);
  };
  return is_empty(without(nullptr)) ||
         std::any_of(comparisons.begin(), comparisons.end(), [&](const std::string& one) {
           return equivalent(without(&one), without(nullptr));
         });
}

BOOST_AUTO_TEST_CASE(doubts_agree_with_leaving_each_comparison_out) {
  Generator generator(28);
  int suggestions = 0;
  for (int i = 0; i < 3000; ++i) {
    Texts comparisons(generator.below(4) + 1);
    std::string text;
    for (std::string& one : comparisons) {
      one = generator.one_of({"", "=", "<", "<", "<=", ">", ">=", ">=", "^", "~"});
      one += generator.one_of({"1", "1.1", "1.1.0", "1.1.1-0", "1.1.1", "2.x", "2.0.0", "3.0.0-a"});
      text += one + ' ';
    }
    const Advisory advisory = *read_advisory(text);
    BOOST_TEST_REQUIRE(equivalent(advisory.range, range(text, with_prereleases)), text);
    BOOST_TEST_REQUIRE(advisory.doubts.size() == (has_a_slip(comparisons) ? 1U : 0U), text);
    const std::string doubt = shown(advisory.doubts);
    if (const std::size_t at = doubt.find("to '"); at != std::string::npos) {
      const Advisory meant = *read_advisory(doubt.substr(at + 4, doubt.size() - at - 6));
      BOOST_TEST_REQUIRE((subset(advisory.range, meant.range) && meant.doubts.empty()), doubt);
      ++suggestions;
    }
  }
  BOOST_TEST(suggestions > 300);
}

BOOST_AUTO_TEST_CASE(an_osv_event_that_ends_nothing_is_a_doubt) {
  BOOST_TEST(doubts_of(of_events({{Kind::introduced, "2.0.0"}, {Kind::fixed, "1.0.0"}})) ==
             "[ranges[0]: the event at 1.0.0 has no effect, since no interval is open there; "
             "correct the events]");
  BOOST_TEST(has(doubts_of(of_events(
                     {{Kind::introduced, "0"}, {Kind::fixed, "1.2.3"}, {Kind::fixed, "2.0.1"}})),
                 "the event at 2.0.1 has no effect"));
}

BOOST_AUTO_TEST_CASE(an_empty_osv_interval_is_a_doubt) {
  for (const Kind end : {Kind::fixed, Kind::limit}) {
    BOOST_TEST(has(doubts_of(of_events({{Kind::introduced, "1.0.0"}, {end, "1.0.0"}})),
                   "the interval from 1.0.0 matches no version"));
  }
}

BOOST_AUTO_TEST_CASE(partial_versions_beside_other_events_keep_their_intervals) {
  constexpr Kind from = Kind::introduced;
  for (auto [events, affected] :
       std::vector<std::pair<std::vector<OsvAffected::Event>, std::string>>{
           {{{from, "12.0"}, {Kind::fixed, "13.0"}, {from, "13.0"}}, ">=12.0.0-0"},
           {{{from, "13.0"}, {Kind::fixed, "13.0.0-rc"}}, ">=13.0.0-0 <13.0.0-rc"},
           {{{from, "1.2.3"}, {Kind::last_affected, "1.2"}}, ">=1.2.3 <1.3.0-0"},
           {{{from, "1.2"}, {Kind::last_affected, "1.2"}}, ">=1.2.0-0 <1.3.0-0"},
           {{{from, "1.0.0"}, {Kind::last_affected, "1.2"}, {from, "1.2.5"}}, ">=1.0.0"}}) {
    for (std::size_t turn = 0; turn < events.size(); ++turn) {
      std::rotate(events.begin(), events.begin() + 1, events.end());
      BOOST_TEST(shown(read_advisory(of_events(events))->range) == affected);
      BOOST_TEST(doubts_of(of_events(events)) == "[]", affected);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_unreadable_osv_version_is_a_doubt_and_the_rest_is_read) {
  for (const char* bad :
       {"", "1.x", "1.2.3.4", "01.2", "1.", "1.2-rc", "<2.0.0", "99999999999999999"}) {
    OsvAffected entry = of_events({{Kind::introduced, "0"}, {Kind::fixed, bad}});
    entry.versions = {"1.0.0"};
    BOOST_TEST(doubts_of(entry).starts_with("[ranges[0].events[1].fixed: "), bad);
    BOOST_TEST((shown(read_advisory(entry)->range) == "1.0.0" && !from_osv(entry)), bad);
    entry = {.versions = {bad, "1.0.0"}};
    BOOST_TEST(doubts_of(entry).starts_with("[versions[0]: "), bad);
    BOOST_TEST((shown(read_advisory(entry)->range) == "1.0.0" && !from_osv(entry)), bad);
  }
}

BOOST_AUTO_TEST_CASE(commits_are_a_doubt_unless_a_range_of_versions_stands_beside_them) {
  OsvAffected entry{.ranges = {{Type::git, {{Kind::introduced, "abc"}}}}, .versions = {"1.0.0"}};
  BOOST_TEST(has(doubts_of(entry), "only GIT ranges"));
  entry.ranges.push_back({Type::semver, {{Kind::introduced, "1.0.0"}}});
  BOOST_TEST(doubts_of(entry) == "[]");
}

BOOST_AUTO_TEST_CASE(only_a_typed_less_than_names_a_fix) {
  for (const char* text : {"<= 3.18", "= 1.2", ">= 1.0, <= 3.18", "14.x", "^14", "~14.0.0",
                           "<=14.2", "< =14.2", "13 - 14", "13.0.0 - 14.2.3", "(,3.18]", "[1.2]",
                           "<*", "< *", "vers:npm/>=13.0.0|!=14.1.0|<=15.0.0"}) {
    BOOST_TEST(shown(read_advisory(text)->fixes) == "[]", text);
  }
  for (const char* text :
       {"<14.2", "< 14.2", "< 14.2.x", "^14 <14.2.0", "<14.2.0+a-b", "vers:npm/<14.2.0",
        ">= 1.0.0, < 14.2.0", "[1,14.2)", "<14.2 || <14.2"}) {
    BOOST_TEST(shown(read_advisory(text)->fixes) == "[14.2.0]", text);
  }
  BOOST_TEST(shown(read_advisory("<3.0.0-rc || <1")->fixes) == "[1.0.0, 3.0.0-rc]");
}

BOOST_AUTO_TEST_CASE(the_fix_for_a_version_is_later_and_not_affected) {
  const Advisory advisory = *read_advisory("<1.0.0 || >=2.0.0 <2.1.0 || >=2.0.5 <2.2.0 || 3.x");
  BOOST_TEST(shown(fix_for(advisory, version("2.0.0"))) == "2.2.0");
  BOOST_TEST(shown(fix_for(advisory, version("3.0.0"))) == "none");
}

BOOST_AUTO_TEST_CASE(a_lone_partial_bound_has_another_reading) {
  for (const auto& [text, other] : Pairs{{"> 1.2", ">=1.3.0-0"},
                                         {">1.2", ">1.2.0"},
                                         {"< 2", "<2.0.0-0"},
                                         {"<2", "<2.0.0"},
                                         {"> 1.2.0", "none"},
                                         {">= 1.2", "none"},
                                         {"> 1.x", "none"},
                                         {"> 1, < 2", "none"},
                                         {">1 <3", "none"},
                                         {"> 9007199254740991", "none"}}) {
    BOOST_TEST(shown(read_advisory(text)->other_reading) == other, text);
  }
}

BOOST_AUTO_TEST_CASE(a_bad_version_is_blamed_rather_than_the_comma) {
  BOOST_TEST(refusal_of(">= 2.0.0, < 2.9.7.2") ==
             "17: a version has three numbers, not four or more");
  BOOST_TEST(refusal_of(">= 3.0.0, < 3.1.0rc1") ==
             "17: a prerelease needs a hyphen before it; did you mean '>= 3.0.0, < 3.1.0-rc1'?");
  BOOST_TEST(refusal_of(">= 1.0.0, < abc").starts_with("12: expected a version"));
  BOOST_TEST(refusal_of(">=1, <2, >=03, <4") ==
             "11: a number may not have leading zeros; did you mean '>=1 <2 || >=3 <4'?");
}

BOOST_AUTO_TEST_CASE(a_comma_between_valid_ranges_is_blamed) {
  for (const char* text : {"<1.0.0, >=2.0.0", "<5.11.0, >=6.0.0 <6.8.4, >=7.0.0 <7.2.0"}) {
    BOOST_TEST((read_advisory(text).error() == Range::parse(text).error()), text);
  }
}

BOOST_AUTO_TEST_CASE(no_repair_makes_an_advisory_narrower) {
  for (const char* text :
       {"< 2.9.7.2", ">= 2.0.0, < 2.9.7.2", ">=2.0.0 && <2.9.7.2", "<1.x.3", "<1.0.2k",
        "< 1.0.0.post1", "<= ^5.0.0", "'[1.0,2.0]'", ">=1, <2, >=3, <3.1.4.1", "<2 | <1.2.3.4"}) {
    const Error error = read_advisory(text).error();
    BOOST_TEST((error.suggestion.empty() && !has(error.message, "could mean")), shown(error));
  }
}

BOOST_AUTO_TEST_CASE(a_text_past_a_limit_is_refused) {
  BOOST_TEST(refusal_of(" ") == "1: expected an advisory, found the end");
  BOOST_TEST((read_advisory("1 - 1.2.9007199254740991").error().kind == ErrorKind::too_large));
  for (const char* start : {"> 1,", "[1,", "vers:npm/"}) {
    BOOST_TEST((read_advisory(start + std::string(max_text_length, '1')).error().kind ==
                ErrorKind::too_long));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

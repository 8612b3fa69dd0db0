#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/laws.hpp"
#include "update/rows.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(update_prereleases)

BOOST_AUTO_TEST_CASE(the_range_comes_to_name_the_prerelease) {
  check_updates(Strategy::bump, {{">=2 <5", "3.0.0-rc", ">=3.0.0-rc <5"},
                                 {"*", "2.0.0-rc", ">=2.0.0-rc"},
                                 {"* - 3", "2.0.0-rc", "2.0.0-rc - 3"},
                                 {"<2", "2.1.0-rc", ">=2.1.0-rc <3"},
                                 {"2.x", "3.0.0-rc", "^3.0.0-rc"},
                                 {"=v2.1", "3.0.0-rc", "~v3.0.0-rc"}});
  check_updates(Strategy::widen,
                {{"5", "5.0.0-rc", "^5.0.0-rc"}, {"*", "2.0.0-rc", "0.x || >=1.0.0 || 2.0.0-rc"}});
}

BOOST_AUTO_TEST_CASE(with_include_prerelease_it_need_not_be_named) {
  check_updates(Strategy::bump, {{"2.x", "3.1.0-rc", "3.x"}, {"^2.0.0", "2.1.0-rc", "^2.1.0-rc"}},
                with_prereleases);
}

BOOST_AUTO_TEST_CASE(the_local_package_is_left_alone) {
  for (const Strategy strategy : all_strategies) {
    check_updates(strategy, {{"workspace:*", "1.2.3-rc.1", "workspace:*"},
                             {"workspace:*", "2.0.0", "workspace:*"},
                             {"workspace: * ", "1.2.3-rc.1", "workspace: * "},
                             {"workspace:", "1.2.3-rc.1", "workspace:"},
                             {"workspace:^", "2.0.0", "workspace:^"},
                             {"workspace:~", "2.0.0-rc", "workspace:~"},
                             {"workspace:@a/b@*", "0.0.0-5f2a", "workspace:@a/b@*"}});
  }
  check_updates(Strategy::bump, {{"npm:a@*", "1.2.3-rc.1", "npm:a@>=1.2.3-rc.1"}});
}

BOOST_AUTO_TEST_CASE(a_range_of_releases_matches_the_release_that_follows) {
  check_updates(Strategy::bump,
                {{">=1.0.0 <2.0.0", "2.0.0-rc.1", ">=2.0.0-rc.1 <3.0.0"},
                 {"npm:a@< v2.0.0 >= v1.0.0", "2.0.0-rc.1", "npm:a@< v3.0.0 >= v2.0.0-rc.1"},
                 {">=1.2.0 <1.3.0", "1.3.0-rc.1", ">=1.3.0-rc.1 <1.4.0"},
                 {"<2.0.0", "2.0.0-rc.1", ">=2.0.0-rc.1 <3.0.0"},
                 {"<=1.2.3", "2.0.0-rc.1", ">=2.0.0-rc.1 <=2.0.0"},
                 {"1.0.0 - 1.9.0", "2.0.0-rc.1", "2.0.0-rc.1 - 2.0.0"},
                 {"3.0.0 - 3.9.0", "2.0.0-rc.1", "2.0.0-rc.1 - 2.0.0"},
                 {">=1.0.0 <2.0.0-rc.5", "2.0.0-rc.7", ">=2.0.0-rc.7 <2.0.1"}});
  check_updates(Strategy::replace, {{">=1.0.0 <2.0.0", "2.0.0-rc.1", ">=2.0.0-rc.1 <3.0.0"}});
  check_updates(Strategy::widen,
                {{">=1.0.0 <2.0.0", "2.0.0-rc.1", ">=1.0.0 <2.0.0 || >=2.0.0-rc.1 <3.0.0"},
                 {"1 - 3", "4.0.0-rc.1", "1 - 3 || 4.0.0-rc.1 - 4"}});
  check_updates(Strategy::bump, {{">=1 <2", "2.0.0-rc.1", ">=2.0.0-rc.1 <3"}}, edition5);
  check_updates(Strategy::widen, {{"1.0.0 - 1.9.0", "2.0.0-rc.1", "1.0.0 - 2.0.0"}},
                with_prereleases);
}

BOOST_AUTO_TEST_CASE(the_release_is_listed_where_no_bound_can_reach_it) {
  check_updates(Strategy::bump, {{"^1", "9007199254740991.0.0-rc",
                                  "9007199254740991.0.0-rc || 9007199254740991.0.0"}});
}

BOOST_AUTO_TEST_CASE(bump_does_not_narrow_a_range_of_releases_to_prereleases) {
  check_updates(Strategy::bump, {{">=1.0.0 <2.0.0", "2.0.0-rc.1", ">=1.0.0 <2.0.0"}},
                with_prereleases);
  check_updates(Strategy::bump, {{">=1.0.0 <2.0.0-rc.5", "2.0.0-rc.2", ">=1.0.0 <2.0.0-rc.5"}});
}

BOOST_AUTO_TEST_CASE(an_exact_version_stays_exact) {
  check_updates(Strategy::bump,
                {{"1.2.3", "2.0.0-rc.1", "2.0.0-rc.1"}, {"=v1.2.3", "2.0.0-rc.1", "=v2.0.0-rc.1"}});
  check_updates(Strategy::widen, {{"1.2.3", "2.0.0-rc.1", "1.2.3 || 2.0.0-rc.1"}});
}

BOOST_AUTO_TEST_CASE(widen_adds_a_snapshot_alone) {
  check_updates(Strategy::widen,
                {{">=18", "0.0.0-experimental-5f2a", "0.0.0-experimental-5f2a || >=18"},
                 {"^18 || ^19", "0.0.0-5f2a", "0.0.0-5f2a || ^18 || ^19"},
                 {"^19||^18", "0.0.0-5f2a+b", "^19||^18||0.0.0-5f2a"},
                 {"workspace:16 - 18", "0.0.0-5f2a", "workspace:0.0.0-5f2a || 16 - 18"},
                 {">=0.0.0-b", "0.0.0-a", "0.0.0-a || >=0.0.0-b"}});
  check_updates(Strategy::widen, {{">=18", "0.0.0-5f2a", "0.0.0-5f2a || >=18"}}, with_prereleases);
}

BOOST_AUTO_TEST_CASE(bump_and_replace_pin_a_snapshot) {
  check_updates(Strategy::bump,
                {{">=18", "0.0.0-5f2a", "0.0.0-5f2a"}, {"=18.2.0", "0.0.0-5f2a", "=0.0.0-5f2a"}});
  check_updates(Strategy::replace, {{"^18 || ^19", "0.0.0-5f2a", "0.0.0-5f2a"}});
}

BOOST_AUTO_TEST_CASE(a_range_of_snapshots_keeps_its_operator) {
  check_updates(Strategy::bump,
                {{"^0.0.0-b", "0.0.0-a", "^0.0.0-a"}, {"^0.0.0-b", "0.0.0-c", "^0.0.0-c"}});
}

BOOST_AUTO_TEST_CASE(bounds_among_prereleases_move_by_the_number_in_which_they_differ) {
  check_updates(
      Strategy::bump,
      {{">=3.0.0-internal.2.1.0 <3.0.0-internal.3.0.0", "3.0.0-internal.3.0.0",
        ">=3.0.0-internal.3.0.0 <3.0.0-internal.4.0.0"},
       {">=3.0.0-a.2.1.0 <3.0.0-a.2.2.0", "3.0.0-a.9.9.4", ">=3.0.0-a.9.9.4 <3.0.0-a.9.10.0"},
       {">=3.0.0-a.2.1 <3.0.0-a.3.0", "3.0.0-a.1.4", ">=3.0.0-a.1.4 <3.0.0-a.2.0"},
       {">=3.0.0-a.2.1 <3.0.0-a.3.0", "4.0.0-rc.1.4", ">=4.0.0-rc.1.4 <4.0.0-rc.2.0"},
       {"< v3.0.0-rc.2 > v3.0.0-rc.1", "3.0.0-rc.5", "< v3.0.0-rc.6 >= v3.0.0-rc.5"},
       {"^3.0.0-1.5.b <3.0.0-2.5.b", "3.0.0-7", "^3.0.0-7 <3.0.0-8.0.b"}});
  check_updates(Strategy::replace,
                {{">=3.0.0-a.2.1 <3.0.0-a.3.0", "3.0.0-a.5.2", ">=3.0.0-a.5.2 <3.0.0-a.6.0"}});
  check_updates(Strategy::widen,
                {{">=3.0.0-a.2.1 <3.0.0-a.3.0", "3.0.0-a.5.2", ">=3.0.0-a.2.1 <3.0.0-a.6.0"}});
  check_updates(Strategy::bump,
                {{">=3.0.0-01.1 <3.0.0-1.2", "3.0.0-1.5", ">=3.0.0-1.5 <3.0.0-1.6"}}, loose);
}

BOOST_AUTO_TEST_CASE(without_such_a_number_the_upper_bound_is_the_release) {
  check_updates(Strategy::bump, {{">=3.0.0-alpha <3.0.0-beta", "3.0.0-rc.5", ">=3.0.0-rc.5 <3.0.0"},
                                 {">=3.0.0-rc <3.0.0-rc.2", "3.0.0-rc.5", ">=3.0.0-rc.5 <3.0.0"},
                                 {">=3.0.0-a.1 <3.0.0-a.b", "3.0.0-rc.5", ">=3.0.0-rc.5 <3.0.0"},
                                 {">=3.0.0-a.1 <3.0.0-a.2", "3.0.0-rc", ">=3.0.0-rc <3.0.0"},
                                 {">=3.0.0-a.1 <3.0.0-a.2", "3.0.0-a.b", ">=3.0.0-a.b <3.0.0"}});
}

BOOST_AUTO_TEST_CASE(widen_does_not_span_the_releases_between_two_series_of_prereleases) {
  check_updates(Strategy::widen, {{">=3.0.0-a.1 <3.0.0-a.2", "4.0.0-a.7",
                                   ">=3.0.0-a.1 <3.0.0-a.2 || >=4.0.0-a.7 <4.0.0-a.8"},
                                  {">=3.0.0-a.1 <3.0.0-a.2", "2.0.0-a.7",
                                   ">=2.0.0-a.7 <2.0.0-a.8 || >=3.0.0-a.1 <3.0.0-a.2"}});
}

BOOST_AUTO_TEST_CASE(the_laws_hold_for_prereleases_at_the_bounds) {
  Generator generator(43);
  for (int i = 0; i < 4000; ++i) {
    const Options options = generator.options();
    const std::string text = generator.range();
    std::string asked = generator.one_of({"0.0", "0.0", "0.1", "1.0", "1.1", "2.0", "2.2", "3.0"});
    asked += generator.one_of({".0", ".0", ".1", ".2"});
    asked += generator.one_of({"-0", "-1", "-a", "-a.0", "-a.1", "-b", "-c+d"});
    for (const Strategy strategy : all_strategies) {
      const std::string_view broken = broken_by_update(text, version(asked), strategy, options);
      BOOST_TEST_REQUIRE(broken.empty(), text << " and " << asked << ": " << broken);
    }
  }
}

/// `3.0.0-dev.A.B.C` is ordered like `A.B.C`, so the two kinds of range must move alike.
BOOST_AUTO_TEST_CASE(numbered_prereleases_move_as_releases_do) {
  Generator generator(47);
  const auto number = [&] { return generator.one_of({"0", "1", "2", "9", "10"}); };
  const auto as_prereleases = [](std::string text) {
    text.insert(text.find('<') + 1, "3.0.0-dev.");
    return text.insert(2, "3.0.0-dev.");
  };
  for (int i = 0; i < 1000; ++i) {
    const Version low(generator.below(3), generator.below(3), generator.below(3));
    const std::array next = {Version(low.major() + 1, 0, 0),
                             Version(low.major(), low.minor() + 1, 0),
                             Version(low.major(), low.minor(), low.patch() + 1)};
    const std::string text = ">=" + shown(low) + " <" + shown(next.at(generator.below(3)));
    std::string asked = number();
    asked += '.' + number();
    asked += '.' + number();
    const Options options = generator.options();
    for (const Strategy strategy : {Strategy::bump, Strategy::widen}) {
      const std::string expected = *update(text, asked, strategy);
      // Among releases `>=0.0.0` is redundant, and an edit may drop it.
      if (expected.starts_with(">=")) {
        BOOST_TEST_REQUIRE(*update(as_prereleases(text), "3.0.0-dev." + asked, strategy, options) ==
                               as_prereleases(expected),
                           text << " and " << asked);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

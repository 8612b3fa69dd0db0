#include <memory>
#include <unordered_set>
#include <utility>

#include "helpers/common.hpp"
#include "helpers/set_laws.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_version_set)

VersionSet set(std::string_view text, Options options = {}) {
  return VersionSet(range(text, options));
}

/// The range in its standard spelling, after `-p` if it has `include_prerelease`.
std::string back(const VersionSet& one) {
  const std::optional<Range> found = one.to_range();
  if (!found) {
    return "none";
  }
  BOOST_TEST(VersionSet(*found) == one);
  return (found->options().include_prerelease ? "-p " : "") + normalize(*found);
}

BOOST_AUTO_TEST_CASE(a_complement_keeps_the_prereleases_that_a_difference_loses) {
  const Range beta = range("^7.0.0-beta.35");
  BOOST_TEST(normalize(*difference(Range(), *difference(Range(), beta))) == "^7.0.0");
  BOOST_TEST(back(~~VersionSet(beta)) == "^7.0.0-beta.35");
  BOOST_TEST((~VersionSet(beta)).contains("7.1.0-rc"_version));
  BOOST_TEST(!(~VersionSet(beta)).contains("7.0.0-rc"_version));
}

BOOST_AUTO_TEST_CASE(each_way_to_make_a_set) {
  BOOST_TEST(VersionSet().empty());
  BOOST_TEST(VersionSet::all() == set("*", with_prereleases));
  BOOST_TEST(VersionSet::all() != set("*"));
  BOOST_TEST(VersionSet(Comparator()) == VersionSet::all());
  BOOST_TEST(VersionSet({1, 2, 3}) == set("1.2.3"));
  BOOST_TEST(VersionSet("1.2.3-rc+linux"_version) == set("1.2.3-rc"));
  BOOST_TEST(VersionSet({Operator::less, {2, 0, 0}}) == set("<2.0.0", with_prereleases));
  BOOST_TEST(VersionSet({Operator::less, "0.0.0-0"_version}).empty());
  BOOST_TEST(VersionSet({Operator::greater, {max_number, max_number, max_number}}).empty());
  static_assert(!std::is_convertible_v<Range, VersionSet>);
  static_assert(!std::is_convertible_v<Version, VersionSet>);
  static_assert(!std::is_convertible_v<Comparator, VersionSet>);
}

BOOST_AUTO_TEST_CASE(equal_members_are_one_key) {
  const std::unordered_set<VersionSet> keys = {set("1.0.0-a.1"), set("1.0.0-a.01", loose),
                                               set("1.0.0-a.1", with_prereleases),
                                               VersionSet(*parse("1.0.0-a.001+b", loose))};
  BOOST_TEST(keys.size() == 1U);
}

BOOST_AUTO_TEST_CASE(texts_for_people) {
  BOOST_TEST(shown(VersionSet()) == "no version");
  BOOST_TEST(shown(VersionSet::all()) == "any version");
  BOOST_TEST(shown(set("^1.2.3")) == "^1.2.3");
  BOOST_TEST(shown(~set("^1.2.3")) == "not ^1.2.3");
  BOOST_TEST(shown(~set("1.2.3")) == "not 1.2.3");
  BOOST_TEST(shown(~set("^1 || ^3.0.0-rc")) == "not (^1.0.0 || ^3.0.0-rc)");
  BOOST_TEST(shown(set("^1.2.3", with_prereleases)) == "^1.2.3, including prereleases");
  BOOST_TEST(shown(set("^1.2.3", with_prereleases) - set("*")) == "the prereleases in ^1.2.4-0");
  BOOST_TEST(shown(set("1.x", with_prereleases) | set("^3")) ==
             "^1.0.0 || ^3.0.0, and the prereleases in 1.x");
}

BOOST_AUTO_TEST_CASE(back_to_a_range) {
  BOOST_TEST(back(VersionSet()) == "<0.0.0-0");
  BOOST_TEST(back(VersionSet::all()) == "-p *");
  BOOST_TEST(back(set("1.2.3", with_prereleases)) == "1.2.3");
  BOOST_TEST(back(~set("1.2.3")) == "-p <1.2.3 || >1.2.3");
  BOOST_TEST(back(set(">=1.0.0 <=1.0.500", with_prereleases)) == "-p >=1.0.0 <=1.0.500");
  BOOST_TEST(back(~set("^1.2.3")) == "none");
  BOOST_TEST(back(set("^1", with_prereleases) | set("^3")) == "none");
}

BOOST_AUTO_TEST_CASE(a_range_lists_patch_numbers_where_it_must) {
  BOOST_TEST(back(~set("1.2.3 - 1.2.5")) ==
             "-p <1.2.3 || >1.2.3 <1.2.4 || >1.2.4 <1.2.5 || >1.2.5");
  BOOST_TEST(back(set(">1.0.0 <=1.0.2", with_prereleases) | set("^3")) ==
             ">=1.0.1-0 <1.0.3 || >=1.0.2-0 <1.0.2 || ^3.0.0");
  BOOST_TEST((~set("1.2.0 - 1.2.65000")).to_range().value().sets().size() == 65002U);
  BOOST_TEST(back(~set("1.2.0 - 1.2.66000")) == "none");

  const std::string most = shown(max_number);
  const Texts across_carries = {"1.2." + most + " - 1.3.1", "1." + most + '.' + most + " - 2.0.1",
                                ">=" + most + '.' + most + '.' + shown(max_number - 2)};
  for (const std::string& few : across_carries) {
    BOOST_TEST((~set(few)).to_range().value().sets().size() >= 3U, few);
    BOOST_TEST(broken_by_showing(~set(few)) == "", few);
  }
  BOOST_TEST(back(~set("1.2." + most + " - 1.4.1")) == "none");
}

BOOST_AUTO_TEST_CASE(prereleases_at_the_limit_of_length) {
  for (const char letter : {'a', 'z', '9'}) {
    const std::string longest = "1.0.0-" + std::string(max_version_length - 6, letter);
    const Range above = range('>' + longest);
    const std::vector<Version> probes = probes_around({above});
    const Modelled alone = Modelled::from(Comparator(Operator::equal, version(longest)), probes);
    BOOST_TEST(broken_by_sets(alone, Modelled::from(above, probes), probes) == "");
    BOOST_TEST(broken_by_showing(~alone.set) == "");
  }
}

/// Kept inside, shared, with a long text, and with many intervals.
Texts short_and_long_ranges() {
  const std::string letters(100, 'a');
  return {"<0.0.0-0", "^1.2.3", "^1.2.3-rc", ">=1.0.0-" + letters + " <1.0.0-b",
          "1 || 3 || 5 || 7 || 9 || 11 || 13 || 15.0.0-" + letters};
}

BOOST_AUTO_TEST_CASE(a_set_outlives_what_it_was_made_from) {
  for (const std::string& text : short_and_long_ranges()) {
    auto source = std::make_unique<Range>(range(text));
    auto first = std::make_unique<VersionSet>(*source);
    *source = range("^9.9.9-" + std::string(200, 'z'));
    const VersionSet rest = ~*first;
    first.reset();
    BOOST_TEST(back(~rest) == normalize(range(text)));
  }
}

/// Whatever members it has, all its answers agree on them.
void check_is_valid(const VersionSet& one, const std::string& text) {
  const std::vector<Version> probes = probes_around({range(text)});
  const Modelled modelled{one, Modelled::members_of(one, probes)};
  BOOST_TEST(broken_by_sets(modelled, Modelled::from(range(text), probes), probes) == "", text);
  BOOST_TEST(broken_by_showing(one) == "", text);
}

// NOLINTBEGIN(bugprone-use-after-move, clang-analyzer-cplusplus.Move)
BOOST_AUTO_TEST_CASE(a_set_is_valid_after_a_move) {
  for (const std::string& text : short_and_long_ranges()) {
    VersionSet source = set(text);
    VersionSet built = std::move(source);
    check_is_valid(source, text);
    for (const std::string& old : short_and_long_ranges()) {
      VersionSet assigned = set(old);
      assigned = std::move(built);
      check_is_valid(built, text);
      BOOST_TEST(assigned == set(text));
      built = assigned;
    }
  }
}
// NOLINTEND(bugprone-use-after-move, clang-analyzer-cplusplus.Move)

BOOST_AUTO_TEST_CASE(assigning_a_set_to_itself_changes_nothing) {
  for (const std::string& text : short_and_long_ranges()) {
    VersionSet one = set(text);
    VersionSet& same = one;
    one = same;
    BOOST_TEST(one == set(text));
    one = std::move(same);
    BOOST_TEST(one == set(text));
  }
}

BOOST_AUTO_TEST_CASE(calls_on_ranges_are_not_ambiguous) {
  const Range caret = range("^1");
  const VersionIndex index({"1.0.0"_version, "2.0.0-rc"_version});
  BOOST_TEST(subset(caret, {}));
  BOOST_TEST(intersects({}, caret));
  BOOST_TEST(subset({caret}, {caret}));
  BOOST_TEST(intersects({Operator::less, {2, 0, 0}}, {Operator::greater, {1, 0, 0}}));
  BOOST_TEST(shown(index.max_satisfying({})) == "1.0.0");
  BOOST_TEST(shown(std::invoke(&VersionIndex::min_satisfying, index, caret)) == "1.0.0");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

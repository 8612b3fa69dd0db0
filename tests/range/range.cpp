#include <unordered_set>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(range_range)

BOOST_AUTO_TEST_CASE(sets_can_be_inspected) {
  const std::vector<ComparatorSet> sets = range("^1.2.3 || 3.0.0").sets();
  BOOST_TEST(shown(sets) == "[[>=1.2.3, <2.0.0-0], [3.0.0]]");
  BOOST_TEST((sets[0][1].op() == Operator::less));
  BOOST_TEST(sets[0][1].version() == version("2.0.0-0"));
  BOOST_TEST(shown(to_comparators("*")) == "[[]]");
  BOOST_TEST(Range() == range("x"));
}

#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000)
BOOST_AUTO_TEST_CASE(values_go_through_std_format) {
  const Range caret = range("^1.2");
  BOOST_TEST(std::format("[{:>10}] {} {:.2}", "1.2.3-rc"_version, caret, caret.sets()[0][1]) ==
             "[  1.2.3-rc] >=1.2.0 <2.0.0-0 <2");
}
#endif

BOOST_AUTO_TEST_CASE(comparators_show_as_typed_whichever_bounds_they_are) {
  for (const char* text : {"<2.0.0", ">1.0.0", "<2.0.0 >1.0.0", ">1.0.0 >=1.1.0 <3.0.0 <=2.0.0",
                           ">1.0.0 1.5.0-a <2.0.0-b||<1.0.0-c"}) {
    range(text);  // The second parse knows the shape.
    BOOST_TEST(range(text).to_string() == text);
  }
}

BOOST_AUTO_TEST_CASE(a_prerelease_matches_only_beside_a_comparator_with_its_numbers) {
  const Range open = range(">=1.0.0-a");
  for (int patch = 0; patch < 130; ++patch) {
    BOOST_TEST(open.contains(version("1.0." + shown(patch) + "-b")) == (patch == 0), patch);
  }
}

BOOST_AUTO_TEST_CASE(prereleases_of_any_length_match_as_their_versions_compare) {
  Texts versions = {"1.0.0-0", "1.0.0-9", "1.0.0-10", "1.0.0-a.1"};
  for (const std::size_t length : {1U, 15U, 16U, 17U, 127U, 128U, 200U, 250U}) {
    versions.push_back("1.0.0-" + std::string(length, 'a'));
  }
  for (const std::string op : {"<", "<=", "=", ">=", ">"}) {
    for (const std::string& bound : versions) {
      const std::string text = ("0.1.0-before || " + op).append(bound);
      // The first is from the builder, the second from a flat plan, and the third from a set.
      for (const Range& parsed :
           {range(text), range(text), union_of(range(text), range(text)).value()}) {
        for (const std::string& asked : versions) {
          BOOST_TEST(parsed.contains(version(asked)) == *cmp(asked, op, bound),
                     text << ' ' << asked);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(comparators) {
  BOOST_TEST(Comparator::parse(">= 1.2.3")->contains(version("2.0.0-rc")));
  BOOST_TEST(!Comparator::parse(">1.2.3")->contains(version("1.2.3+b")));
  BOOST_TEST(shown(Comparator::parse("^1.2.3")) == "0: '^1.2.3' is more than one comparator");
}

BOOST_AUTO_TEST_CASE(an_invalid_comparator_gets_the_error_of_a_range) {
  BOOST_TEST(shown(Comparator::parse(">=")) == "2: expected a version after '>=', found the end");
}

BOOST_AUTO_TEST_CASE(include_prerelease_lowers_open_bounds) {
  BOOST_TEST(shown(range("1.x", with_prereleases)) == ">=1.0.0-0 <2.0.0-0");
  BOOST_TEST(shown(range("^1.2.3", with_prereleases)) == ">=1.2.3 <2.0.0-0");
  BOOST_TEST(shown(range("1.2.3 - 2.3.4", with_prereleases)) == ">=1.2.3-0 <2.3.5-0");
  BOOST_TEST(satisfies("1.5.0-rc", "^1.2.3", with_prereleases));
  BOOST_TEST(!satisfies("2.0.0-rc", "^1.2.3", with_prereleases));
}

BOOST_AUTO_TEST_CASE(edition_5_folds_nothing) {
  BOOST_TEST(satisfies("1.0.0-rc", "* || 1.0.0-rc", edition5));
  BOOST_TEST(!satisfies("1.0.0-rc", "* || 1.0.0-rc"));
  BOOST_TEST(shown(range("1.x.3", edition5)) == ">=1.0.0 <2.0.0");
}

BOOST_AUTO_TEST_CASE(satisfies_is_false_for_bad_input) {
  BOOST_TEST(!satisfies("1.2", "*"));
  BOOST_TEST(!satisfies("1.2.3", "latest"));
}

BOOST_AUTO_TEST_CASE(best_of_a_list) {
  const Texts versions = {"v1.2.0", "junk", "1.10.0", "1.11.0-rc", "2.0.0"};
  BOOST_TEST(shown(max_satisfying(versions, "^1")) == "1.10.0");
  BOOST_TEST(shown(min_satisfying(versions, "^1")) == "v1.2.0");
  BOOST_TEST(shown(max_satisfying(versions, "^3")) == "none");
  BOOST_TEST(!max_satisfying(versions, "^"));
}

BOOST_AUTO_TEST_CASE(equal_ranges_hash_alike) {
  const std::unordered_set<Range> set = {range("~1"), range("1.x"), range("2.x"),
                                         range("2.x", loose)};
  BOOST_TEST(set.size() == 3U);
}

BOOST_AUTO_TEST_CASE(every_option_but_rtl_tells_ranges_apart) {
  for (const char* text : {"*", "^1.2.3-rc", "1 || 2"}) {
    for (const Options options : {Options{}, loose, with_prereleases, edition5}) {
      Options with_rtl = options;
      with_rtl.rtl = true;
      const Range a = range(text, options);
      const Range b = range(text, with_rtl);
      BOOST_TEST((a == b && b == a && std::hash<Range>()(a) == std::hash<Range>()(b)));
      BOOST_TEST(union_of(a, b).value() == union_of(b, a).value());
      BOOST_TEST((b == range(text)) == (options == Options{}));
      BOOST_TEST((b.options() == with_rtl));
    }
  }
}

BOOST_AUTO_TEST_CASE(hashes_are_equal_just_when_the_ranges_are) {
  const Texts texts = {"^1.2.3",      ">=1.2.3 <2.0.0-0", "^1.2.3+b",     "^1.2.3-0",
                       "^1.2.3-rc.1", "^v1.2.3-rc.1+b",   "^1.2.3-rc.2",  ">1.2.3",
                       ">=1.2.3",     ">=1.2.4",          ">=1.3.3",      ">=2.2.3",
                       "<=1.2",       "<1.3.0-0",         "1.0.0-a || 2", "2 || 1.0.0-a"};
  const std::hash<Range> hash;
  for (const std::string& a : texts) {
    for (const std::string& b : texts) {
      BOOST_TEST((hash(range(a)) == hash(range(b))) == (range(a) == range(b)), a << " and " << b);
    }
  }
}

BOOST_AUTO_TEST_CASE(print_then_parse_is_the_identity) {
  Generator generator(7);
  for (int i = 0; i < 3000; ++i) {
    const Options options = generator.options();
    const Range parsed = range(generator.range(), options);
    BOOST_TEST(range(parsed.to_string(), options) == parsed);
  }
}

BOOST_AUTO_TEST_CASE(releases_of_any_size_match_as_their_comparators_say) {
  Generator generator(8);
  for (int i = 0; i < 5000; ++i) {
    const std::string op = generator.one_of({"<", "<=", "", ">=", ">"});
    const Range parsed = range(op + generator.version());
    const Version release = *truncate(generator.version(), Level::patch);
    BOOST_TEST(parsed.contains(release) == parsed.sets()[0][0].contains(release),
               parsed << ' ' << release);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

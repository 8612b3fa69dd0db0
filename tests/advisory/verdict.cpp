#include <algorithm>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(advisory_verdict)

using Kind = AdvisoryVerdict::Kind;

std::vector<Advisory> read_all(const Texts& lines) {
  std::vector<Advisory> advisories;
  for (const std::string& line : lines) {
    advisories.push_back(*read_advisory(line));
  }
  return advisories;
}

BOOST_AUTO_TEST_CASE(no_advisories_affect_nothing) {
  BOOST_TEST((verdict_on(Version(), {}).kind == Kind::not_affected));
  BOOST_TEST((verdict_on(Range(), {}).kind == Kind::not_affected));
}

BOOST_AUTO_TEST_CASE(a_declared_range_keeps_the_prerelease_rule) {
  const auto advisories = read_all({">=3.4.0-rc.1 <3.4.0"});
  BOOST_TEST((verdict_on(range("^3.1.0"), advisories).kind == Kind::not_affected));
  BOOST_TEST(shown(verdict_on(range("^3.4.0-beta"), advisories).version) == "3.4.0-rc.1");
  BOOST_TEST(shown(verdict_on(range("^3.1.0", with_prereleases), advisories).version) ==
             "3.4.0-rc.1");
}

BOOST_AUTO_TEST_CASE(an_unknown_verdict_names_the_advisories_in_doubt) {
  const auto advisories = read_all({"<1.0.0", "[2,1]", ">1.2"});
  BOOST_TEST(shown(verdict_on(version("1.2.5"), advisories).advisories) == "[1, 2]");
  BOOST_TEST(shown(verdict_on(version("1.1.0"), advisories).advisories) == "[1]");
}

BOOST_AUTO_TEST_CASE(an_upgrade_that_another_reading_covers_is_not_clear) {
  const AdvisoryVerdict verdict = verdict_on(version("1.4.0"), read_all({"<1.4.5", ">1.4"}));
  BOOST_TEST((shown(verdict.upgrade) == "1.4.5" && !verdict.is_upgrade_clear));
}

/// In order: each bound that `Generator::range` can give, and the versions right after it.
std::vector<Version> near_the_bounds() {
  std::vector<Version> versions;
  for (std::uint64_t i = 0; i < 64; ++i) {
    for (const char* tail : {"-0", "-0.0", "-a", "-a.0", "-a.0.0", "-b", "-b.0", ""}) {
      versions.push_back(version(Version(i / 16, i / 4 % 4, i % 4).to_string() + tail));
    }
  }
  return versions;
}

std::vector<Advisory> some_advisories(Generator& generator) {
  const auto bound = [&] {
    return generator.one_of(
        {"0.1.0", "1.0.0-a", "1.0.0", "1.0.1-0", "1.0.1", "1.1", "1.2.0", "2", "2.1.1"});
  };
  std::vector<Advisory> advisories;
  for (std::size_t count = generator.below(4) + 1; count > 0; --count) {
    std::string text = generator.one_of({">=", ">=", ">", "<", "=", "~"});
    text += bound();
    if (text[0] == '>' && generator.below(4) > 0) {
      text += generator.one_of({" <", " <", " <=", ", < ", " || <"});
      text += bound();
    }
    advisories.insert(advisories.end(), generator.below(5) == 0 ? 2 : 1, *read_advisory(text));
  }
  return advisories;
}

BOOST_AUTO_TEST_CASE(a_range_gets_the_worst_verdict_of_its_versions) {
  const std::vector<Version> versions = near_the_bounds();
  Generator generator(41);
  std::array<int, 3> counts{};
  for (int i = 0; i < 1500; ++i) {
    const std::vector<Advisory> advisories = some_advisories(generator);
    const Range declared = range(generator.range(), {.include_prerelease = i % 8 == 0});
    AdvisoryVerdict worst{Kind::not_affected};
    // A doubt holds for every range, even for an empty one.
    for (const Advisory& one : advisories) {
      worst.kind = one.doubts.empty() ? worst.kind : Kind::unknown;
    }
    for (auto one = versions.begin(); one != versions.end() && worst.kind != Kind::affected;
         ++one) {
      if (declared.contains(*one)) {
        const AdvisoryVerdict its = verdict_on(*one, advisories);
        worst = its.kind == Kind::not_affected ? worst : its;
      }
    }
    const AdvisoryVerdict verdict = verdict_on(declared, advisories);
    BOOST_TEST_REQUIRE((verdict.kind == worst.kind && verdict.version == worst.version &&
                        verdict.fix == worst.fix),
                       i << ": " << declared);
    ++counts.at(static_cast<std::size_t>(verdict.kind));
  }
  BOOST_TEST(*std::min_element(counts.begin(), counts.end()) > 100);
}

BOOST_AUTO_TEST_CASE(the_upgrade_is_the_least_later_fix_that_nothing_covers) {
  Generator generator(42);
  int beyond_the_fix = 0;
  for (int i = 0; i < 1500; ++i) {
    const std::vector<Advisory> advisories = some_advisories(generator);
    const Version asked =
        version(generator.one_of({"0.0.1", "0.1.0", "1.0.0-a", "1.0.0", "1.1.1"}));
    const auto is_covered = [&](const Version& one) {
      return std::any_of(advisories.begin(), advisories.end(),
                         [&](const Advisory& its) { return its.range.contains(one); });
    };
    std::optional<Version> least;
    for (const Advisory& advisory : advisories) {
      for (const Version& fix : advisory.fixes) {
        least = is_covered(asked) && fix > asked && !is_covered(fix) && (!least || fix < least)
                    ? fix
                    : least;
      }
    }
    const AdvisoryVerdict verdict = verdict_on(asked, advisories);
    BOOST_TEST_REQUIRE((verdict.kind == Kind::affected) == is_covered(asked), i);
    BOOST_TEST_REQUIRE(shown(verdict.upgrade) == shown(least), i);
    BOOST_TEST_REQUIRE(verdict.is_upgrade_clear ==
                           (least && verdict_on(*least, advisories).kind == Kind::not_affected),
                       i);
    BOOST_TEST_REQUIRE(
        verdict.fix_affected_by.has_value() == (verdict.fix && is_covered(*verdict.fix)), i);
    beyond_the_fix += least && verdict.fix_affected_by ? 1 : 0;
  }
  BOOST_TEST(beyond_the_fix > 10);
}

/// `describe` reads every part of a value, so that a sanitizer sees a broken one.
template <class T, class Describe>
void check_moves(const T& original, Describe describe) {
  T source = original;
  T target = std::move(source);
  BOOST_TEST(describe(target) == describe(original));
  BOOST_TEST(describe(T(source)) == describe(source));  // NOLINT(*-use-after-move, *.Move)
  T& same = target;
  target = same;
  BOOST_TEST(describe(target) == describe(original));
  target = std::move(same);
  BOOST_TEST(describe(T(target)) == describe(target));
  source = original;
  BOOST_TEST(describe(source) == describe(original));
}

BOOST_AUTO_TEST_CASE(values_stay_valid_after_a_move_and_after_assignment_to_themselves) {
  const std::string long_one = "1.0.0-" + std::string(100, 'a');
  const std::string long_bounds = ">=" + long_one + " <" + long_one + 'b';
  for (const std::string& text : Texts{"<1.2", "1 || 3 || 5 || 7 || 9 || >2 <1", long_bounds}) {
    const Advisory advisory = *read_advisory(text);
    check_moves(advisory, [&](const Advisory& one) {
      BOOST_TEST(one.range.contains(version(long_one)) ==
                 range(shown(one.range), one.range.options()).contains(version(long_one)));
      return shown(one.range) + shown(one.fixes) + shown(one.doubts) + shown(one.other_reading);
    });
    check_moves(verdict_on(version(long_one), {advisory}), [](const AdvisoryVerdict& one) {
      const Bounds around = one.interval.value_or(Bounds());
      return shown(one.advisories) + shown(one.version) + shown(around.lower) +
             shown(around.upper) + shown(one.fix) + shown(one.upgrade);
    });
    check_moves(to_osv(advisory.range),
                [](const OsvAffected& one) { return shown(from_osv(one)); });
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

#include <algorithm>
#include <map>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_properties)

// Every operation is held to plain membership. The universe has each bound that the generator can
// make and the version after it, so two different sets differ inside it.

using Members = std::vector<bool>;

const std::vector<Version>& universe() {
  static const std::vector<Version> all = [] {
    std::vector<Version> versions;
    for (int code = 0; code < 64; ++code) {
      const std::string numbers =
          shown(code / 16) + '.' + shown(code / 4 % 4) + '.' + shown(code % 4);
      for (const char* tail : {"-0", "-0.0", "-a", "-a.0", "-a.0.0", "-b", "-b.0", ""}) {
        versions.push_back(version(numbers + tail));
      }
    }
    return versions;
  }();
  return all;
}

Members members_of(const Range& one) {
  Members members;
  for (const Version& candidate : universe()) {
    members.push_back(one.contains(candidate));
  }
  return members;
}

template <class Keep>
Members combined(const Members& a, const Members& b, Keep keep) {
  Members members(a.size());
  std::transform(a.begin(), a.end(), b.begin(), members.begin(), keep);
  return members;
}

std::optional<Version> least_of(const Members& members) {
  const auto at =
      static_cast<std::size_t>(std::find(members.begin(), members.end(), true) - members.begin());
  return at < members.size() ? std::optional(universe()[at]) : std::nullopt;
}

template <class Check>
void for_many_pairs(unsigned seed, Check check) {
  Generator generator(seed);
  for (int i = 0; i < 1500; ++i) {
    const Options options = generator.options();
    const std::string a = generator.range();
    const std::string b = generator.range();
    BOOST_TEST_CONTEXT(a << " and " << b << " prereleases=" << options.include_prerelease
                         << " edition=" << static_cast<int>(options.edition)) {
      check(range(a, options), range(b, options));
    }
  }
}

BOOST_AUTO_TEST_CASE(questions_and_their_witnesses) {
  for_many_pairs(11, [](const Range& a, const Range& b) {
    const Members in_a = members_of(a);
    const Members in_b = members_of(b);
    const auto in_both = least_of(combined(in_a, in_b, std::logical_and()));
    const auto in_a_alone = least_of(combined(in_a, in_b, std::greater()));
    const auto in_one = least_of(combined(in_a, in_b, std::not_equal_to()));
    BOOST_TEST(intersects(a, b) == in_both.has_value());
    BOOST_TEST(subset(a, b) == !in_a_alone);
    BOOST_TEST(equivalent(a, b) == !in_one);
    BOOST_TEST(is_empty(a) == !least_of(in_a));
    BOOST_TEST(shown(intersects_witness(a, b)) == shown(in_both));
    BOOST_TEST(shown(subset_witness(a, b)) == shown(in_a_alone));
    BOOST_TEST(shown(equivalent_witness(a, b)) == shown(in_one));
    BOOST_TEST(shown(min_version(a)) == shown(least_of(in_a)));
  });
}

BOOST_AUTO_TEST_CASE(operations_print_exactly_their_set) {
  for_many_pairs(12, [](const Range& a, const Range& b) {
    const auto read_back = [&](const Result<Range>& result) {
      return members_of(range(normalize(*result), a.options()));
    };
    const Members in_a = members_of(a);
    const Members in_b = members_of(b);
    BOOST_TEST((read_back(a) == in_a));
    BOOST_TEST((read_back(intersection(a, b)) == combined(in_a, in_b, std::logical_and())));
    BOOST_TEST((read_back(union_of(a, b)) == combined(in_a, in_b, std::logical_or())));
    BOOST_TEST((read_back(difference(a, b)) == combined(in_a, in_b, std::greater())));
  });
}

BOOST_AUTO_TEST_CASE(an_operation_gives_the_range_that_its_text_reads_as) {
  Generator generator(16);
  for (int i = 0; i < 6000; ++i) {
    const Options options = generator.options();
    const Range a = range(i % 3 == 0 ? generator.wide_range() : generator.range(), options);
    const Range b = range(i % 3 == 0 ? generator.wide_range() : generator.range(), options);
    for (const Range& result : {*intersection(a, b), *union_of(a, b), *difference(a, b)}) {
      BOOST_TEST_REQUIRE(result == range(normalize(result), options),
                         a << " and " << b << " give " << result);
    }
  }
}

/// As the specification words it, with none of the library's shortcuts.
bool plainly_contains(const Range& one, const Version& asked) {
  const std::vector<ComparatorSet> sets = one.sets();
  return std::any_of(sets.begin(), sets.end(), [&](const ComparatorSet& set) {
    const auto passes = [&](const Comparator& comparator) { return comparator.contains(asked); };
    const auto names = [&](const Comparator& comparator) {
      return comparator.version().is_prerelease() &&
             *truncate(comparator.version(), Level::patch) == *truncate(asked, Level::patch);
    };
    return std::all_of(set.begin(), set.end(), passes) &&
           (!asked.is_prerelease() || one.options().include_prerelease ||
            std::any_of(set.begin(), set.end(), names));
  });
}

/// Each bound of the ranges, and the versions on both sides of it. After the greatest number, the
/// next version has a zero there.
std::vector<Version> around_bounds(const Range& a, const Range& b) {
  std::vector<Version> probes = {version("0.0.0-0"), version("0.0.0")};
  for (const Range* one : {&a, &b}) {
    for (const ComparatorSet& set : one->sets()) {
      for (const Comparator& bound : set) {
        const auto [x, y, z] = bound.version().numbers();
        for (const Version& near : {Version(x, y, z - 1), Version(x, y, z), Version(x, y, z + 1),
                                    Version(x, y + 1, 0), Version(x + 1, 0, 0)}) {
          probes.insert(probes.end(), {near, version(near.to_string() + "-0")});
        }
        probes.push_back(bound.version());
        if (bound.version().is_prerelease()) {
          probes.push_back(version(bound.version().to_string() + ".0"));
        }
      }
    }
  }
  return probes;
}

template <class Check>
void for_many_large_pairs(unsigned seed, Check check) {
  Generator generator(seed);
  for (int i = 0; i < 1000; ++i) {
    const Options options = generator.options();
    const Range a = range(generator.wide_range(), options);
    const Range b = range(generator.wide_range(), options);
    BOOST_TEST_CONTEXT(a << " and " << b << " prereleases=" << options.include_prerelease) {
      check(a, b);
    }
  }
}

BOOST_AUTO_TEST_CASE(operations_are_exact_for_numbers_of_any_size) {
  for_many_large_pairs(17, [](const Range& a, const Range& b) {
    const Range both = *intersection(a, b);
    const Range either = *union_of(a, b);
    const Range rest = *difference(a, b);
    std::vector<Version> wrong = around_bounds(a, b);
    std::erase_if(wrong, [&](const Version& probe) {
      const bool in_a = plainly_contains(a, probe);
      const bool in_b = plainly_contains(b, probe);
      return a.contains(probe) == in_a && both.contains(probe) == (in_a && in_b) &&
             either.contains(probe) == (in_a || in_b) && rest.contains(probe) == (in_a && !in_b);
    });
    BOOST_TEST(shown(wrong) == "[]");
  });
}

BOOST_AUTO_TEST_CASE(questions_are_exact_for_numbers_of_any_size) {
  for_many_large_pairs(19, [](const Range& a, const Range& b) {
    std::optional<Version> in_both;
    std::optional<Version> in_a_alone;
    for (const Version& probe : rsort(around_bounds(a, b))) {
      if (plainly_contains(a, probe)) {
        (plainly_contains(b, probe) ? in_both : in_a_alone) = probe;
      }
    }
    BOOST_TEST(intersects(a, b) == in_both.has_value());
    BOOST_TEST(subset(a, b) == !in_a_alone);
    BOOST_TEST(shown(intersects_witness(a, b)) == shown(in_both));
    BOOST_TEST(shown(subset_witness(a, b)) == shown(in_a_alone));
  });
}

BOOST_AUTO_TEST_CASE(equal_sets_print_equal_text) {
  std::map<std::tuple<Members, bool, Edition>, std::string> texts;
  int repeats = 0;
  for_many_pairs(13, [&](const Range& a, const Range& b) {
    for (const Range& one :
         {a, *intersection(a, b), *union_of(*difference(a, b), *intersection(a, b))}) {
      const auto [known, is_new] = texts.emplace(
          std::tuple(members_of(one), a.options().include_prerelease, a.options().edition),
          normalize(one));
      BOOST_TEST(known->second == normalize(one));
      repeats += is_new ? 0 : 1;
    }
  });
  BOOST_TEST(repeats > 2000);
}

BOOST_AUTO_TEST_CASE(many_ranges_at_once_and_the_few_that_conflict) {
  Generator generator(18);
  int conflicts = 0;
  for (int i = 0; i < 1000; ++i) {
    const Options options = generator.options();
    std::vector<Range> ranges = {range(generator.range(), options)};
    Range all = ranges[0];
    Range any = ranges[0];
    for (std::size_t more = generator.below(7); more > 0; --more) {
      all = *intersection(all, ranges.emplace_back(range(generator.range(), options)));
      any = *union_of(any, ranges.back());
    }
    BOOST_TEST(equivalent(*intersection_of_all(ranges), all));
    BOOST_TEST(equivalent(*union_of_all(ranges), any));
    std::vector<Range> few;
    for (const std::size_t index : conflict_among(ranges)) {
      few.push_back(ranges.at(index));
    }
    BOOST_TEST(is_empty(*intersection_of_all(few)) == is_empty(all));
    for (auto one = few.begin(); one != few.end(); ++one) {
      std::vector<Range> others(few.begin(), one);
      others.insert(others.end(), one + 1, few.end());
      BOOST_TEST(!is_empty(*intersection_of_all(others)));
    }
    conflicts += few.size() > 1 ? 1 : 0;
  }
  BOOST_TEST(conflicts > 100);
  BOOST_TEST(shown(intersection_of_all({})) + shown(union_of_all({})) == "*<0.0.0-0");
  BOOST_TEST(!union_of_all({range("1"), range("1"), range("1", with_prereleases)}));
}

BOOST_AUTO_TEST_CASE(sides_and_bounds) {
  Generator generator(14);
  for_many_pairs(15, [&](const Range& a, const Range& /*b*/) {
    const Members members = members_of(a);
    const auto least = least_of(members);
    const std::optional<Bounds> both = bounds(a);
    BOOST_TEST_REQUIRE(both.has_value() == least.has_value());
    for (int i = 0; i < 8; ++i) {
      // Probes have numbers below 3, so that whatever lies above one shows in the universe.
      const std::size_t code = generator.below(27);
      const std::size_t at = (code / 9 * 16 + code / 3 % 3 * 4 + code % 3) * 8 + generator.below(8);
      const Version& probe = universe()[at];
      const bool none_from_here =
          std::find(members.begin() + static_cast<int>(at), members.end(), true) == members.end();
      BOOST_TEST(ltr(probe, a) == (least && probe < *least), probe);
      BOOST_TEST(gtr(probe, a) == (least && none_from_here), probe);
      if (both) {
        BOOST_TEST(both->lower.contains(probe) == (probe >= *least), probe);
        BOOST_TEST(both->upper.contains(probe) == !none_from_here, probe);
      }
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

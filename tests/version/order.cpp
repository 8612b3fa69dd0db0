#include <algorithm>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "version/parts.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(version_order)

BOOST_AUTO_TEST_CASE(precedence) {
  const Texts ascending = {"0.9.10",
                           "1.0.0-0",
                           "1.0.0-9",
                           "1.0.0-10",
                           "1.0.0-9007199254740992",
                           "1.0.0-9007199254740993",
                           "1.0.0-100000000000000000000",
                           "1.0.0--",
                           "1.0.0-0a",
                           "1.0.0-Z",
                           "1.0.0-a",
                           "1.0.0-a.0",
                           "1.0.0-a.b",
                           "1.0.0-a-",
                           "1.0.0",
                           "1.0.1",
                           "1.2.0",
                           "1.10.0",
                           "2.0.0"};
  for (std::size_t i = 0; i < ascending.size(); ++i) {
    for (std::size_t k = 0; k < ascending.size(); ++k) {
      BOOST_TEST_CONTEXT(ascending[i] << " and " << ascending[k]) {
        BOOST_TEST(*compare(ascending[i], ascending[k]) == (i > k) - (i < k));
        BOOST_TEST(*rcompare(ascending[i], ascending[k]) == (i < k) - (i > k));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(operators_by_name) {
  const auto row = [](const char* op) {
    std::string answers;
    for (const char* left : {"1.0.0", "v2.0.0+b", "3.0.0"}) {
      answers += *cmp(left, op, "2.0.0") ? 'y' : 'n';
    }
    return answers;
  };
  BOOST_TEST(row("<") + row("<=") + row(">") + row(">=") == "ynnyynnnynyy");
  BOOST_TEST(row("") + row("=") + row("==") + row("!=") == "nynnynnynyny");
  BOOST_TEST(row("===") + row("!==") == "nnnyyy");
  BOOST_TEST(shown(cmp("1.0.0", "<>", "1.0.0")) == "0: '<>' is not a comparison operator");
}

BOOST_AUTO_TEST_CASE(build_breaks_ties_only_when_asked) {
  BOOST_TEST(*compare("1.0.0+b", "1.0.0+a") == 0);
  BOOST_TEST(*compare_build("1.0.0+b.9", "1.0.0+b.10") == -1);
  BOOST_TEST(*compare_build("1.0.0+a", "1.0.0") == 1);
}

BOOST_AUTO_TEST_CASE(lists_of_identifiers_compare_as_their_first_unequal_identifiers) {
  const Texts identifiers = {"0",   "00", "1", "01", "10", "2",  "1a", "1-",
                             "10a", "-",  "a", "a-", "a1", "aa", "B"};
  std::vector<Texts> lists = {{}};
  for (const std::string& first : identifiers) {
    lists.push_back({first});
    for (const std::string& second : identifiers) {
      lists.push_back({first, second});
    }
  }
  const auto built = [](const Texts& list) {
    return version(list.empty() ? "1.0.0"
                                : "1.0.0+" + list[0] + (list.size() > 1 ? '.' + list[1] : ""));
  };
  for (const Texts& a : lists) {
    for (const Texts& b : lists) {
      const bool is_less = std::lexicographical_compare(
          a.begin(), a.end(), b.begin(), b.end(),
          [](const std::string& x, const std::string& y) { return compare_identifiers(x, y) < 0; });
      const std::weak_ordering order = compare_build(built(a), built(b));
      BOOST_TEST_REQUIRE((std::is_lt(order) == is_less &&
                          std::is_gt(compare_build(built(b), built(a))) == is_less),
                         built(a) << " and " << built(b));
    }
  }
}

BOOST_AUTO_TEST_CASE(ordering_is_total) {
  Generator generator(2);
  for (int i = 0; i < 5000; ++i) {
    const Version a = version(generator.version());
    const Version b = version(generator.version());
    const Version c = version(generator.version());
    BOOST_TEST_CONTEXT(a << ' ' << b << ' ' << c) {
      BOOST_TEST((a < b) + (a == b) + (b < a) == 1);
      BOOST_TEST((!(a <= b && b <= c) || a <= c));
      BOOST_TEST((a == b) == (*valid(a.to_string()) == *valid(b.to_string())));
    }
  }
}

BOOST_AUTO_TEST_CASE(ranks_sort_as_their_versions_do) {
  std::vector<Version> versions;
  const Texts numbers = {
      "0", "1", "4294967295", "4294967296", "9007199254740990", "9007199254740991"};
  for (std::size_t code = 0; code < std::size_t{6} * 6 * 6; ++code) {
    const std::string text =
        numbers[code / 36] + '.' + numbers[code / 6 % 6] + '.' + numbers[code % 6];
    versions.insert(versions.end(), {version(text + "-0"), version(text + "-a"), version(text)});
  }
  int wrong = 0;
  for (const Version& a : versions) {
    for (const Version& b : versions) {
      wrong += (detail::rank_of(a) < detail::rank_of(b)) == (a < b) ? 0 : 1;
    }
  }
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_CASE(sorting_is_a_stable_sort_by_compare_build) {
  Generator generator(3);
  for (std::size_t size = 0; size < 150; ++size) {
    Texts texts;
    while (texts.size() < size) {
      const std::string prefix = generator.one_of({"", "v"});
      texts.push_back(prefix + generator.version());
    }
    for (const int sign : {-1, 1}) {
      Texts expected = texts;
      std::stable_sort(expected.begin(), expected.end(),
                       [&](const auto& a, const auto& b) { return *compare_build(a, b) == sign; });
      BOOST_TEST(shown(sign < 0 ? semrange::sort(texts) : rsort(texts)) == shown(expected));
    }
  }
}

BOOST_AUTO_TEST_CASE(sorting_sees_every_bit_of_every_number) {
  const auto check = [](const std::vector<Version>& versions) {
    std::vector<Version> expected = versions;
    std::sort(expected.begin(), expected.end());
    BOOST_TEST(shown(semrange::sort(versions)) == shown(expected));
  };
  std::vector<Version> all;
  for (std::uint64_t bit = 1; bit <= max_number; bit *= 2) {
    const std::vector<Version> few = {{bit, 0, 0}, {0, bit, 0}, {0, 0, bit}, {}, {0, bit, 0}};
    check(few);
    all.insert(all.begin(), few.begin(), few.end());
    all.emplace_back(max_number - bit, max_number, max_number - bit);
  }
  check(all);
}

BOOST_AUTO_TEST_CASE(sorting_names_the_bad_text) {
  BOOST_TEST(shown(semrange::sort(Texts{"1.0.0", "two"})) ==
             "0: in 'two': expected a number, found 't'");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

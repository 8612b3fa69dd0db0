#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(api_simplify)

BOOST_AUTO_TEST_CASE(runs_of_the_list) {
  const Texts versions = {"1.0.0", "1.1.0", "1.2.0", "2.0.0", "3.0.0"};
  BOOST_TEST(shown(simplify_range(versions, "1.0.0 || 1.1.0 || 1.2.0")) == "<=1.2.0");
  BOOST_TEST(shown(simplify_range(versions, "1.1.0 || 1.2.0 || 2.0.0")) == "1.1.0 - 2.0.0");
  BOOST_TEST(shown(simplify_range(versions, "1.x")) == "1.x");
}

BOOST_AUTO_TEST_CASE(nothing_matches_before_or_after) {
  BOOST_TEST(shown(simplify_range({"1.0.0"}, "^5.0.0 || ^6.0.0")) == "<0.0.0-0");
  BOOST_TEST(shown(simplify_range({"1.0.0"}, "^5")) == "^5");
}

BOOST_AUTO_TEST_CASE(always_picks_the_same_versions) {
  Generator generator(22);
  for (int i = 0; i < 1500; ++i) {
    Texts versions;
    for (std::size_t count = generator.below(8); count > 0; --count) {
      versions.push_back(generator.version());
    }
    const Options options = generator.options();
    const std::string original = generator.range();
    const std::string simplified = *simplify_range(versions, original, options);
    BOOST_TEST(simplified.size() <= original.size());
    for (const std::string& one : versions) {
      BOOST_TEST(
          range(simplified, options).contains(version(one)) == satisfies(one, original, options),
          original << ' ' << one);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

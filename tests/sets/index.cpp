#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_index)

BOOST_AUTO_TEST_CASE(answers_as_a_scan_of_the_list_does) {
  Generator generator(21);
  for (std::size_t round = 0; round < 300; ++round) {
    std::vector<Version> versions;
    while (versions.size() < round % 50) {
      versions.push_back(version(generator.version()));
    }
    const VersionIndex index(versions);
    for (int i = 0; i < 10; ++i) {
      const Range asked =
          range(i % 3 == 0 ? generator.wide_range() : generator.range(), generator.options());
      std::vector<Version> expected = semrange::sort(versions);
      std::erase_if(expected, [&](const Version& one) { return !asked.contains(one); });
      BOOST_TEST_CONTEXT(asked << " on " << shown(versions)) {
        BOOST_TEST(shown(index.all_satisfying(asked)) == shown(expected));
        BOOST_TEST(shown(index.min_satisfying(asked)) ==
                   (expected.empty() ? "none" : shown(expected.front())));
        BOOST_TEST(shown(index.max_satisfying(asked)) ==
                   (expected.empty() ? "none" : shown(expected.back())));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

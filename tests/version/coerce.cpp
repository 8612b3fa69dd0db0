#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(version_coerce)

BOOST_AUTO_TEST_CASE(takes_the_first_or_the_last) {
  BOOST_TEST(shown(coerce("tool-7.1 (was 6.5.4)")) == "7.1.0");
  BOOST_TEST(shown(coerce("tool-7.1 (was 6.5.4)", {.rtl = true})) == "6.5.4");
  BOOST_TEST(shown(coerce("9.8.7.6.5", {.rtl = true})) == "7.6.5");
}

BOOST_AUTO_TEST_CASE(keeps_the_qualifier_when_asked) {
  BOOST_TEST(shown(coerce("at 2.1-rc.3+b5!")) == "2.1.0");
  BOOST_TEST(shown(coerce("at 2.1-rc.3+b5!", with_prereleases)) == "2.1.0-rc.3+b5");
}

BOOST_AUTO_TEST_CASE(errors) {
  BOOST_TEST(shown(coerce("none\a")) == "0: there is no version in 'none\\x07'");
  BOOST_TEST(shown(coerce("at 01.2")) == "3: a number may not have leading zeros");
  BOOST_TEST(shown(coerce("at 01.2", loose)) == "1.2.0");
}

BOOST_AUTO_TEST_CASE(limit) {
  const std::string longest = std::string(max_text_length - 1, ' ') + '1';
  BOOST_TEST(shown(coerce(longest)) == "1.0.0");
  BOOST_TEST(shown(coerce(longest + ' ')) ==
             "65536: a text to coerce may be at most 65536 bytes (64 KiB) long");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

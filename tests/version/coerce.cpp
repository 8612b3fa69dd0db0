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

BOOST_AUTO_TEST_CASE(a_prerelease_ends_before_a_number_with_a_leading_zero) {
  BOOST_TEST(shown(coerce("1.2.3-rc.01", with_prereleases)) == "1.2.3-rc");
  BOOST_TEST(shown(coerce("1.2.3-01", with_prereleases)) == "1.2.3");
}

BOOST_AUTO_TEST_CASE(build_metadata_may_have_leading_zeros) {
  BOOST_TEST(shown(coerce("1.2.3+007.01", with_prereleases)) == "1.2.3+007.01");
}

BOOST_AUTO_TEST_CASE(a_qualifier_ends_before_an_empty_identifier) {
  BOOST_TEST(shown(coerce("1.2.3-rc..1", with_prereleases)) == "1.2.3-rc");
  BOOST_TEST(shown(coerce("1.2.3+", with_prereleases)) == "1.2.3");
}

BOOST_AUTO_TEST_CASE(only_its_own_mark_starts_or_continues_a_qualifier) {
  BOOST_TEST(shown(coerce("1.2.3_rc", with_prereleases)) == "1.2.3");
  BOOST_TEST(shown(coerce("1.2.3-rc final", with_prereleases)) == "1.2.3-rc");
}

BOOST_AUTO_TEST_CASE(a_qualifier_may_end_the_text) {
  BOOST_TEST(shown(coerce(Exactly("1.2.3-rc").text(), with_prereleases)) == "1.2.3-rc");
}

BOOST_AUTO_TEST_CASE(a_run_of_over_sixteen_digits_is_not_a_number) {
  BOOST_TEST(shown(coerce("12345678901234567 2.1")) == "2.1.0");
  BOOST_TEST(shown(coerce("3.12345678901234567")) == "3.0.0");
}

BOOST_AUTO_TEST_CASE(a_text_without_a_number_is_an_error) {
  BOOST_TEST(shown(coerce("none\a")) == "0: there is no version in 'none\\x07'");
}

BOOST_AUTO_TEST_CASE(leading_zeros_need_the_loose_option) {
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

#include <unordered_set>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(version_parse)

BOOST_AUTO_TEST_CASE(parts) {
  const Version parsed = version(" v1.20.300-rc.1+sha.007\n");
  BOOST_TEST(parsed.major() == 1U);
  BOOST_TEST(parsed.minor() == 20U);
  BOOST_TEST(parsed.patch() == 300U);
  BOOST_TEST(parsed.prerelease() == "rc.1");
  BOOST_TEST(parsed.build() == "sha.007");
  BOOST_TEST(parsed.to_string() == "1.20.300-rc.1+sha.007");
}

BOOST_AUTO_TEST_CASE(functions_on_text) {
  BOOST_TEST(shown(valid("=1.2.3+b")) == "1.2.3");
  BOOST_TEST(shown(major("4.5.6")) + shown(minor("4.5.6")) + shown(patch("4.5.6")) == "456");
  BOOST_TEST(shown(prerelease("1.2.3")) == "[]");
  BOOST_TEST(shown(clean(" =v1.2.x")) == "7: expected a number, found 'x'");
  BOOST_TEST(shown(major("4.5")) == "3: expected '.' and another number, found the end");
}

BOOST_AUTO_TEST_CASE(loose_forms) {
  BOOST_TEST(shown(parse("01.02.03", loose)) == "1.2.3");
  BOOST_TEST(shown(parse("= v 1.2.3beta.01+007", loose)) == "1.2.3-beta.1+007");
  BOOST_TEST(shown(parse("1.2.3-", loose)) == "1.2.3--");
  BOOST_TEST(!parse("1.2.34.5", loose));
}

BOOST_AUTO_TEST_CASE(errors) {
  BOOST_TEST(shown(parse("")) == "0: expected a number, found the end");
  BOOST_TEST(shown(parse("1.02.3")) == "2: a number may not have leading zeros");
  BOOST_TEST(shown(parse("1.2.3-01")) == "6: a number may not have leading zeros");
  BOOST_TEST(shown(parse("1.2.3-a..b")) == "8: expected an identifier, found '.'");
  BOOST_TEST(shown(parse("1.2.3 4")) == "6: expected the end of the version, found '4'");
  BOOST_TEST(shown(parse(std::string("1.2.3\0", 6))) ==
             "5: expected the end of the version, found '\\x00'");
  BOOST_TEST(shown(parse("1.2.\xFF")) == "4: expected a number, found '\\xFF'");
  BOOST_CHECK_THROW(static_cast<void>(parse("x").value()), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(limits) {
  const std::string longest = "1.2.3-" + std::string(250, 'a');
  BOOST_TEST(version(longest).to_string() == longest);
  BOOST_TEST(shown(parse(longest + 'a')) == "256: a version may be at most 256 characters long");
  BOOST_TEST((parse("1.2.3" + std::string(251, 'a'), loose).error().kind == ErrorKind::too_long));
  BOOST_TEST(version("9007199254740991.0.0").major() == max_number);
  BOOST_TEST(shown(parse("0.9007199254740992.0")) ==
             "2: a number may be at most 9007199254740991 (2^53-1)");
  BOOST_TEST((parse("18446744073709551617.0.0").error().kind == ErrorKind::too_large));
}

BOOST_AUTO_TEST_CASE(print_then_parse_is_the_identity) {
  Generator generator(1);
  for (int i = 0; i < 5000; ++i) {
    const std::string text = generator.version();
    BOOST_TEST(version(text).to_string() == text);
  }
}

BOOST_AUTO_TEST_CASE(copies_and_moves_keep_long_qualifiers) {
  const std::string text = "1.2.3-" + std::string(40, 'a') + "+b";
  Version copy = version("2.0.0-" + std::string(30, 'z'));
  {
    const Version original = version(text);
    copy = original;
  }
  const Version moved = std::move(copy);
  BOOST_TEST(moved.to_string() == text);
}

BOOST_AUTO_TEST_CASE(hashing_ignores_build) {
  const std::unordered_set<Version> set = {version("1.0.0+a"), version("1.0.0+b"),
                                           version("1.0.0-a")};
  BOOST_TEST(set.size() == 2U);
}

BOOST_AUTO_TEST_CASE(literal) {
  static_assert("1.2.3-rc.1"_version < "1.2.3"_version);
  static_assert("1.2.3+b"_version.build() == "b");
  BOOST_TEST("v1.2.3-rc.1+a-long-piece-of-metadata"_version.to_string() ==
             "1.2.3-rc.1+a-long-piece-of-metadata");
}

BOOST_AUTO_TEST_CASE(from_numbers) {
  static_assert(Version(2, 5, 8) == "2.5.8"_version);
  BOOST_TEST(shown(Version(max_number + 1, 0, ~std::uint64_t{0})) ==
             "9007199254740991.0.9007199254740991");
  BOOST_TEST(range("^1.2").contains(
      {SEMRANGE_VERSION_MAJOR, SEMRANGE_VERSION_MINOR, SEMRANGE_VERSION_PATCH}));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

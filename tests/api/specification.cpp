#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(api_specification)

// Every example in node-semver 6's README. Edition 5 prints bounds as it does.

BOOST_AUTO_TEST_CASE(desugarings) {
  for (const auto& [text, meaning] :
       std::vector<std::pair<std::string, std::string>>{{"1.2.3 - 2.3.4", ">=1.2.3 <=2.3.4"},
                                                        {"1.2 - 2.3.4", ">=1.2.0 <=2.3.4"},
                                                        {"1.2.3 - 2.3", ">=1.2.3 <2.4.0"},
                                                        {"1.2.3 - 2", ">=1.2.3 <3.0.0"},
                                                        {"1.x", ">=1.0.0 <2.0.0"},
                                                        {"1.2.x", ">=1.2.0 <1.3.0"},
                                                        {"1", ">=1.0.0 <2.0.0"},
                                                        {"1.x.x", ">=1.0.0 <2.0.0"},
                                                        {"1.2", ">=1.2.0 <1.3.0"},
                                                        {"~1.2.3", ">=1.2.3 <1.3.0"},
                                                        {"~1.2", ">=1.2.0 <1.3.0"},
                                                        {"~1", ">=1.0.0 <2.0.0"},
                                                        {"~0.2.3", ">=0.2.3 <0.3.0"},
                                                        {"~0.2", ">=0.2.0 <0.3.0"},
                                                        {"~0", ">=0.0.0 <1.0.0"},
                                                        {"~1.2.3-beta.2", ">=1.2.3-beta.2 <1.3.0"},
                                                        {"^1.2.3", ">=1.2.3 <2.0.0"},
                                                        {"^0.2.3", ">=0.2.3 <0.3.0"},
                                                        {"^0.0.3", ">=0.0.3 <0.0.4"},
                                                        {"^1.2.3-beta.2", ">=1.2.3-beta.2 <2.0.0"},
                                                        {"^0.0.3-beta", ">=0.0.3-beta <0.0.4"},
                                                        {"^1.2.x", ">=1.2.0 <2.0.0"},
                                                        {"^0.0.x", ">=0.0.0 <0.1.0"},
                                                        {"^0.0", ">=0.0.0 <0.1.0"},
                                                        {"^1.x", ">=1.0.0 <2.0.0"},
                                                        {"^0.x", ">=0.0.0 <1.0.0"}}) {
    BOOST_TEST(shown(range(text, edition5)) == meaning);
    BOOST_TEST(equivalent(range(text), range(meaning)), text);
  }
  BOOST_TEST(range("*") == range(">=0.0.0"));
  BOOST_TEST(range("") == range("*"));
}

void check_matches(const char* text, const Texts& inside, const Texts& outside) {
  for (const std::string& one : inside) {
    BOOST_TEST(satisfies(one, text), one << " in " << text);
  }
  for (const std::string& one : outside) {
    BOOST_TEST(!range(text).contains(version(one)), one << " not in " << text);
  }
}

BOOST_AUTO_TEST_CASE(matches) {
  check_matches("1.x || >=2.5.0 || 5.0.0 - 7.2.3", {"1.2.3"}, {});
  check_matches(">=1.2.7", {"1.2.7", "1.2.8", "2.5.3", "1.3.9"}, {"1.2.6", "1.1.0"});
  check_matches(">=1.2.7 <1.3.0", {"1.2.7", "1.2.8", "1.2.99"}, {"1.2.6", "1.3.0", "1.1.0"});
  check_matches("1.2.7 || >=1.2.9 <2.0.0", {"1.2.7", "1.2.9", "1.4.6"}, {"1.2.8", "2.0.0"});
  check_matches(">1.2.3-alpha.3", {"1.2.3-alpha.7", "3.4.5"}, {"3.4.5-alpha.9"});
  check_matches("~1.2.3-beta.2", {"1.2.3-beta.4"}, {"1.2.4-beta.2"});
  check_matches("^1.2.3-beta.2", {"1.2.3-beta.4"}, {"1.2.4-beta.2"});
  check_matches("^0.0.3-beta", {"0.0.3-pr.2"}, {});
  check_matches("1.2 <1.2.9 || >2.0.0", {"2.0.1", "1.2.8"}, {"1.2.10"});
  BOOST_TEST(!*gtr("1.2.10", "1.2 <1.2.9 || >2.0.0"));
  BOOST_TEST(!*ltr("1.2.10", "1.2 <1.2.9 || >2.0.0"));
}

BOOST_AUTO_TEST_CASE(functions) {
  BOOST_TEST(shown(valid("1.2.3")) == "1.2.3");
  BOOST_TEST(!valid("a.b.c"));
  BOOST_TEST(!*gt("1.2.3", "9.8.7"));
  BOOST_TEST(*lt("1.2.3", "9.8.7"));
  BOOST_TEST(shown(min_version(">=1.0.0")) == "1.0.0");
  BOOST_TEST(shown(inc("1.2.3", Level::prerelease, {"beta"})) == "1.2.4-beta.0");
  BOOST_TEST(shown(inc("1.2.4-beta.0", Level::prerelease)) == "1.2.4-beta.1");
  BOOST_TEST(shown(prerelease("1.2.3-alpha.1")) == "[alpha, 1]");
}

BOOST_AUTO_TEST_CASE(coercion) {
  BOOST_TEST(shown(coerce("v2")) == "2.0.0");
  BOOST_TEST(shown(coerce("42.6.7.9.3-alpha")) == "42.6.7");
  BOOST_TEST(shown(coerce("4.6.3.9.2-alpha2")) == "4.6.3");
  BOOST_TEST(shown(coerce("v3.4 replaces v3.3.1")) == "3.4.0");
  BOOST_TEST(!coerce("version one"));
  BOOST_TEST(shown(coerce("10000000000000000.4.7.4")) == "4.7.4");
  BOOST_TEST(!coerce("9999999999999999.4.7.4"));
  BOOST_TEST(shown(coerce("1.2.3.4", {.rtl = true})) == "2.3.4");
  BOOST_TEST(shown(coerce("1.2.3/4", {.rtl = true})) == "4.0.0");
}

BOOST_AUTO_TEST_CASE(cleaning) {
  BOOST_TEST(shown(clean("  =v1.2.3   ")) == "1.2.3");
  for (const char* text : {" = v 2.1.5foo", " = v 2.1.5-foo"}) {
    BOOST_TEST(!clean(text));
    BOOST_TEST(shown(clean(text, loose)) == "2.1.5-foo");
  }
  for (const char* text : {"=v2.1.5", "  =v2.1.5", "      2.1.5   "}) {
    BOOST_TEST(shown(clean(text)) == "2.1.5");
  }
  BOOST_TEST(!clean("~1.0.0"));
}

BOOST_AUTO_TEST_CASE(cleaning_refuses_an_equals_sign_after_a_space) {
  BOOST_TEST(shown(clean("v =1.2.3")) == "2: expected a number, found '='");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

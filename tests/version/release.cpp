#include "helpers/common.hpp"
#include "helpers/tables.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(version_release)

BOOST_AUTO_TEST_CASE(each_level) {
  const auto row = [](const char* from) {
    Texts next;
    for (const char* level :
         {"major", "minor", "patch", "premajor", "preminor", "prepatch", "prerelease"}) {
      next.push_back(shown(inc(from, *parse_level(level))));
    }
    return shown(next);
  };
  BOOST_TEST(row("1.2.3+b") == "[2.0.0, 1.3.0, 1.2.4, 2.0.0-0, 1.3.0-0, 1.2.4-0, 1.2.4-0]");
  BOOST_TEST(row("1.2.0-a.9") == "[2.0.0, 1.2.0, 1.2.0, 2.0.0-0, 1.3.0-0, 1.2.1-0, 1.2.0-a.10]");
  BOOST_TEST(row("2.0.0-a") == "[2.0.0, 2.0.0, 2.0.0, 3.0.0-0, 2.1.0-0, 2.0.1-0, 2.0.0-a.0]");
  BOOST_TEST(shown(inc("1.3.0-rc.1", Level::major)) == "2.0.0");
  BOOST_TEST(shown(inc("1.2.3-rc.1", Level::release)) == "1.2.3");
}

BOOST_AUTO_TEST_CASE(identifier_and_base) {
  BOOST_TEST(shown(inc("1.2.3", Level::preminor, {"rc", Base::one})) == "1.3.0-rc.1");
  BOOST_TEST(shown(inc("1.2.3", Level::prerelease, {"rc", Base::none})) == "1.2.4-rc");
  BOOST_TEST(shown(inc("1.2.3-rc.4", Level::prerelease, {"rc"})) == "1.2.3-rc.5");
  BOOST_TEST(shown(inc("1.2.3-beta.4", Level::prerelease, {"rc"})) == "1.2.3-rc.0");
}

BOOST_AUTO_TEST_CASE(impossible_increments) {
  BOOST_TEST(shown(inc("1.2.3", Level::release)) == "0: 1.2.3 is not a prerelease");
  BOOST_TEST(shown(inc("1.2.3", Level::prepatch, {"a/b"})) ==
             "0: 'a/b' is not a valid prerelease identifier");
  BOOST_TEST(shown(inc("1.2.3-rc", Level::prerelease, {"rc", Base::none})) ==
             "0: the prerelease is 'rc' already");
  BOOST_TEST(!parse_level("pre"));
}

BOOST_AUTO_TEST_CASE(numbers_never_overflow) {
  BOOST_TEST((inc("9007199254740991.0.0", Level::major).error().kind == ErrorKind::too_large));
  BOOST_TEST((inc("0.0.9007199254740991", Level::prerelease).error().kind == ErrorKind::too_large));
  BOOST_TEST(shown(inc("1.0.0-99999999999999999999", Level::prerelease)) ==
             "1.0.0-100000000000000000000");
  BOOST_TEST((inc("1.0.0-" + std::string(250, '9'), Level::prerelease).error().kind ==
              ErrorKind::too_long));
}

BOOST_AUTO_TEST_CASE(truncating) {
  BOOST_TEST(shown(truncate("1.2.3-rc+b", Level::major)) == "1.0.0");
  BOOST_TEST(shown(truncate("1.2.3-rc+b", Level::minor)) == "1.2.0");
  BOOST_TEST(shown(truncate("1.2.3-rc+b", Level::patch)) == "1.2.3");
  BOOST_TEST(shown(truncate("1.2.3-rc+b", Level::prerelease)) == "1.2.3-rc");
  BOOST_TEST(!truncate("1.2.3", Level::release));
}

BOOST_AUTO_TEST_CASE(differences) {
  BOOST_TEST(shown(diff("1.2.3", "1.2.3+b")) == "none");
  BOOST_TEST(shown(diff("2.0.0", "1.9.9")) == "major");
  BOOST_TEST(shown(diff("1.2.3", "1.3.0-rc")) == "preminor");
  BOOST_TEST(shown(diff("1.2.3-a", "1.2.3-b")) == "prerelease");
  BOOST_TEST(shown(diff("1.2.0-a", "1.2.0")) == "minor");
  BOOST_TEST(shown(diff("3.0.0-a", "3.0.5")) == "major");
}

BOOST_AUTO_TEST_CASE(the_manuals_table_of_levels) {
  for (const Texts& row : table_rows("docs/api.md", "| Version | Level | Next version |")) {
    BOOST_TEST(shown(inc(row[0], *parse_level(row[1]))) == row[2]);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

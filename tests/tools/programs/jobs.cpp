#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/batch.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_jobs)

BOOST_AUTO_TEST_CASE(update) {
  BOOST_TEST(run("semrange update '^1.2.3' 1.4.0").out == "^1.4.0\n");
  BOOST_TEST(run("semrange update --strategy replace -p 1.x 2.1.0-rc").out == "2.x\n");
  BOOST_TEST(has(run("semrange update -l 'npm:a@^1 stable' 2.0.0").err, "dropped 'stable'"));
  for (const char* arguments : {"'^' 1.0.0", "1 x", "1 1.0.0 --strategy pin"}) {
    BOOST_TEST(run(std::string("semrange update ") + arguments).status == 2, arguments);
  }
}

BOOST_AUTO_TEST_CASE(an_ignored_part_has_a_kind_in_json) {
  BOOST_TEST(has(run("semrange explain --json '>=2.20.x-desktop.1'").out, R"("ignoredPart")"));
}

BOOST_AUTO_TEST_CASE(in_batch) {
  BOOST_TEST(tools::reply_to(R"({"fn":"update","args":["~1.0","1.2.3","widen"]})") ==
             R"({"result":"~1.0 || ~1.2"})");
  BOOST_TEST(tools::reply_to(R"({"fn":"fromGithub","args":["<= 1.2.3"]})") ==
             R"({"result":"<=1.2.3"})");
  BOOST_TEST(
      tools::reply_to(R"({"fn":"toOsv","args":["<1.0.2"]})") ==
      R"({"result":{"ranges":[{"type":"SEMVER","events":[{"introduced":"0"},{"fixed":"1.0.2"}]}]}})");
  BOOST_TEST(has(tools::reply_to(R"({"fn":"fromOsv","args":[{"ranges":[{"type":"x"}]}]})"),
                 R"({"error":"ranges[0].type: )"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

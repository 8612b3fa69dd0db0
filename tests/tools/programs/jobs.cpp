#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "helpers/tables.hpp"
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

BOOST_AUTO_TEST_CASE(explain) {
  BOOST_TEST(has(run("semrange explain '^1.2 || 3 - 4' 1.5.0-rc.1").out,
                 "no comparator names a prerelease of 1.5.0; the include-prerelease option would "
                 "match it, and so would the range '^1.2 || ^1.5.0-rc.1 || 3 - 4'"));
  BOOST_TEST(
      has(run("semrange explain '>=2.20.x-desktop.1'").out, "note: npm ignores '-desktop.1'"));
  BOOST_TEST(has(run("semrange explain -l '^1 stable'").out, "note: loose mode dropped 'stable'"));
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

BOOST_AUTO_TEST_CASE(each_note_has_its_kind_and_place) {
  std::vector<Texts> rows = table_rows("docs/ranges.md", "| Range | The note points at | Kind |");
  rows.insert(rows.end(), {{"^1 || ^2 || 1.5 - 2.5", "1.5 - 2.5", "covered"},
                           {"^1.x.3", "3", "ignoredPart"},
                           {"1.2.3+linux", "+linux", "ignoredPart"},
                           {"^*", "^", "ignoredPart"},
                           {"~>1.2", ">", "ignoredPart"},
                           {"~>=1.2.3", ">=", "ignoredPart"}});
  for (const Texts& row : rows) {
    const std::string place = R"(","offset":)" + shown(row.at(0).rfind(row.at(1))) +
                              R"(,"length":)" + shown(row.at(1).size());
    const std::string reply =
        tools::reply_to(R"({"fn":"explain","args":[")" + row.at(0) + "\",[]]}");
    BOOST_TEST(has(reply, R"("notes":[{"kind":")" + row.at(2) + place), reply);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

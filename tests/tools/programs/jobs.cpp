#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/batch.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_jobs)

std::string entry(const std::string& name, const std::string& events,
                  const std::string& more = "") {
  return R"({"package":{"ecosystem":"npm","name":")" + name +
         R"("},"ranges":[{"type":"ECOSYSTEM","events":[)" + events + "]}]" + more + '}';
}

std::string record(const std::string& more = "") {
  return R"({"id":"TEST-1",)" + more + "\r\n\"affected\":[" +
         entry("a", R"({"introduced":"0"},{"fixed":"1.3.0"})") + ',' +
         entry("b", R"({"introduced":"2.0.0"})",
               R"(,"database_specific":{"last_known_affected_version_range":"< 2.4.0"})") +
         ',' + entry("a", R"({"introduced":"2.0.0"},{"limit":"2.1.0"})") + "]}";
}

BOOST_AUTO_TEST_CASE(update) {
  BOOST_TEST(run("semrange update '^1.2.3' 1.4.0").out == "^1.4.0\n");
  BOOST_TEST(run("semrange update --strategy replace -p 1.x 2.1.0-rc").out == "2.x\n");
  BOOST_TEST(has(run("semrange update -l 'npm:a@^1 stable' 2.0.0").err, "dropped 'stable'"));
  for (const char* arguments : {"'^' 1.0.0", "1 x", "1 1.0.0 --strategy pin"}) {
    BOOST_TEST(run(std::string("semrange update ") + arguments).status == 2, arguments);
  }
}

BOOST_AUTO_TEST_CASE(each_notation_is_recognised) {
  for (
      const char* advisory :
      {"'>=1.0.0 <1.2.3'", "'>= 1.0.0, < 1.2.3'", "'vers:npm/>=1.0.0|<1.2.3'",
       R"('{"ranges":[{"type":"SEMVER","events":[{"introduced":"1.0.0"},{"fixed":"1.2.3"}]}]}')"}) {
    BOOST_TEST(run(std::string("semrange convert --to npm ") + advisory).out == ">=1.0.0 <1.2.3\n",
               advisory);
    BOOST_TEST(run(std::string("semrange convert --to osv ") + advisory +
                   " | semrange convert --to vers -")
                   .out == "vers:npm/>=1.0.0|<1.2.3\n");
  }
  BOOST_TEST(run("semrange affected '> 0' 0.5.0").status == 0);
  BOOST_TEST(run("echo 9 >1.x; semrange affected 1.x 1.5.0-a").out ==
             "1.5.0-a is affected: >=1.0.0-0 <2.0.0-0; no fixed version is named\n");
}

BOOST_AUTO_TEST_CASE(a_record_as_people_save_it) {
  for (const char* command :
       {"semrange affected -", "iconv -t UTF-16 >saved; semrange affected saved",
        R"((printf '\xEF\xBB\xBF'; cat) | semrange affected -)"}) {
    const Outcome outcome =
        run(command + std::string(" 1.3.0-rc 1.3.0 2.0.5 --package a"), record());
    BOOST_TEST(outcome.out + outcome.err ==
               "1.3.0-rc is affected: <1.3.0; fixed in 1.3.0\n1.3.0 is not affected\n"
               "2.0.5 is affected: >=2.0.0 <2.1.0; the last fix that is named, 1.3.0, is older\n");
    BOOST_TEST(outcome.status == 0);
  }
  BOOST_TEST(run("semrange affected - 1.3.0 --package a", record()).status == 1);
}

BOOST_AUTO_TEST_CASE(what_an_answer_alone_would_hide) {
  const Outcome open = run("semrange affected - 9.0.0 --package b",
                           record(R"("withdrawn":"2024-01-01T00:00:00Z",)"));
  BOOST_TEST((has(open.err, "withdrawn on '2024") && has(open.err, "knows only of '< 2.4.0'")));
  BOOST_TEST(open.status == 0);
  BOOST_TEST(has(run("semrange affected '>= 2.0.0, < 1.0.0' 1.5.0").err, "affects no version"));
}

BOOST_AUTO_TEST_CASE(bad_advisories_are_never_unaffected) {
  for (
      const auto& [input, message] : std::vector<std::pair<std::string, std::string>>{
          {record(), "choose one with --package:\n  a\n  b\n"},
          {"", "the advisory is empty"},
          {"{\n\"id\" 1}", "at line 2, column 6: unexpected '1}'"},
          {"// saved\n{}", "at line 1, column 1: unexpected '// saved'"},
          {R"({"id":)", "it ends too early"},
          {"{\"summary\":\"caf\xE9\"}", "save the file as UTF-8"},
          {std::string(100000, '['), "at most 64 deep"},
          {"{}", "is not OSV"},
          {R"({"id":"X","affected":1})", "affected: it must be an array"},
          {R"({"affected":[{"ranges":[{"type":"GIT","events":[{"introduced":"0"}]}]}]})",
           "affected[0].ranges: there are only GIT"},
          {entry("a", R"({"introduced":"0","fixed":"1.0.0"})"),
           "ranges[0].events[0]: it must have just one"},
          {R"({"package":{"ecosystem":"PyPI"},"ranges":[{"type":"ECOSYSTEM","events":[{"introduced":"0"}]}]})",
           "'PyPI' orders versions"}}) {
    const Outcome outcome = run("semrange affected - 1.0.0", input);
    BOOST_TEST(has(outcome.err, message), outcome.err);
    BOOST_TEST(outcome.status == 2);
  }
  BOOST_TEST(has(run("semrange affected - 1.0.0 --package c", record()).err, "no package 'c'"));
  BOOST_TEST(has(run("semrange affected missing.json 1.0.0").err, "cannot read 'missing.json'"));
  BOOST_TEST(has(run("semrange affected /dev/zero 1.0.0").err, "at most 16777216 bytes"));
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

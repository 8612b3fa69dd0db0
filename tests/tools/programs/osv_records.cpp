// Which parts of OSV's records count for `semrange affected`, and which put a verdict in doubt.

#include "helpers/osv.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_osv_records)

using namespace osv;

Outcome affected(const std::string& input, const std::string& arguments) {
  return run("semrange affected - " + arguments, input);
}

std::string before(const std::string& fix, const std::string& name = "a",
                   const std::string& ecosystem = "npm") {
  return entry(name, between("0", fix), "", ecosystem);
}

BOOST_AUTO_TEST_CASE(a_partial_version_does_not_spoil_the_reply) {
  const std::string next =
      record("GHSA-3h52-269p-cp9r", entry("next", between("15.0.0", "15.2.2")) + ',' +
                                        entry("next", between("13.0", "14.2.30")));
  const Outcome outcome = affected(R"({"vulns":[)" + next + "]}", "13.0.0-canary.1 12.3.4");
  BOOST_TEST(outcome.err + outcome.out ==
             "13.0.0-canary.1 is affected: >=13.0.0-0 <14.2.30; fixed in 14.2.30 "
             "(GHSA-3h52-269p-cp9r)\n12.3.4 is not affected\n");
}

BOOST_AUTO_TEST_CASE(an_unreadable_version_is_a_doubt_about_its_entry_alone) {
  const std::string records =
      record("A", before("2.x")) + record("B", before("1.0.0")) + record("C", before("1.0.0", "b"));
  BOOST_TEST(affected(records, "0.5.0 --package a").status == 0);
  BOOST_TEST(affected(records, "1.5.0 --package a").out.starts_with("1.5.0 is unknown: A: "));
  BOOST_TEST(affected(records, "1.5.0 --package b").status == 1);
}

BOOST_AUTO_TEST_CASE(convert_writes_nothing_if_no_version_can_be_read) {
  const Outcome outcome = run("semrange convert --to npm -", before("2.x"));
  BOOST_TEST((outcome.status == 2 && outcome.out.empty()));
}

BOOST_AUTO_TEST_CASE(a_star_is_every_package_of_its_ecosystem) {
  for (const char* choice : {"", " --package a", " --package b"}) {
    const std::string question = std::string("1.5.0") + choice;
    BOOST_TEST(affected(before("1.0.0") + before("2.0.0", "*"), question).status == 0, choice);
    BOOST_TEST(affected(before("2.0.0", "*"), question).status == 0, choice);
    BOOST_TEST(affected(before("1.0.0", "*") + before("2.0.0", "*", "Go"), question).status == 1,
               choice);
    BOOST_TEST(affected(before("1.0.0") + entry("*", commits()), question).status == 2, choice);
  }
  BOOST_TEST(affected(before("1.0.0") + before("2.0.0", "*", "Go"), "1.5.0").status == 1);
  BOOST_TEST(affected(before("1.0.0", "a", "Go") + before("2.0.0", "*", "Go"), "1.5.0").status ==
             0);
}

BOOST_AUTO_TEST_CASE(a_withdrawn_record_counts_unless_it_is_skipped) {
  const std::string withdrawn = record("W", before("2.0.0"), R"("withdrawn":"2024-01-01",)");
  const Outcome used = affected(withdrawn, "1.5.0");
  BOOST_TEST((used.status == 0 && has(used.err, "withdrawn on '2024-01-01'; --skip-withdrawn")));
  for (const std::string& more :
       Texts{"", record("A", before("1.0.0")), record("B", before("2.0.0", "b")),
             R"({"id":"X","withdrawn":"2024"})"}) {
    const Outcome skipped = affected(withdrawn + more, "1.5.0 --package a --skip-withdrawn");
    BOOST_TEST(skipped.err + skipped.out == "1.5.0 is not affected\n", more);
  }
  BOOST_TEST(run("semrange convert --to npm --skip-withdrawn -", withdrawn + before("1.0.0")).out ==
             "<1.0.0\n");
}

BOOST_AUTO_TEST_CASE(a_record_without_a_time_of_withdrawal_is_not_skipped) {
  for (const std::string time : {"null", "false", R"("")", R"("0001-01-01T00:00:00Z")"}) {
    const std::string kept = record("W", before("2.0.0"), R"("withdrawn":)" + time + ',');
    BOOST_TEST(affected(kept, "1.5.0 --skip-withdrawn").status == 0, time);
  }
}

BOOST_AUTO_TEST_CASE(a_key_that_may_be_misspelt_is_a_doubt) {
  for (const char* more : {R"(,"version":"1.5.0")", R"(,"Versions":["1.5.0"])", R"(,"range":{})",
                           R"(,"rnages":[{}])"}) {
    const std::string text = entry("a", between("0", "1.0.0"), more);
    BOOST_TEST(affected(text, "1.5.0").status == 2, more);
    BOOST_TEST(affected(text, "0.5.0").status == 0, more);
  }
  const std::string range = R"({"type":"SEMVER","events":[{"introduced":"2.0.0"}],"event":[{}]})";
  BOOST_TEST(has(affected(entry("a", range), "1.5.0").out, "unknown: ranges[0].event: "));
  BOOST_TEST(affected(entry("a", between("0", "1.0.0"), R"(,"note":"a","severity":[{}])"), "1.5.0")
                 .status == 1);
}

BOOST_AUTO_TEST_CASE(a_repeated_key_is_a_doubt_if_it_is_read) {
  const std::string safe = before("1.0.0");
  const std::string twice = safe + ',' + safe;
  for (const std::string& text :
       {record("A", safe, R"("affected":[],)"),
        record("A", safe, R"("summary":{"a":1},"\u0061ffected" : 1,)"),
        R"({"vulns":[],"vulns":[)" + safe + "]}",
        entry("a", between("0", R"(2.0.0","fixed":"1.0.0)")),
        entry(R"(b","name":"a)", between("0", "1.0.0")),
        '[' + record("A", safe, R"("a":1,)") + R"(,{"versions":[],"versions":["1.0.0"]}])"}) {
    const Outcome outcome = affected(text, "1.5.0 --package a");
    BOOST_TEST(outcome.out.starts_with("1.5.0 is unknown: the JSON repeats the key"), text);
  }
  for (const char* more :
       {R"("summary":"a","summary":"\"id\":",)", R"("credits":[{"name":"a","name":"b"}],)",
        R"("database_specific":{"id":1,"x":{},"id":2},)"}) {
    BOOST_TEST(affected(record("A", twice, more), "1.5.0").status == 1, more);
  }
}

BOOST_AUTO_TEST_CASE(a_short_version_of_another_ecosystem_is_not_taken_for_a_partial_one) {
  BOOST_TEST(has(affected(entry("a", "", R"(,"versions":["2.0"])", "PyPI"), "2.0.1").out,
                 "'PyPI' orders versions"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

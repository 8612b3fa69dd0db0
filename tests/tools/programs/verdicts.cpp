// The three verdicts of `semrange affected`, the fixes that it names, and the warnings of
// `convert`.

#include "helpers/generator.hpp"
#include "helpers/osv.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/advisory_verdicts.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_verdicts)

using namespace osv;

Outcome affected(const std::string& input, const std::string& arguments) {
  return run("semrange affected - " + arguments, input);
}

std::string fixed_in(const std::string& id, const std::string& first, const std::string& fix) {
  return record(id, entry("a", between(first, fix)));
}

struct Incomplete {
  std::string text;
  std::string reason;
};

/// Each is about the package `a`, if it is about any, and does not cover 1.5.0.
std::vector<Incomplete> incomplete_forms() {
  const std::string whole = fixed_in("W", "7.0.0", "7.1.0");
  return {
      {R"({"id":"X","modified":"2024-01-01T00:00:00Z"})", "no entry in 'affected'"},
      {record("X", ""), "no entry in 'affected'"},
      {R"({"results":[{},{"vulns":[{"id":"X","modified":"2024"}]}]})",
       "X: the record has no entry"},
      {R"({"vulns":[)" + whole + R"(],"next_page_token":"a"})", "next_page_token"},
      {R"({"nextPageToken":"a"})", "next_page_token"},
      {record("X", entry("a", commits())), "only GIT ranges"},
      {record("X", entry("a", commits()) + ',' + entry("a", between("7.0.0", "7.1.0"))),
       "passed over: affected[0].ranges: there are only GIT ranges"},
      {record("X", entry("a", commits(), R"(,"versions":["7.0.0"])")), "only the listed versions"},
      {record("X", entry("a", "")), "there are none"},
      {whole + R"({"ranges":[)" + commits() + "]}", "entry 2: an entry was passed over"},
      {fixed_in("X", "7.0.0", "1.0.0"), "affected[0].ranges[0]: the event at 1.0.0 has no effect"},
      {">=2.0.0 <1.0.0", "matches no version"},
      {">= 2.0.0, < 1.0.0", "matches no version"},
      {"[2.0.0,1.0.0]", "matches no version"},
      {"7.x || <1.0.0 >=2.0.0 <2.5.0", "'<1.0.0 || >=2.0.0 <2.5.0'"},
      {"0.30.0 <= 1.90.0", "'>=0.30.0 <=1.90.0'"},
      {"1.0.0-2.0.0", "a hyphen range needs spaces"},
      {"[1.0.0-2.0.0]", "a hyphen range needs spaces"},
      {"= 1.0.0-2.0.0", "a hyphen range needs spaces"},
      {"vers:npm/1.0.0-2.0.0", "a hyphen range needs spaces"},
      {fixed_in("X", "1.0.0", "2.0.0.1"), "affected[0].ranges[0].events[1].fixed: "},
      {entry("a", "", R"(,"versions":["7.0.0",1.5])"), "versions[1]: "},
      {entry("a", "", R"(,"versions":["7.0.0"],"range":[)" + between("0", "2.0.0") + ']'),
       "range: OSV has no such key"},
      {entry("a", between("0", "2.0.0"), R"(,"ranges":[)" + between("7.0.0", "7.1.0") + ']'),
       "repeats the key 'ranges'"}};
}

BOOST_AUTO_TEST_CASE(an_incomplete_advisory_gives_unknown_and_the_reason) {
  for (const auto& [text, reason] : incomplete_forms()) {
    const Outcome outcome = affected(text, "1.5.0");
    BOOST_TEST((outcome.out.starts_with("1.5.0 is unknown: ") && has(outcome.out, reason)),
               text << ": " << outcome.out << outcome.err);
    BOOST_TEST(outcome.status == 2, text);
  }
}

BOOST_AUTO_TEST_CASE(convert_warns_of_an_incomplete_advisory) {
  for (const auto& [text, reason] : incomplete_forms()) {
    const std::string warning = run("semrange convert --to npm -", text).err;
    BOOST_TEST((warning.starts_with("semrange: warning: ") && has(warning, reason)), text);
  }
}

BOOST_AUTO_TEST_CASE(convert_writes_nothing_if_no_entry_can_be_read) {
  const Outcome outcome = run("semrange convert --to npm -", entry("a", commits()));
  BOOST_TEST((outcome.status == 2 && outcome.out.empty()));
}

BOOST_AUTO_TEST_CASE(a_covered_version_is_affected_whatever_else_is_incomplete) {
  for (const auto& [text, reason] : incomplete_forms()) {
    const Outcome outcome = affected(text + "\n1.5.x", "1.5.0");
    BOOST_TEST((outcome.status == 0 && has(outcome.err, reason)), text);
  }
}

BOOST_AUTO_TEST_CASE(a_complete_answer_clears_a_version_without_a_warning) {
  for (const char* text :
       {"[]", R"({"vulns":[]})", R"({"vulns":[],"next_page_token":""})",
        R"({"results":[{"vulns":[]}]})", "vers:none/*", ">=0.0.0 <1.0.0", "<1.0.1 || <0.1.7"}) {
    const Outcome outcome = affected(text, "1.5.0");
    BOOST_TEST(outcome.err + outcome.out == "1.5.0 is not affected\n", text);
    BOOST_TEST(outcome.status == 1);
  }
}

BOOST_AUTO_TEST_CASE(affected_outranks_unknown_in_the_status) {
  BOOST_TEST(affected("0.30.0 <= 0.90.0", "0.30.0 0.50.0").status == 0);
  BOOST_TEST(affected("0.30.0 <= 0.90.0", "0.50.0 0.30.0").status == 0);
  BOOST_TEST(affected("0.30.0 <= 0.90.0", "0.50.0 3.0.0").status == 2);
}

BOOST_AUTO_TEST_CASE(the_line_gives_the_first_reason_and_warnings_give_the_rest) {
  const Outcome outcome = affected("[2,1]\n[4,3]", "9.0.0");
  BOOST_TEST(outcome.out ==
             "9.0.0 is unknown: line 1: '[2,1]' matches no version; correct its bounds (and 1 more "
             "reason)\n");
  BOOST_TEST(outcome.err ==
             "semrange: warning: line 2: '[4,3]' matches no version; correct its bounds\n");
}

BOOST_AUTO_TEST_CASE(an_unreadable_entry_of_another_package_matters_only_if_none_is_chosen) {
  const std::string both =
      record("X", entry("c", commits()) + ',' + entry("a", between("0", "1.0.0")));
  BOOST_TEST(affected(both, "1.5.0 --package a").status == 1);
  BOOST_TEST(has(affected(both, "1.5.0").out, "name yours with --package"));
  BOOST_TEST(affected(both, "1.5.0 --package c").out.starts_with("1.5.0 is unknown"));
}

BOOST_AUTO_TEST_CASE(a_package_may_be_in_a_record_without_entries) {
  BOOST_TEST(affected(fixed_in("A", "0", "2.0.0") + R"({"id":"B"})", "1.5.0 --package b")
                 .out.starts_with("1.5.0 is unknown: B: "));
}

BOOST_AUTO_TEST_CASE(an_entry_without_a_name_may_be_about_the_package) {
  BOOST_TEST(has(
      affected(fixed_in("A", "0", "1.0.0") + R"({"versions":["1.5.0"]})", "1.5.0 --package a").out,
      "unknown: entry 2: an entry was passed over: it names no package"));
}

BOOST_AUTO_TEST_CASE(commits_beside_a_range_of_versions_only_get_a_warning) {
  const Outcome outcome = affected(entry("a", commits() + ',' + between("0", "1.0.0")), "1.5.0");
  BOOST_TEST((outcome.status == 1 && has(outcome.err, "a GIT range was passed over")));
}

Texts lines_for(const Texts& list, const std::vector<Version>& versions, bool has_package) {
  const std::string text = joined(list, "\n");
  const auto package =
      has_package && has(text, "{") ? std::optional<std::string>("a") : std::nullopt;
  std::vector<tools::Asked> questions;
  questions.reserve(versions.size());
  for (const Version& one : versions) {
    questions.emplace_back(one.to_string(), one);
  }
  return tools::verdicts_on(questions, text, {package}).lines;
}

BOOST_AUTO_TEST_CASE(an_incomplete_form_never_turns_affected_into_not_affected) {
  const Texts bounds = {"0.9.0", "1.0.0-a", "1.0.0", "1.0.1", "1.5.0", "2.0.0", "2.0.1"};
  const std::vector<Version> versions = *parse_all(bounds);
  Generator generator(28);
  int now_unknown = 0;
  for (int round = 0; round < 40; ++round) {
    Texts list(generator.below(4) + 1);
    for (std::string& advisory : list) {
      const std::size_t at = generator.below(bounds.size() - 2);
      const std::string& first = bounds[at];
      const std::string& end = bounds[at + 1 + generator.below(2)];
      advisory =
          Texts{joined({">=" + first, '<' + end}, " "), joined({">= " + first, "<= " + end}, ", "),
                joined({'[' + first, end + ')'}, ","), fixed_in("R", first, end),
                R"({"vulns":[)" + fixed_in("P", first, end) + "]}"}[generator.below(5)];
    }
    const Texts before = lines_for(list, versions, round % 2 == 0);
    for (const Incomplete& form : incomplete_forms()) {
      Texts changed = list;
      changed[generator.below(list.size())] = form.text;
      const Texts after = lines_for(changed, versions, round % 2 == 0);
      for (std::size_t i = 0; i < versions.size(); ++i) {
        BOOST_TEST_REQUIRE(!has(before[i], "unknown"), joined(list, "\n"));
        BOOST_TEST_REQUIRE(!has(after[i], "is not affected"), joined(changed, "\n"));
        now_unknown += has(before[i], "is affected") && has(after[i], "is unknown") ? 1 : 0;
      }
    }
  }
  BOOST_TEST(now_unknown > 500);
}

/// What the line for an affected version says after the interval.
std::string fix_for(const std::string& input, const std::string& version) {
  const std::string line = lines_of(affected(input, version).out).at(0);
  return line.substr(line.find("; ") + 2);
}

BOOST_AUTO_TEST_CASE(a_partial_version_in_githubs_notation_names_no_fix) {
  BOOST_TEST(fix_for("<= 3.18", "3.18.0") == "no fixed version is named");
  BOOST_TEST(fix_for("= 1.2", "1.2.0") == "no fixed version is named");
}

BOOST_AUTO_TEST_CASE(the_fix_of_another_advisory_is_not_mentioned) {
  BOOST_TEST(affected(">=1.0.0 <=1.9.9\n>=3.0.0 <3.1.0", "1.5.0").out ==
             "1.5.0 is affected: >=1.0.0 <=1.9.9; no fixed version is named (line 1)\n");
  BOOST_TEST(affected("1.x\n>=1.9.0 <3.1.0\n<0.2.0", "1.5.0").out ==
             "1.5.0 is affected: >=1.0.0-0 <2.0.0-0; no fixed version is named (line 1)\n");
}

BOOST_AUTO_TEST_CASE(a_fix_that_another_advisory_affects_is_called_so) {
  for (const char* other : {">=1.2.0 <1.4.0", "1.3.0", ">1.2.0 <=1.3.0"}) {
    BOOST_TEST(fix_for("<1.3.0\n>1.3.0\n" + std::string(other), "1.1.0") ==
               "the named fix is 1.3.0 (line 1), but 1.3.0 is affected too (line 3)");
  }
}

BOOST_AUTO_TEST_CASE(the_first_clear_fix_is_named_and_only_called_so_without_doubts) {
  const std::string lines = "<1.4.2\n>=1.4.2 <1.4.5\n";
  const std::string start = "the named fix is 1.4.2 (line 1), but 1.4.2 is affected too (line 2); ";
  BOOST_TEST(fix_for(lines, "1.4.0") == start + "the first clear fix is 1.4.5");
  BOOST_TEST(fix_for(lines + R"({"id":"X"})", "1.4.0") ==
             start + "the verdict is unknown for the later fix 1.4.5");
}

BOOST_AUTO_TEST_CASE(a_declared_range_is_answered_beside_or_in_place_of_versions) {
  const std::string advisory = ">= 3.4.0, < 3.4.2";
  const std::string answer = "^3.1.0 is affected at 3.4.0: >=3.4.0 <3.4.2; fixed in 3.4.2\n";
  BOOST_TEST(affected(advisory, "--range '^3.1.0'").out == answer);
  const Outcome both = affected(advisory, "--range '^3.1.0' 3.1.0 --range='~3.5'");
  BOOST_TEST(both.out == "3.1.0 is not affected\n" + answer + "~3.5 is not affected\n");
  BOOST_TEST(both.status == 0);
  BOOST_TEST(affected(advisory, "--range '^3.4.2'").status == 1);
  BOOST_TEST(affected("[2,1]", "--range '^3.4.2'").status == 2);
  BOOST_TEST(affected(advisory, "--range ''").out.starts_with("* is affected at 3.4.0"));
}

BOOST_AUTO_TEST_CASE(a_declared_range_that_matches_nothing_gets_a_warning) {
  BOOST_TEST(has(affected("*", "--range '>2 <1'").err, "'>2 <1' matches no version"));
}

BOOST_AUTO_TEST_CASE(a_bad_or_missing_question_is_an_error) {
  for (const char* arguments :
       {"", "--range", "--range latest", "--range '[1,2]'", "1.0.0 --range '>=1,<2'"}) {
    const Outcome outcome = affected("*", arguments);
    BOOST_TEST((outcome.status == 2 && outcome.out.empty() && !outcome.err.empty()), arguments);
  }
}

BOOST_AUTO_TEST_CASE(a_range_as_an_operand_gets_a_hint_at_the_flag_alone) {
  for (const char* operands : {"'<4' '^3.1.0'", "3.4.0 '^3.1.0'", "'<4' 3.1"}) {
    const Outcome outcome = run("semrange affected " + std::string(operands));
    BOOST_TEST((outcome.status == 2 && has(outcome.err, "--range")), operands);
    BOOST_TEST((!has(outcome.err, "subset") && !has(outcome.err, "min-version")), operands);
  }
}

BOOST_AUTO_TEST_CASE(of_several_covering_advisories_the_fix_that_holds_is_given) {
  BOOST_TEST(fix_for(fixed_in("A", "0", "1.3.0") + fixed_in("B", "1.2.0", "1.4.0"), "1.2.5") ==
             "fixed in 1.4.0 (A, B)");
}

BOOST_AUTO_TEST_CASE(a_fix_in_another_part_of_the_same_advisory_is_not_called_its_end) {
  BOOST_TEST(fix_for("<14.2", "14.0.0") == "fixed in 14.2.0");
  BOOST_TEST(fix_for("14.x || >=16 <16.2", "14.0.0") == "the next fix that is named is 16.2.0");
  BOOST_TEST(fix_for("<14.2.0 || 14.x", "14.0.0") ==
             "the last fix that is named, 14.2.0, is affected too");
  BOOST_TEST(fix_for(record("X", entry("a", between("0", "1.3.0")) + ',' +
                                     entry("a", between("2.0.0", "2.1.0", "limit"))),
                     "2.0.5") == "the last fix that is named, 1.3.0, is older");
}

BOOST_AUTO_TEST_CASE(a_commit_is_no_fixed_version) {
  BOOST_TEST(fix_for(entry("a", commits(), R"(,"versions":["14.0.0"])"), "14.0.0") ==
             "the fix is named only as a commit");
}

BOOST_AUTO_TEST_CASE(convert_warns_of_a_fixed_event_that_the_advisory_did_not_name) {
  for (const char* text : {"14.x", "<= 14", "14.x\n<1.0.0"}) {
    const Outcome outcome = run("semrange convert --to osv -", text);
    BOOST_TEST(has(outcome.out, R"({"fixed":"15.0.0-0"})"));
    BOOST_TEST(has(outcome.err, "the advisory names no fix"), text);
  }
  for (const char* text : {"<15", "<15.0.0-0", "< 15.0.0\n14.x", "<=14.2.3", ">1"}) {
    BOOST_TEST(run("semrange convert --to osv -", text).err == "", text);
  }
}

BOOST_AUTO_TEST_CASE(a_version_that_only_githubs_reading_covers_is_never_cleared) {
  const Outcome githubs = affected("> 1.2", "1.2.5");
  BOOST_TEST((githubs.status == 0 && has(githubs.err, "was read as GitHub's '>1.2.0'")));
  const Outcome npms = affected(">1.2", "1.2.5 1.2.0 --range '~1.2.0' --range '~1.1.0'");
  const std::string unknown =
      " is unknown: the bound was read as npm's '>=1.3.0-0', but GitHub would read '>1.2.0'; write "
      "all three numbers\n";
  BOOST_TEST(npms.out == "1.2.5" + unknown + "1.2.0 is not affected\n~1.2.0" + unknown +
                             "~1.1.0 is not affected\n");
  BOOST_TEST(npms.status == 2);
}

BOOST_AUTO_TEST_CASE(two_readings_that_agree_get_no_warning) {
  BOOST_TEST(affected("> 1.2\n>1.2\n< 1", "1.2.0 1.3.0 0.5.0").err == "");
}

BOOST_AUTO_TEST_CASE(a_long_list_is_merged_whole_and_named_in_part) {
  std::string lines;
  for (int i = 0; i < 2500; ++i) {
    lines += "<=1." + std::to_string((i * 7) % 2500) + ".0 || " + std::to_string(i + 2) + ".x\n";
  }
  const std::string line = affected(lines, "1.0.0").out;
  BOOST_TEST(line.starts_with("1.0.0 is affected: <=1.2499.0; "), line);
  BOOST_TEST(line.ends_with("line 20, and 2480 more)\n"), line);
  BOOST_TEST(run("semrange convert --to npm -", lines).out ==
             "<=1.2499.0 || >=2.0.0-0 <2502.0.0-0\n");
}

BOOST_AUTO_TEST_CASE(the_later_lines_of_a_huge_list_still_count) {
  const Outcome outcome =
      run(R"({ seq -f '9.0.%g' 10000; cat; } | semrange affected - 1.4.0 10.2.5 --range ^3)",
          "<1.4.2\n>=1.4.2 <1.4.5\n3.1.0\n>10.2");
  const Texts lines = lines_of(outcome.out);
  BOOST_TEST(lines.at(0).ends_with(
      "(line 10001), but 1.4.2 is affected too (a later advisory); the first clear fix is 1.4.5"));
  BOOST_TEST(lines.at(1).starts_with("10.2.5 is unknown: line 10004: "));
  BOOST_TEST(lines.at(2).starts_with("^3 is affected at 3.1.0"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

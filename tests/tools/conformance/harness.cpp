#include <nlohmann/json.hpp>
#include <set>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_conformance_harness)

/// Each case with its topic.
std::multiset<std::string> cases_in_files(const Texts& folders) {
  std::multiset<std::string> stored;
  for (const std::string& folder : folders) {
    for (const auto& file :
         std::filesystem::directory_iterator(source_path("generated/" + folder))) {
      const auto topic = nlohmann::json::parse(read_file(file.path()));
      for (const auto& one : topic["cases"]) {
        stored.insert(file.path().stem().string() + one.dump());
      }
    }
  }
  return stored;
}

std::multiset<std::string> cases_printed(const std::string& flags) {
  std::multiset<std::string> lines;
  for (const std::string& line : lines_of(run("semrange conform --cases " + flags).out)) {
    auto one = nlohmann::json::parse(line);
    const auto topic = one["topic"].get<std::string>();
    BOOST_TEST_REQUIRE(one.erase("topic") + one.erase("rule") + one.erase("kind") == 3U);
    lines.insert(topic + one.dump());
  }
  return lines;
}

BOOST_AUTO_TEST_CASE(the_printed_cases_are_those_of_the_files) {
  BOOST_TEST((cases_printed("") == cases_in_files({"suite"})));
}

BOOST_AUTO_TEST_CASE(the_flag_optional_adds_the_cases_of_the_optional_files) {
  BOOST_TEST((cases_printed("--optional") == cases_in_files({"suite", "suite-optional"})));
}

BOOST_AUTO_TEST_CASE(the_flag_optional_is_refused_where_it_would_do_nothing) {
  const Outcome outcome = run("semrange conform --optional");
  BOOST_TEST(has(outcome.err, "--optional requires --cases or --against"));
  BOOST_TEST(outcome.status == 2);
}

BOOST_AUTO_TEST_CASE(the_cases_cover_the_bnf) {
  BOOST_TEST(has(run("semrange conform --cases").err, "16 of 16 rules and 50 of 50 alternatives"));
}

BOOST_AUTO_TEST_CASE(a_seed_adds_cases) {
  const std::string seeded = run("semrange conform --cases --seed 3").out;
  BOOST_TEST(has(seeded, R"("topic":"random")"));
  BOOST_TEST((seeded == run("semrange conform --cases --seed 3").out));
  BOOST_TEST((seeded != run("semrange conform --cases --seed 4").out));
}

BOOST_AUTO_TEST_CASE(the_levels_are_kept_apart) {
  const std::string v1 = R"(["v1"],"options":{},"expected":true,"level":"npm")";
  BOOST_TEST(has(run("semrange conform --cases").out, v1));
  BOOST_TEST(!has(run("semrange conform --cases --level bnf").out, R"(["v1"])"));
}

BOOST_AUTO_TEST_CASE(we_pass_our_own_suite) {
  const Outcome outcome = run("semrange conform --optional --against 'semrange batch'");
  BOOST_TEST((has(outcome.out, "toComparators: 0 differ") && has(outcome.out, " 0 skipped")));
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(a_seed_is_decimal) {
  BOOST_TEST((run("semrange conform --cases --seed 010").out ==
              run("semrange conform --cases --seed 10").out));
  BOOST_TEST(run("semrange conform --cases --seed 0x10").status == 2);
}

/// Runs the kit on semrange, with requests that pass through `sed -E BEFORE`. A request that has
/// become `x` is unsupported.
Outcome against(const std::string& before, const std::string& flags = "",
                const std::string& input = "") {
  return run("cat >before <<'END'\n" + before + "\nEND\n" +
                 R"(echo 's/.*invalid JSON.*/{"unsupported":true}/' >after
semrange conform --against 'sed -E -f before | semrange batch | sed -f after' )" +
                 flags,
             input);
}

constexpr const char* tilde_as_caret = "y/~/^/";
constexpr const char* less_for_at_most = "/satisfies/s/<=/</g";

BOOST_AUTO_TEST_CASE(what_is_lacking_is_said_once_and_counted_in_each_format) {
  for (const char* only_satisfies : {R"(/"satisfies"/!s/.*/x/; /"loose":true/s/.*/x/)",
                                     R"(/"satisfies"/!s/"fn":"/&no/; /"loose":true/s/.*/x/)"}) {
    const auto report = nlohmann::json::parse(against(only_satisfies, "--format json").out);
    const std::string skipped = report["skipped"].dump();
    BOOST_TEST(report["skipped"] > 500);
    const Outcome outcome = against(only_satisfies);
    BOOST_TEST(outcome.out == "Asked with satisfies: 0 differ, " + report["agreeing"].dump() +
                                  " agree, " + skipped +
                                  " skipped (no valid, no compare, no validRange, no "
                                  "maxSatisfying, no loose)\n");
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(has(against(only_satisfies, "--format junit").out, "skipped=\"" + skipped + '"'));
  }
  const Outcome all = against("s/.*/x/");
  BOOST_TEST(has(all.err, "cases were skipped"));
  BOOST_TEST(all.status == 2);
}

BOOST_AUTO_TEST_CASE(a_recogniser_of_the_bnf_is_judged_by_the_bnf) {
  const Outcome outcome = against(R"(/"bnf"/!s/.*/x/)");
  BOOST_TEST(outcome.out.starts_with("Asked with bnf: 0 differ"), outcome.out);
  BOOST_TEST(against(R"(/"bnf"/!s/.*/x/; s/\["v/["/)").status == 1);
}

BOOST_AUTO_TEST_CASE(an_implementation_of_the_bnf_alone_passes_its_level) {
  const std::string refuses_more = R"(s/(~>|>= )/?/)";
  BOOST_TEST(against(refuses_more).status == 1);
  BOOST_TEST(against(refuses_more, "--level bnf").status == 0);
}

BOOST_AUTO_TEST_CASE(a_function_that_throws_fails) {
  for (const std::string function : {"valid", "compare", "validRange", "satisfies"}) {
    const Outcome outcome = against("/\"" + function + R"("/s/"args":./&1,/)");
    BOOST_TEST(lines_of(outcome.out).at(1).starts_with(function + " always throws"), outcome.out);
    BOOST_TEST(outcome.status == 1);
  }
  BOOST_TEST(run(R"(semrange conform --against "sed '/satisfies/s/.*/x/' | semrange batch |
    sed 's/.*error.*/{\"error\":\"no\"}/'")")
                 .status == 1);
}

BOOST_AUTO_TEST_CASE(an_ignored_option_is_one_difference) {
  for (const std::string option : {"includePrerelease", "loose"}) {
    const Outcome outcome = against("s/(" + option + "\":)true/\\1false/");
    BOOST_TEST((has(outcome.out, ": 1 differ,") && has(outcome.out, "ignores " + option)),
               outcome.out);
    BOOST_TEST(outcome.status == 1);
  }
}

BOOST_AUTO_TEST_CASE(a_planted_fault_is_shown_by_its_simplest_cases) {
  for (const auto& [fault, shown] : std::vector<std::pair<std::string, std::string>>{
           {tilde_as_caret, R"(satisfies("1.3.0", "~1.2") gives true, not false)"},
           {less_for_at_most, R"(satisfies("0.0.0", "<=0.0.0") gives false, not true)"},
           {R"(s/\^0\.0\.([1-9])/~0.0.\1/)", R"(satisfies("0.0.4", "^0.0.3") gives true)"},
           {R"(/compare/s/beta\.([0-9])/beta.n\1/g)",
            R"(compare("2.5.8-beta.2", "2.5.8-beta.11"))"},
           {R"(/validRange/s/X/?/)", R"(validRange("X") gives false)"},
           {R"(/validRange/s/\.\././)", "gives true, not false"}}) {
    const Outcome outcome = against(fault);
    BOOST_TEST(has(outcome.out, shown), outcome.out);
    BOOST_TEST(lines_of(outcome.out).size() <= 24U);
    BOOST_TEST(outcome.status == 1);
  }
}

/// The lines that start a group.
Texts headings_in(const std::string& report) {
  Texts lines = lines_of(report);
  lines = Texts(lines.begin() + 1, lines.end() - 1);
  std::erase_if(lines, [](const std::string& line) { return line.starts_with(' '); });
  return lines;
}

BOOST_AUTO_TEST_CASE(wrong_matches_come_before_wrong_validity_and_exceptions) {
  const std::string report = against(R"(/"valid".*\[""\]/s/"args":./&1,/; /"valid"/s/"0([0-9])/"\1/
    /satisfies/s/"\^0\.0\.3"/"~0.0.3"/)")
                                 .out;
  BOOST_TEST(shown(headings_in(report)) ==
                 "[caret-0-0-patch: 1 wrong match, version-leading-zero: 2 wrong validity checks, "
                 "missing-number: 2 exceptions]",
             report);
}

BOOST_AUTO_TEST_CASE(one_bug_has_few_groups_though_it_fails_the_cases_of_many_rules) {
  const auto report = nlohmann::json::parse(against(R"(/satisfies/s/\^/?/)", "--format json").out);
  std::set<std::string> rules;
  std::set<std::string> groups;
  for (const auto& one : report["differences"]) {
    rules.insert(one["ruleId"].get<std::string>());
    groups.insert(one["group"].get<std::string>());
  }
  BOOST_TEST(rules.size() > 20U);
  BOOST_TEST(groups.size() <= 3U);
}

BOOST_AUTO_TEST_CASE(the_groups_that_are_left_out_are_counted) {
  const std::string many_bugs = R"(/"valid"/y/+.-/.-+/; /compare/y/0129/9210/; /satisfies/y/+X/??/
    /validRange/{s/\|\|/|/; s/_/a/; s/\.\././; s/0([0-9])/\1/; s/~>/?/; s/x\.([0-9])/x.x/
                 s/9007/1/; s/<>/</; s/\+"/"/; s/V/v/})";
  const auto report = nlohmann::json::parse(against(many_bugs, "--format json").out);
  std::set<std::string> groups;
  for (const auto& one : report["differences"]) {
    groups.insert(one["group"].get<std::string>());
  }
  const std::string text = against(many_bugs).out;
  BOOST_TEST(headings_in(text).size() == 15U);
  BOOST_TEST(has(text, "Left out: " + std::to_string(groups.size() - 15) + " more groups"), text);
}

BOOST_AUTO_TEST_CASE(only_new_differences_fail) {
  const std::string known = against(tilde_as_caret, "--format json").out;
  BOOST_TEST(against(tilde_as_caret, "--known /dev/stdin", known).status == 0);
  const Outcome worse =
      against(std::string(tilde_as_caret) + "; " + less_for_at_most, "--known -", known);
  BOOST_TEST((has(worse.out, "<=*") && !has(worse.out, "~1.2")), worse.out);
  BOOST_TEST(worse.status == 1);
  BOOST_TEST(has(against("", "--known -", known).out, "0 differences accepted"));
}

BOOST_AUTO_TEST_CASE(a_known_difference_excuses_only_itself) {
  const std::string known = against(R"(/satisfies/s/\^0/>=0/)", "--format json").out;
  BOOST_TEST(against(R"(/satisfies/s/\^0/>=0/)", "--known -", known).status == 0);
  BOOST_TEST(against(R"(/satisfies/s/\^/>=/)", "--known -", known).status == 1);
  const auto report = nlohmann::json::parse(
      against(R"(/satisfies.*\^0/s/"args":./&1,/)", "--format json --known -", known).out);
  BOOST_TEST(std::none_of(report["differences"].begin(), report["differences"].end(),
                          [](const auto& one) { return one["known"] == true; }));
}

BOOST_AUTO_TEST_CASE(a_list_in_format_1_is_read_as_it_was_stored) {
  const std::string stored = R"({"format": 1, "differences": [
    {"kind": "wrongMatch", "range": ">=1.0.0", "version": "1.0.1-a", "includePrerelease": true, "expected": true, "why": "ours"},
    {"kind": "refusal", "range": "X"}, {"kind": "leniency", "range": "1..1"}]})";
  const Outcome outcome =
      against(R"(s/(Prerelease":)true/\1false/)", "--known -", "\uFEFF" + stored);
  BOOST_TEST(has(outcome.out, "Known: 1 difference accepted, 2 no longer seen"), outcome.out);
  BOOST_TEST(outcome.status == 0);
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"{\n ]", "invalid JSON in the known differences at line 2, column 2"},
           {"[]", "must be an object"},
           {R"({"format": 2, "differences": []})", "have format 2"},
           {R"({"format": 1, "differences": [{"kind": "wrongMatch", "range": "1"}]})",
            "known difference 1 needs"}}) {
    BOOST_TEST(has(against("", "--known -", text).err, message), text);
  }
}

BOOST_AUTO_TEST_CASE(a_known_ignored_option_stays_excused_though_its_case_is_now_of_level_npm) {
  const std::string stored_by_1_2 = R"({"format": 1, "differences": [{"fn": "satisfies",
    "args": ["2.0.0-0", "2"], "options": {"includePrerelease": true}, "got": false}]})";
  const Outcome outcome =
      against(R"(s/(Prerelease":)true/\1false/)", "--level bnf --known -", stored_by_1_2);
  BOOST_TEST(has(outcome.out, "Known: 1 difference accepted"), outcome.out);
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(a_known_call_beyond_the_level_cannot_fail) {
  const std::string other_answer = R"({"format": 1, "differences": [{"fn": "satisfies",
    "args": ["2.0.0-0", "2"], "options": {"includePrerelease": true}, "got": false}]})";
  BOOST_TEST(against(R"(s/\["2.0.0-0","2"\]/[]/)", "--level bnf --known -", other_answer).status ==
             0);
}

BOOST_AUTO_TEST_CASE(optional_functions_are_not_asked_without_the_flag) {
  const Outcome outcome = run(R"(semrange conform --against 'tee -a asked | semrange batch' &&
    grep -c '"inc"' asked)");
  BOOST_TEST(outcome.out.ends_with("0 skipped\n0\n"), outcome.out);
}

BOOST_AUTO_TEST_CASE(a_lacking_optional_function_or_option_is_skipped) {
  const Outcome outcome = against(R"(/"subset"|"rtl"/s/.*/x/)", "--optional");
  BOOST_TEST(has(outcome.out, "(no subset, no rtl)"), outcome.out);
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(a_difference_in_an_optional_function_is_shown_with_its_rule) {
  const Outcome outcome = against(R"(/"inc"/s/"minor"/"patch"/)", "--optional");
  BOOST_TEST(has(outcome.out, R"(gives "2.5.9", not "2.6.0". `minor` adds 1 to the minor number)"),
             outcome.out);
  BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(differences_in_optional_functions_can_be_known) {
  const std::string faults =
      R"(/toComparators/y/~/^/; /"inc"/s/,false/,"1"/; s/(rtl":)true/\1false/)";
  const Outcome report = against(faults, "--optional --format json");
  BOOST_TEST(report.status == 1);
  BOOST_TEST(against(faults, "--optional --known -", report.out).status == 0);
}

BOOST_AUTO_TEST_CASE(a_known_call_with_wrong_arguments_is_refused) {
  for (const std::string call :
       {R"("inc", "args": ["1.2.3"])", R"("valid", "args": ["1", "2"])", R"("gtr", "args": [1, 2])",
        R"("valid", "args": "1")", R"("sort", "args": [[]])"}) {
    const Outcome outcome =
        against("", "--known -", R"({"format": 1, "differences": [{"fn": )" + call + "}]}");
    BOOST_TEST(has(outcome.err, "known difference 1 needs"), call);
  }
}

BOOST_AUTO_TEST_CASE(junit) {
  const std::string xml = against("/satisfies/s/<=/</g", "--format junit").out;
  BOOST_TEST(has(xml, R"x(&quot;&lt;=*&quot;)"><failure message=)x"));
  BOOST_TEST(has(xml, R"x(name="valid(&quot;1.2.3&quot;)"></testcase>)x"));
}

BOOST_AUTO_TEST_CASE(an_interruption_ends_the_child_too) {
  // Job control keeps bash from starting it with SIGINT ignored.
  BOOST_TEST(run(R"sh(set -m
semrange conform --timeout 600 --against 'echo $$ >started; mv started id; exec sleep 600' &
until [[ -e id ]]; do sleep 0.05; done
kill -INT $!; wait $!; echo $?
for _ in {1..200}; do grep -qs '^State:.[RS]' "/proc/$(<id)/status" || exit; sleep 0.05; done
kill "$(<id)"; echo survived)sh")
                 .out == "130\n");
}

BOOST_AUTO_TEST_CASE(the_callers_streams_and_signals_do_not_matter) {
  BOOST_TEST(run("semrange conform --against 'semrange batch' <&-").status == 0);
  BOOST_TEST(
      has(run("env --ignore-signal=CHLD semrange conform --against 'exit 3'").err, "status 3"));
}

BOOST_AUTO_TEST_CASE(a_command_that_dies_hangs_or_babbles) {
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"'exit 3'", "exited with status 3 after 0 of 7 replies"},
           {"'kill -9 $$'", "was killed by signal 9"},
           {"'head -n 9 | semrange batch'", "exited with status 0 after 9 of"},
           {"'sleep 600' --timeout 1", "giving no reply for 1 s"},
           {"yes", "replied 'y', which is not a JSON object"}}) {
    const Outcome outcome = run("semrange conform --against " + arguments);
    BOOST_TEST(has(outcome.err, message), outcome.err);
    BOOST_TEST(outcome.status == 2);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

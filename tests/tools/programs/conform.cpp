#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_conform)

BOOST_AUTO_TEST_CASE(the_proof) {
  const Outcome outcome = run("semrange conform");
  BOOST_TEST(has(outcome.out, "accept the same language"));
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(another_bnf) {
  std::string bnf = read_file(source_path("grammar/range.bnf"));
  BOOST_TEST(
      run("sed 's/$/\\r/' | iconv -t UTF-16 >saved.bnf; semrange conform --bnf saved.bnf", bnf)
          .status == 0);
  const Outcome outcome =
      run("semrange conform --bnf /dev/stdin", bnf.erase(bnf.find("'X' | "), 6));
  BOOST_TEST(outcome.out ==
             "The BNF and Bnf.g4 differ: the first lies inside the second.\n"
             "A shortest counterexample: 'X' is only in Bnf.g4.\n");
  BOOST_TEST(outcome.status == 1);
  BOOST_TEST(run("semrange conform --bnf /dev/stdin", "a ::= a").status == 2);
  BOOST_TEST(has(run("semrange conform --bnf missing").err, "cannot read 'missing'"));
}

BOOST_AUTO_TEST_CASE(cases_are_seeded_and_cover_everything) {
  const Outcome first = run("semrange conform --cases --seed 3");
  BOOST_TEST(has(first.err, "16 of 16 rules and 50 of 50 alternatives"));
  BOOST_TEST((first.out == run("semrange conform --cases --seed 3").out));
  BOOST_TEST((first.out != run("semrange conform --cases --seed 4").out));
  BOOST_TEST(has(
      first.out,
      R"({"fn":"satisfies","args":["2.0.0","^1"],"options":{"includePrerelease":false},"expected":false,)"));
}

BOOST_AUTO_TEST_CASE(we_pass_our_own_suite) {
  const Outcome outcome = run("semrange conform --against 'semrange batch'");
  BOOST_TEST(has(outcome.out, ": 0 differ"));
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(each_grammar_lies_inside_the_next) {
  BOOST_TEST(run("semrange conform --inside documented strict").status == 0);
  BOOST_TEST(run("semrange conform --inside Npm.g4 loose").status == 0);
  BOOST_TEST(run("semrange conform documented strict").status == 1);
  BOOST_TEST(run("semrange conform --inside loose strict").status == 1);
  BOOST_TEST(run("semrange conform /dev/stdin Bnf.g4", "a ::= 'v' | '1'").out ==
             "/dev/stdin and Bnf.g4 differ: neither lies inside the other.\n"
             "A shortest counterexample: 'v' is only in /dev/stdin.\n"
             "A shortest counterexample: '' is only in Bnf.g4.\n");
  BOOST_TEST(run("semrange conform strict loose bnf").status == 2);
}

BOOST_AUTO_TEST_CASE(a_seed_is_decimal) {
  BOOST_TEST((run("semrange conform --cases --seed 010").out ==
              run("semrange conform --cases --seed 10").out));
  BOOST_TEST(run("semrange conform --cases --seed 0x10").status == 2);
}

/// Runs the kit on semrange, with requests that pass through `sed -E BEFORE`.
Outcome against(const std::string& before, const std::string& flags = "",
                const std::string& input = "") {
  return run("cat >before <<'END'\n" + before +
                 "\nEND\nsemrange conform --against 'sed -E -f before | semrange batch' " + flags,
             input);
}

constexpr const char* only_satisfies = R"(s/bnf|validRange/missing/)";
constexpr const char* tilde_as_caret = "y/~/^/";

BOOST_AUTO_TEST_CASE(satisfies_alone_is_enough_to_pass) {
  const Outcome outcome = against(only_satisfies);
  BOOST_TEST(outcome.out.starts_with(
                 "Asked with satisfies: 0 differ, 8689 agree, 2371 skipped (no validRange)\n"),
             outcome.out);
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(what_is_unsupported_is_skipped) {
  const Outcome some = run(
      R"(semrange conform --against "sed 's/.*~.*/x/' | semrange batch | sed 's/.*error.*/{\"unsupported\":true}/'")");
  BOOST_TEST((has(some.out, ": 0 differ") && !has(some.out, " 0 skipped")), some.out);
  BOOST_TEST(some.status == 0);
  const Outcome all = run(R"(semrange conform --against "sed 's/.*/{\"unsupported\":true}/'")");
  BOOST_TEST(has(all.err, "all 11060 cases were skipped"));
  BOOST_TEST(all.status == 2);
}

BOOST_AUTO_TEST_CASE(a_planted_fault_is_shrunk_and_comes_first) {
  for (const auto& [fault, first] : std::vector<std::pair<std::string, std::string>>{
           {tilde_as_caret, "should not satisfy '~1.1'"},
           {"/satisfies/s/<=/</g", "should satisfy '<=1'"},
           {"s/true/false/", "ignores includePrerelease"},
           {R"(s/"bnf"/"missing"/; /validRange/s/X/?/)", "refuses 'X'"},
           {R"(s/"bnf"/"missing"/; s/\.\././)", "accepts '1..1'"}}) {
    const Outcome outcome = against(fault);
    const Texts lines = lines_of(outcome.out);
    BOOST_TEST(has(lines.at(2), first), outcome.out);
    BOOST_TEST(lines.size() <= 24U);
    BOOST_TEST(outcome.status == 1);
  }
}

BOOST_AUTO_TEST_CASE(only_new_differences_fail) {
  const std::string known = against(tilde_as_caret, "--format json").out;
  BOOST_TEST(against(tilde_as_caret, "--known /dev/stdin", known).status == 0);
  const Outcome worse =
      against(std::string(tilde_as_caret) + "; /satisfies/s/<=/</g", "--known -", known);
  BOOST_TEST((has(worse.out, "'<=1'") && !has(worse.out, "'~1.1'")), worse.out);
  BOOST_TEST(worse.status == 1);
  BOOST_TEST(has(against("", "--known -", known).out, "0 kinds accepted"));
}

BOOST_AUTO_TEST_CASE(a_list_in_format_1_is_read_as_it_was_stored) {
  const std::string stored = R"({"format": 1, "differences": [
    {"kind": "wrongMatch", "range": ">=1.0.0", "version": "1.0.1-a", "includePrerelease": true, "expected": true, "why": "ours"},
    {"kind": "refusal", "range": "X"}, {"kind": "leniency", "range": "1..1"}]})";
  const Outcome outcome = against("s/true/false/", "--known -", "\uFEFF" + stored);
  BOOST_TEST(has(outcome.out, "Known: 1 kind accepted, 2 no longer seen"), outcome.out);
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

BOOST_AUTO_TEST_CASE(junit) {
  const std::string xml = against("/satisfies/s/<=/</g", "--format junit").out;
  BOOST_TEST(has(xml, R"(should satisfy '&lt;=1'"><failure message=)"), xml);
  BOOST_TEST(has(xml, R"(<testcase classname="Leniency" name="none found"></testcase>)"));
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
           {"'exit 3'", "exited with status 3 after 0 of 4 replies"},
           {"'kill -9 $$'", "was killed by signal 9"},
           {"'head -n 5 | semrange batch'", "exited with status 0 after 5 of"},
           {"'sleep 600' --timeout 1", "giving no reply for 1 s"},
           {"yes", "replied 'y', which is not a JSON object"}}) {
    const Outcome outcome = run("semrange conform --against " + arguments);
    BOOST_TEST(has(outcome.err, message), outcome.err);
    BOOST_TEST(outcome.status == 2);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

#include <nlohmann/json.hpp>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "inspect/markup.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_semrange)

std::string answer(const std::string& arguments) {
  const Outcome outcome = run("semrange " + arguments);
  return outcome.out + shown(outcome.status);
}

BOOST_AUTO_TEST_CASE(the_status_is_the_answer) {
  BOOST_TEST(answer("satisfies -p 1.5.0-rc '^1'") == "yes\n0");
  BOOST_TEST(answer("satisfies 1.5.0-rc '^1'") == "no\n1");
  BOOST_TEST(answer("intersects 1 2") == "no\n1");
  BOOST_TEST(answer("subset '^1' '~1.0'") == "no: 1.1.0 is only in the first\n1");
  BOOST_TEST(answer("equivalent '~1.0' '^1'") == "no: 1.1.0 is only in the second\n1");
  BOOST_TEST(answer("empty ''") == "no: 0.0.0 is in it\n1");
  BOOST_TEST(answer("outside 0.1.0 '^1' '<'") == "yes\n0");
  BOOST_TEST(answer("min-version '>2 <1'") == "1");
  BOOST_TEST(answer("normalize -l --edition 5 '>=01 <2'") == "^1.0.0\n0");
}

BOOST_AUTO_TEST_CASE(bad_input_has_its_own_status) {
  for (const char* arguments :
       {"", "nope", "subset 1", "subset 1 '^'", "gtr x 1", "outside 1.0.0 1 =", "explain 1 x",
        "tree '^'", "railroad nope", "empty --edition 6 1"}) {
    const Outcome outcome = run(std::string("semrange ") + arguments);
    BOOST_TEST(outcome.status == 2, arguments);
    BOOST_TEST((outcome.out.empty() && !outcome.err.empty()), arguments);
  }
}

BOOST_AUTO_TEST_CASE(a_slip_on_the_command_line_is_pointed_out) {
  for (const auto& [arguments, advice] : std::vector<std::pair<std::string, std::string>>{
           {"satisfy 1.0.0 1", "did you mean 'satisfies'?"},
           {"udpate", "did you mean 'update'?"},
           {"minVersion", "did you mean 'min-version'?"},
           {"norm", "did you mean 'normalize'?"},
           {"'^1.2' 1.3.0", "semrange explain '^1.2'"},
           {"satisfies '^1.2' 1.3.0", "operands look swapped"},
           {"satisfies '^3.1.0' '^5'", "'^3.1.0' is a range"},
           {"gtr 1.x '^5'", "'semrange subset'"},
           {"explain '^5' '>=1'", "'semrange min-version'"},
           {"update '^5' '~1.2'", "'~1.2' is a range"},
           {"update 1.3.0 '^1.2'", "operands look swapped"},
           {"affected 1.3.0 '<1.2'", "operands look swapped"}}) {
    const Outcome outcome = run("semrange " + arguments);
    BOOST_TEST((has(outcome.err, advice) && outcome.status == 2), outcome.err);
  }
  BOOST_TEST(!has(run("semrange zzzzzz").err, "did you mean"));
  BOOST_TEST(has(run("semrange --help").out, "Yes or no:\n  satisfies "));
}

BOOST_AUTO_TEST_CASE(operands_arrive_as_typed) {
  BOOST_TEST(has(run("semrange explain '[1.0,2.0)'").err, "did you mean: >=1.0.0 <2.0.0"));
  BOOST_TEST(has(run("semrange explain 1 ''").err, "invalid version"));
  BOOST_TEST(has(run("semrange explain 'tree'").err, "dist-tag"));
  for (const char* odd :
       {"'[1.0.0,2.0.0]'", "'[]'", "++", "'{}'", "%%", "tree", "-- --json", "-1"}) {
    BOOST_TEST(has(run(std::string("semrange explain '^1' ") + odd).err, "invalid version"), odd);
  }
  for (const char* arguments : {"-- satisfies 1.0.0 1", "satisfies -- 1.0.0 1",
                                "satisfies 1.0.0 -- 1", "satisfies --edition 5 1.0.0 1 --"}) {
    BOOST_TEST(answer(arguments) == "yes\n0", arguments);
  }
  BOOST_TEST(has(run("semrange empty 1 ++").err, "not expected: ++"));
}

BOOST_AUTO_TEST_CASE(a_dropped_word_is_warned_of) {
  for (const char* command : {"semrange satisfies -l -p 1.0.0", "semrange explain -l --json",
                              "semrange union -l", "semrange normalize -l", "semver -l 1.0.0 -r"}) {
    const Outcome outcome = run(command + std::string(" '>= 1.4.4-lts.1, < 2.0.0'"));
    BOOST_TEST(has(outcome.err, "warning: loose mode dropped '>= 1.4.4-lts.1,' from"), command);
    BOOST_TEST(outcome.status == 0, command);
  }
  BOOST_TEST(run("semrange satisfies -l 1.0.0 01").err == "");
}

BOOST_AUTO_TEST_CASE(any_number_of_ranges) {
  BOOST_TEST(answer("union 1 3 2") == ">=1.0.0 <4.0.0\n0");
  BOOST_TEST(run("iconv -t UTF-16 | semrange intersection '<20' -", ">=14\r\n\r\n^18 || ^22").out ==
             "^18.0.0\n");
  const Outcome none =
      run("semrange intersection -", ">=10\n^14 || ^16\n*\n^16 || ^18\n^14 || ^18\n");
  BOOST_TEST(none.out == "<0.0.0-0\n");
  BOOST_TEST(none.err ==
             "semrange: no version is in all of these ranges:\n  '^14 || ^16' (range 2)\n  '^16 || "
             "^18' (range 4)\n  '^14 || ^18' (range 5)\n");
  BOOST_TEST(has(run("semrange union -", "1\n2\nnode\n").err, "invalid range 3"));
  BOOST_TEST(answer("union -") == "2");
}

BOOST_AUTO_TEST_CASE(explain_as_json) {
  const auto json = nlohmann::json::parse(run("semrange explain --json '^1 || ~1.2' 2.0.0").out);
  BOOST_TEST(json["alternatives"][1]["pieces"][0]["rule"] == "tilde");
  BOOST_TEST(json["notes"][0]["kind"] == "covered");
  BOOST_TEST(json["verdicts"][0]["obstacles"][0]["comparator"] == "<2.0.0-0");
  const Outcome refused = run("semrange explain --json latest");
  BOOST_TEST(nlohmann::json::parse(refused.out)["kind"] == "notARange");
  BOOST_TEST(refused.status == 2);
}

BOOST_AUTO_TEST_CASE(colour_is_for_terminals_that_want_it) {
  const std::string on_terminal = "TERM=xterm script -qec 'semrange explain 1 1.0.0' /dev/null";
  BOOST_TEST(has(run("NO_COLOR= " + on_terminal).out, "\x1B[32msatisfies"));
  BOOST_TEST(has(run("NO_COLOR=1 " + on_terminal).out, "1.0.0 satisfies"));
  BOOST_TEST(!has(run("TERM=xterm semrange explain 1 1.0.0").out, "\x1B"));
}

BOOST_AUTO_TEST_CASE(text_from_the_user_stays_text) {
  const std::string hostile = R"( $'1 "\\&<\e[2J\xff')";
  for (const char* command : {"explain", "explain -l", "explain -l --json", "tree --grammar loose",
                              "tree --grammar loose --format json",
                              "tree --grammar loose --format dot", "railroad", "--nope"}) {
    const Outcome outcome = run("semrange " + (command + hostile));
    BOOST_TEST((outcome.out + outcome.err).find_first_of("\x1B\xFF") == std::string::npos, command);
  }
  const auto json =
      nlohmann::json::parse(run("semrange tree --grammar loose --format json" + hostile).out);
  BOOST_TEST(json["text"] == "1 \"\\&<\x1B[2J\uFFFD");
  const std::string dot = run("semrange tree --grammar loose --format dot" + hostile).out;
  BOOST_TEST((has(dot, R"(label="'\"'")") && has(dot, R"(label="'\\'")") &&
              has(dot, R"(label="'&amp;'")")));
  BOOST_TEST(tools::html_escaped(R"(<a b="&">)") == "&lt;a b=&quot;&amp;&quot;&gt;");
}

BOOST_AUTO_TEST_CASE(railroad) {
  const std::string page = run("semrange railroad").out;
  BOOST_TEST(has(page, R"(<section id="range-set">)"));
  BOOST_TEST(has(page, "&gt;=0.2.3 &lt;0.3.0-0"));
  BOOST_TEST(run("semrange railroad tilde").out ==
             read_file(source_path("generated/railroad/bnf/tilde.svg")));
  BOOST_TEST(run("semrange railroad tilde --npm").out ==
             read_file(source_path("generated/railroad/npm/tilde.svg")));
}

BOOST_AUTO_TEST_CASE(a_failed_write_is_trouble) {
  for (const char* arguments : {"railroad", "normalize 1", "--help", "batch <<<'{}'"}) {
    BOOST_TEST(answer(std::string(arguments) + " >/dev/full") == "2", arguments);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

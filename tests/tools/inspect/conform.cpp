// `semrange conform`, where it is about grammars.

#include "helpers/common.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_inspect_conform)

std::string documented_with(const std::string& before, const std::string& after) {
  std::string text = read_file(source_path("grammar/range.bnf"));
  return text.replace(text.find(before), before.size(), after);
}

BOOST_AUTO_TEST_CASE(the_proof) {
  const Outcome outcome = run("semrange conform");
  BOOST_TEST(outcome.out == "The documented BNF and Bnf.g4 accept the same language.\n");
  BOOST_TEST(outcome.status == 0);
}

BOOST_AUTO_TEST_CASE(another_bnf) {
  BOOST_TEST(
      run("sed 's/$/ # saved\\r/' | iconv -t UTF-16 >saved.bnf; semrange conform --bnf saved.bnf",
          read_file(source_path("grammar/range.bnf")))
          .status == 0);
  const Outcome outcome = run("semrange conform --bnf -", documented_with("'X' | ", ""));
  BOOST_TEST(
      outcome.out.starts_with("The input and Bnf.g4 differ: the first lies inside the second.\n"));
  BOOST_TEST(has(outcome.out, "'X' is only in Bnf.g4, and npm accepts it\n"));
  BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(an_error_names_its_file) {
  for (const char* arguments : {"bad.bnf npm", "npm bad.bnf", "--bnf bad.bnf --cases"}) {
    for (const char* text : {"a ::= a", "a ::= (", ""}) {
      const Outcome outcome = run(std::string("cat >bad.bnf; semrange conform ") + arguments, text);
      BOOST_TEST((outcome.status == 2 && has(outcome.err, "bad.bnf: ")), outcome.err);
    }
  }
  BOOST_TEST(has(run("semrange conform --bnf missing").err, "cannot read 'missing'"));
  BOOST_TEST(has(run("semrange conform Mine.g4").err, "Mine.g4: a .g4 file cannot be read"));
}

BOOST_AUTO_TEST_CASE(each_grammar_lies_inside_the_next) {
  BOOST_TEST(run("semrange conform --inside documented strict").status == 0);
  BOOST_TEST(run("semrange conform --inside Npm.g4 loose").status == 0);
  BOOST_TEST(run("semrange conform --inside npm documented").status == 1);
  BOOST_TEST(run("semrange conform strict loose bnf").status == 2);
}

BOOST_AUTO_TEST_CASE(an_example_shows_which_white_space_it_has) {
  BOOST_TEST(has(run("semrange conform npm strict").out,
                 "'\\u00A0' is only in strict Npm.g4, and npm accepts it"));
  BOOST_TEST(has(run("semrange conform - documented", "a ::= #x9").out, "'\\t' is only in"));
}

BOOST_AUTO_TEST_CASE(a_file_named_npm_wins_but_a_folder_does_not) {
  const std::string npm_bnf = read_file(source_path("grammar/npm.bnf"));
  BOOST_TEST(run("mkdir npm; semrange conform - npm", npm_bnf).status == 0);
  BOOST_TEST(run("echo \"a ::= '1'\" >npm; semrange conform - npm", "b ::= [1]").out ==
             "The input and npm accept the same language.\n");
}

BOOST_AUTO_TEST_CASE(forbidding_a_leading_zero_is_a_step_towards_npm) {
  const Outcome outcome =
      run("cat >new.bnf; semrange conform documented new.bnf",
          documented_with("pre        ::= parts",
                          "pre ::= id ( '.' id )*\nid ::= nr | [0-9]* [-A-Za-z] part?"));
  BOOST_TEST(has(outcome.out, "'1.1.1-01' is only in the documented BNF, and npm refuses it\n"));
  BOOST_TEST(has(outcome.out, "\nnew.bnf is closer to npm"));
  BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(several_slips_in_one_bnf_are_all_shown_on_one_screen) {
  const std::string out =
      run("sed \"s/ | '<='//; s/'X' | //; s/'^' partial/'^' ' '? partial/; s/A-Za-z/a-z/\" |"
          "semrange conform - documented",
          read_file(source_path("grammar/range.bnf")))
          .out;
  for (const char* example : {"'<=1'", "'X'", "'^ 1'", "A' is only"}) {
    BOOST_TEST(has(out, example), out);
  }
  BOOST_TEST(lines_of(out).size() <= 24U);
}

BOOST_AUTO_TEST_CASE(a_run_with_a_wrong_bnf_says_so) {
  const std::string wrong = documented_with("'^' partial", "'@' partial");
  const std::string command = "cat >wrong.bnf; semrange conform --bnf wrong.bnf ";
  const Outcome text = run(command + "--against 'semrange batch'", wrong);
  BOOST_TEST(has(text.out, "wrong.bnf disagrees with npm on "));
  BOOST_TEST(has(text.out, "it allows '@1', but npm refuses it"), text.out);
  BOOST_TEST(text.status == 0);

  const Outcome cases = run(command + "--cases", wrong);
  BOOST_TEST((has(cases.err, "wrong.bnf disagrees with npm") && !has(cases.out, "wrong.bnf")));
  int count = 0;
  for (const std::string& line : lines_of(cases.out)) {
    if (has(line, R"("args":["@1"])")) {
      BOOST_TEST((has(line, "The given BNF allows this text, but npm refuses it: ") &&
                  has(line, "'@'") && !has(line, "wildcard")),
                 line);
      ++count;
    }
  }
  BOOST_TEST(count == 1);
}

BOOST_AUTO_TEST_CASE(a_run_with_a_right_bnf_has_no_warning) {
  const Outcome outcome = run("semrange conform --bnf npm --cases");
  BOOST_TEST((outcome.status == 0 && !has(outcome.err, "disagrees")), outcome.err);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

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
             "The BNF and Bnf.g4 differ. A shortest counterexample: 'X'\nBnf.g4 accepts it, and "
             "the BNF does not.\n");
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

BOOST_AUTO_TEST_CASE(a_wrong_implementation_is_reported_by_rule) {
  const Outcome outcome = run(R"(semrange conform --against "tr '~' '^' | semrange batch")");
  BOOST_TEST(has(outcome.out, "\ntilde\n  matches differently ("));
  BOOST_TEST(!has(outcome.out, "\nhyphen\n"));
  BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(a_command_that_dies_hangs_or_babbles) {
  for (const auto& [arguments, message] : std::vector<std::pair<std::string, std::string>>{
           {"'exit 3'", "exited with status 3 after 0 of 1 replies"},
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

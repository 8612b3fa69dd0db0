#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/questions.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_single_versions)

std::string answer(const std::string& arguments) {
  const Outcome outcome = run("semrange " + arguments);
  return outcome.out + outcome.err + shown(outcome.status);
}

BOOST_AUTO_TEST_CASE(compare_prints_the_order_and_succeeds) {
  BOOST_TEST(answer("compare 1.9.0 1.10.0") == "-1\n0");
  BOOST_TEST(answer("compare v1.2.3+a 1.2.3+b") == "0\n0");
  BOOST_TEST(answer("compare 1.0.0 1.0.0-rc.1") == "1\n0");
}

BOOST_AUTO_TEST_CASE(each_comparison_answers_by_its_status) {
  const Texts pairs = {" 1.0.0-rc.9 1.0.0-rc.10", " 1.0.0+a 1.0.0+b", " 10.0.0 9.0.0"};
  for (const auto& [name, answers] :
       std::vector<std::pair<std::string, std::string>>{{"gt", "nny"},
                                                        {"gte", "nyy"},
                                                        {"lt", "ynn"},
                                                        {"lte", "yyn"},
                                                        {"eq", "nyn"},
                                                        {"neq", "yny"}}) {
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      BOOST_TEST(answer(name + pairs[i]) == (answers[i] == 'y' ? "yes\n0" : "no\n1"),
                 name << pairs[i]);
    }
  }
}

BOOST_AUTO_TEST_CASE(diff_prints_the_level_or_nothing) {
  BOOST_TEST(answer("diff 1.2.3 1.3.0") == "minor\n0");
  BOOST_TEST(answer("diff 2.0.0-rc 1.2.3") == "premajor\n0");
  BOOST_TEST(answer("diff 1.2.3 1.2.3+b") == "1");
}

BOOST_AUTO_TEST_CASE(diff_of_prereleases_is_as_its_help_says) {
  BOOST_TEST(answer("diff 1.2.3 2.0.0-rc.1") == "premajor\n0");
  BOOST_TEST(answer("diff 2.0.0-rc.1 2.0.0-rc.2") == "prerelease\n0");
  BOOST_TEST(answer("diff 1.3.0-rc.1 1.3.0") == "minor\n0");
  BOOST_TEST(answer("diff 2.0.0-rc.1 2.0.1") == "major\n0");
}

BOOST_AUTO_TEST_CASE(the_parts_of_a_version) {
  BOOST_TEST(answer("major 0.2.9007199254740991") == "0\n0");
  BOOST_TEST(answer("minor 0.2.9007199254740991") == "2\n0");
  BOOST_TEST(answer("patch 0.2.9007199254740991") == "9007199254740991\n0");
  BOOST_TEST(answer("prerelease 1.2.3-beta.3+sha") == "beta.3\n0");
  BOOST_TEST(answer("prerelease 1.2.3+sha") == "1");
}

BOOST_AUTO_TEST_CASE(each_refuses_a_loose_version_unless_asked) {
  for (const tools::Question& question : tools::version_questions()) {
    const std::string call = std::string(question.name) +
                             (question.operands.size() == 2 ? " 1.0.0 01.2.3b" : " 01.2.3b");
    const Outcome strict = run("semrange " + call);
    BOOST_TEST((strict.status == 2 && strict.out.empty() && has(strict.err, "invalid version")),
               call);
    BOOST_TEST(run("semrange " + call + " -l").status < 2, call);
  }
}

BOOST_AUTO_TEST_CASE(a_range_is_not_taken_for_a_swapped_operand) {
  const std::string said = answer("gt '^1.2' 1.0.0");
  BOOST_TEST((has(said, "'^1.2' is a range") && !has(said, "swapped")), said);
  BOOST_TEST(!has(answer("gt -l junk 1.0.0"), "is a range"));
  BOOST_TEST(!has(answer("major ' '"), "is a range"));
  BOOST_TEST(has(answer("satisfies '^3.1.0' '^5'"), "'semrange subset' compares two ranges"));
}

BOOST_AUTO_TEST_CASE(a_version_with_two_numbers_is_pointed_to_coercion) {
  BOOST_TEST(has(answer("lt 3.11 3.12"), "'semver -c 3.11' fills in"));
  BOOST_TEST(!has(answer("lt '^3.11' 3.12"), "semver -c"));
}

BOOST_AUTO_TEST_CASE(semver_points_to_the_subcommand_and_keeps_its_answer) {
  for (const tools::Question& question : tools::version_questions()) {
    const std::string name = question.name;
    const Outcome outcome = run("semver " + name + " 3.0.0 2.0.0");
    BOOST_TEST((outcome.out == "2.0.0\n3.0.0\n" && outcome.status == 0), name);
    BOOST_TEST(has(outcome.err, "'semrange " + name + "'"), name);
  }
  BOOST_TEST(run("semver -i major 1.2.3; semver latest 1.2.3").err == "");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

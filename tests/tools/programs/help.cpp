// The help, and the completion that reads it. No list of subcommands is kept here.

#include <algorithm>

#include "helpers/common.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/questions.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_help)

Texts completions(const std::string& words) {
  return lines_of(run("source '" + source_path("tools/packaging/completion.bash").string() +
                      "'\nCOMP_WORDS=(" + words + R"()
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_semrange "${COMP_WORDS[0]}" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
for word in "${COMPREPLY[@]}"; do echo "$word"; done)")
                      .out);
}

Texts subcommands() {
  Texts words = completions("semrange ''");
  std::erase_if(words, [](const std::string& word) { return word.starts_with('-'); });
  return words;
}

BOOST_AUTO_TEST_CASE(every_row_of_the_tables_is_listed) {
  const Texts listed = subcommands();
  for (const auto& table :
       {tools::range_questions(), tools::range_computations(), tools::version_questions()}) {
    for (const tools::Question& question : table) {
      BOOST_TEST(std::count(listed.begin(), listed.end(), question.name) == 1, question.name);
    }
  }
}

BOOST_AUTO_TEST_CASE(each_example_in_the_help_succeeds) {
  Texts names = subcommands();
  names.emplace_back();
  for (const std::string& name : names) {
    const Outcome outcome =
        run("semrange " + name + " --help | grep '^  semrange ' >examples && bash -e examples");
    BOOST_TEST(outcome.status == 0, name << ": " << outcome.err);
  }
}

BOOST_AUTO_TEST_CASE(a_family_shares_one_line) {
  BOOST_TEST(has(run("semrange --help").out, "\n  gt, gte, lt, lte, eq, neq  Is A > B"));
  BOOST_TEST(has(run("semrange gte --help").out, "greater than or equal"));
}

BOOST_AUTO_TEST_CASE(subcommands_are_completed) {
  BOOST_TEST(shown(completions("semrange inter")) == "[intersects, intersection]");
  BOOST_TEST(shown(completions("semrange g")) == "[gtr, gt, gte]");
}

BOOST_AUTO_TEST_CASE(flags_are_completed) {
  BOOST_TEST(shown(completions("semrange conform --c")) == "[--cases]");
  BOOST_TEST(shown(completions("semrange lt -l ''")) == "[--help, --loose]");
  BOOST_TEST(shown(completions("semver --r")) == "[--range, --rev, --reverse, --rtl]");
}

BOOST_AUTO_TEST_CASE(the_values_of_a_flag_are_completed) {
  BOOST_TEST(shown(completions("semrange tree --format ''")) == "[text, json, dot]");
  BOOST_TEST(shown(completions("semrange conform --format j")) == "[json, junit]");
  BOOST_TEST(shown(completions("semrange subset --edition ''")) == "[5, 7]");
  BOOST_TEST(shown(completions("semver -i prem")) == "[premajor, preminor]");
  BOOST_TEST(shown(completions("semver -n ''")) == "[0, 1, false]");
}

BOOST_AUTO_TEST_CASE(a_free_value_is_left_to_the_shell) {
  BOOST_TEST(completions("semrange conform --known ''").empty());
  BOOST_TEST(completions("semver -r ''").empty());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

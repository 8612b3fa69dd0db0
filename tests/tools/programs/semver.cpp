#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/shell.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_semver)

/// Standard output on one line, then the status.
std::string semver(const std::string& arguments, const std::string& input = "") {
  const Outcome outcome = run("semver " + arguments, input);
  return shown(lines_of(outcome.out)) + ' ' + shown(outcome.status);
}

BOOST_AUTO_TEST_CASE(filters_and_sorts) {
  BOOST_TEST(semver("2.0.0 junk v1.10.0+b -v 1.9.0") == "[1.9.0, 1.10.0, 2.0.0] 0");
  BOOST_TEST(semver("-rv 1.0.0 2.0.0") == "[2.0.0, 1.0.0] 0");
  BOOST_TEST(semver("-r '^1' '--range=>1.0.0' 1.0.0 1.1.0 2.0.0") == "[1.1.0] 0");
  BOOST_TEST(semver("-r '^3' 1.0.0") == "[] 1");
  BOOST_TEST(semver("junk") == "[] 1");
}

BOOST_AUTO_TEST_CASE(sorts_any_list_as_the_library_does) {
  Generator generator(31);
  Texts versions;
  std::string input;
  while (versions.size() < 2000) {
    input += versions.emplace_back(*valid(generator.version())) + '\n';
  }
  BOOST_TEST((semver("-", input) == shown(semrange::sort(versions)) + " 0"));
  BOOST_TEST((semver("-rv -", input) == shown(rsort(versions)) + " 0"));
}

BOOST_AUTO_TEST_CASE(options) {
  BOOST_TEST(semver("-p -r '^1' 1.5.0-rc") == "[1.5.0-rc] 0");
  BOOST_TEST(semver("--loose 01.2.3beta") == "[1.2.3-beta] 0");
  BOOST_TEST(semver("-c 1.2.3.4") == "[1.2.3] 0");
  BOOST_TEST(semver("--coerce --rtl 1.2.3.4") == "[2.3.4] 0");
  BOOST_TEST(run("semver -h").out == run("semver").out);
  BOOST_TEST(has(run("semver -h").out, "Examples:"));
}

BOOST_AUTO_TEST_CASE(increments) {
  BOOST_TEST(semver("-i 1.2.3") == "[1.2.4] 0");
  BOOST_TEST(semver("1.2.3 --inc=minor") == "[1.3.0] 0");
  BOOST_TEST(semver("--increment premajor --preid rc -n 1 1.2.3") == "[2.0.0-rc.1] 0");
  BOOST_TEST(semver("-i prerelease --preid=rc -n false 1.2.3") == "[1.2.4-rc] 0");
  BOOST_TEST(semver("-i 1.0.0 2.0.0") == "[] 1");
}

BOOST_AUTO_TEST_CASE(an_impossible_increment_fails) {
  BOOST_TEST(semver("-i release 1.2.3") == "[] 1");
  BOOST_TEST(run("semver -i release 1.2.3").err ==
             "semver: cannot increment: 1.2.3 is not a prerelease\n");
}

BOOST_AUTO_TEST_CASE(an_invalid_range_is_explained) {
  const Outcome outcome = run("semver -r '^1.2.3.4' 1.2.3");
  BOOST_TEST(outcome.err ==
             "semver: invalid range: a version has three numbers, not four or more\n  ^1.2.3.4\n   "
             "     ^\n  did you mean: ^1.2.3\n");
  BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(standard_input) {
  const std::string tags = "\uFEFFv2.1.0\r\nnightly\r\n\r\n  2.0.0 \r\n1.0.0\r\nold";
  for (const char* command :
       {"semver -r '^2' -", "iconv -f UTF-8 -t UTF-16LE | semver -r '^2' -"}) {
    const Outcome outcome = run(command, tags);
    BOOST_TEST(outcome.out == "2.0.0\n2.1.0\n");
    BOOST_TEST(outcome.err == "semver: skipped 2 lines that are not versions\n");
  }
  BOOST_TEST(semver("3.0.0 -", "1.0.0\n") == "[1.0.0, 3.0.0] 0");
}

BOOST_AUTO_TEST_CASE(a_failed_write_is_a_failure) {
  const Outcome outcome = run("semver 1.2.3 >/dev/full");
  BOOST_TEST(outcome.status == 1);
  BOOST_TEST(has(outcome.err, "cannot write the output"));
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_quietly) {
  for (const std::string before : {"", "trap '' PIPE;"}) {
    const Outcome outcome =
        run("seq -f '1.0.%g' 99999 >list;" + before + "semver - <list | head -n 1");
    BOOST_TEST(outcome.out == "1.0.1\n");
    BOOST_TEST(outcome.err == "");
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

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

// The tests are not optimised, so only a program shows what an optimiser made of the tables.
BOOST_AUTO_TEST_CASE(only_two_dots_between_digits_make_a_version) {
  std::string input;
  for (unsigned dots = 0; dots < 512; ++dots) {
    for (unsigned rest = dots; rest > 1; rest /= 2) {
      input += rest % 2 == 0 ? '7' : '.';
    }
    input += '\n';
  }
  const Texts versions = lines_of(run("semver -", input).out);
  BOOST_TEST(versions.size() == 20U);  // The ways to share up to six digits among three numbers.
  BOOST_TEST(versions.front() == "7.7.7");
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

BOOST_AUTO_TEST_CASE(a_misspelt_level_is_named_and_means_patch) {
  const Outcome outcome = run("semver -i mnior 1.2.3");
  BOOST_TEST(outcome.out == "1.2.4\n");
  BOOST_TEST((has(outcome.err, "'mnior' is not a level") && has(outcome.err, "using patch")));
}

BOOST_AUTO_TEST_CASE(the_base_is_one_for_what_javascript_takes_for_a_number_other_than_zero) {
  const auto first = [](const std::string& base) {
    return semver("-i premajor 1.2.3 -n '" + base + "'");
  };
  for (const char* one : {"1", "1\r", "-.5e1", "0xA", "0o7", "0B1", "-Infinity"}) {
    BOOST_TEST(first(one) == "[2.0.0-1] 0", one);
  }
  for (const char* zero : {"0", "", "true", "1e", "0x", "0x0", "0o8", "0b2", "-0x1", "inf"}) {
    BOOST_TEST(first(zero) == "[2.0.0-0] 0", zero);
  }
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

BOOST_AUTO_TEST_CASE(lists_as_people_bring_them) {
  for (const char* list :
       {"[ '0.8.4', '0.10.0',\n  '0.9.0'\n]\n", R"(["0.8.4","0.10.0","0.9.0\u002Bb"])",
        "[\r\n  \"0.8.4\",\r\n  \"0.10.0\"\r\n  ,\"0.9.0\"]", "0.8.4 v0.10.0\t0.9.0",
        "0.8.4,0.10.0, 0.9.0,", "[0.8.4, 0.10.0, 0.9.0]"}) {
    for (const char* command : {"semver -", "semver -c -", "iconv -t UTF-16 | semver -"}) {
      const Outcome outcome = run(command, list);
      BOOST_TEST(outcome.out + outcome.err == "0.8.4\n0.9.0\n0.10.0\n", command << ' ' << list);
    }
  }
  BOOST_TEST(run(R"(seq -f '"1.0.%g"' -s, 99999 | semver - | wc -l)").out == "99999\n");
}

BOOST_AUTO_TEST_CASE(prose_is_skipped_and_counted) {
  const Outcome outcome = run("semver -",
                              "use 1.0.0 or 2.0.0\n[1.1.0] - 2020-01-01\n\"version\": "
                              "\"1.2.0\",\n[\"3.0.0\", \"next\", null]\n");
  BOOST_TEST(outcome.out == "3.0.0\n");
  BOOST_TEST(outcome.err ==
             "semver: skipped 3 lines that are not versions\nsemver: skipped 2 entries of a list "
             "that are not versions\n");
  BOOST_TEST(semver("-c -", "v3.4 replaces v3.3.1\n1 2\n") == "[1.0.0, 3.4.0] 0");
  BOOST_TEST(semver("-l -", "= v 1.2.3\n") == "[1.2.3] 0");
  for (const char* nothing : {"", " \n", "[]\n"}) {
    BOOST_TEST(run("semver -", nothing).err == "semver: the input is empty\n");
  }
}

BOOST_AUTO_TEST_CASE(remote_tags) {
  std::string tags;
  for (const char* name : {"HEAD", "refs/tags/v1.0.9+b", "refs/tags/v1.0.9+b^{}",
                           "refs/tags/cli@2.0.0", "refs/tags/cli@1.5.0", "refs/tags/old"}) {
    tags += std::string(40, '7') + '\t' + name + '\n';
  }
  BOOST_TEST(semver("-", tags) == "[1.0.9] 0");
  BOOST_TEST(semver("-c -", tags) == "[1.0.9, 1.5.0, 2.0.0] 0");
  BOOST_TEST(semver("--original -", tags) == "[v1.0.9+b] 0");
  BOOST_TEST(semver("--prefix cli@ -", tags) == "[1.5.0, 2.0.0] 0");
  BOOST_TEST(semver("--prefix=cli@ --original -rv -r '>1' -", tags) == "[cli@2.0.0] 0");
  BOOST_TEST(semver("--prefix a@ -", "b@1.0.0 a@2.0.0, a@3.0.0\nsee a@4.0.0\n") ==
             "[2.0.0, 3.0.0] 0");
  BOOST_TEST(has(run("semver --prefix core@ -", tags).err, "no entry starts with 'core@'"));
  BOOST_TEST(semver("--original v2.0.0+b =1.0.0 2.0.0+a") == "[=1.0.0, v2.0.0+b, 2.0.0+a] 0");
}

BOOST_AUTO_TEST_CASE(where_coercing_finds_nothing_the_text_itself_is_tried) {
  BOOST_TEST(semver("-c --rtl 0.20240131.10+001") == "[0.20240131.10] 0");
}

BOOST_AUTO_TEST_CASE(a_text_too_long_to_coerce_is_told_the_limit) {
  const std::string longest = "1.2.3" + std::string(max_text_length - 5, '_');
  const std::string told =
      "semver: a text to coerce may be at most 65536 bytes (64 KiB) long; skipped " +
      quote(longest) + '\n';
  const Outcome within = run(R"x(semver -c "$(cat)")x", longest);
  BOOST_TEST(within.out + within.err == "1.2.3\n");

  const Outcome past = run(R"x(semver -c "$(cat)")x", longest + '_');
  BOOST_TEST(past.out + past.err == told);
  BOOST_TEST(past.status == 1);

  for (const std::string& input : {longest + "_\n2", "['" + longest + "_', '2']"}) {
    const Outcome beside = run("semver -c -", input);
    BOOST_TEST(beside.out == "2.0.0\n");
    BOOST_TEST(beside.err.ends_with(told), beside.err);
  }
}

BOOST_AUTO_TEST_CASE(each_limit_on_a_version_is_named_once) {
  const std::string too_long = "1.2.3-" + std::string(max_version_length - 5, 'a');
  const std::string cut_at_a_dot = too_long.substr(0, max_version_length - 1) + ".b";
  const std::string versions = too_long + " 9007199254740992.0.0 1.0.0 " + cut_at_a_dot;
  for (const char* command : {"semver ", "semver -l ", "semver -c -p "}) {
    const Outcome outcome = run(command + versions);
    BOOST_TEST(outcome.out == "1.0.0\n");
    BOOST_TEST(outcome.err ==
               "semver: a number may be at most 9007199254740991 (2^53-1); skipped "
               "'9007199254740992.0.0'\n"
               "semver: a version may be at most 256 characters long; skipped " +
                   quote(too_long) + " and 1 more\n");
  }
}

BOOST_AUTO_TEST_CASE(a_long_text_that_is_no_version_is_told_no_limit) {
  const std::string prose = "1.2.3 is " + std::string(max_version_length, 'o') + "ld";
  BOOST_TEST(run("semver -", prose).err == "semver: skipped 1 line that is not a version\n");
  BOOST_TEST(run("semver -c " + std::string(2 * max_version_length, 'a')).err == "");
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

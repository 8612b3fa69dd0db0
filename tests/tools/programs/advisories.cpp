// The ways in which advisories reach `semrange affected` and `semrange convert`.

#include <algorithm>
#include <random>

#include "helpers/generator.hpp"
#include "helpers/osv.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/advisory.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_advisories)

using namespace osv;

std::string said(const std::string& arguments, const std::string& input = "") {
  const Outcome outcome = run("semrange " + arguments, input);
  return outcome.err + outcome.out;
}

std::string two_packages(const std::string& more = "") {
  return record(
      "TEST-1",
      entry("a", between("0", "1.3.0")) + ",\r\n" +
          entry("b", R"({"type":"ECOSYSTEM","events":[{"introduced":"2.0.0"}]})",
                R"(,"database_specific":{"last_known_affected_version_range":"< 2.4.0"})"),
      more);
}

BOOST_AUTO_TEST_CASE(each_notation_converts_to_each_other) {
  for (const std::string& text :
       Texts{">=1.0.0 <1.2.3", ">= 1.0.0, < 1.2.3", "[1.0.0,1.2.3)", "vers:npm/>=1.0.0|<1.2.3",
             entry("a", between("1.0.0", "1.2.3"))}) {
    for (const char* notation : {"npm", "vers", "github", "osv"}) {
      BOOST_TEST(said(joined({"convert --to", notation, '\'' + text + '\'',
                              "| semrange convert --to vers -"},
                             " ")) == "vers:npm/>=1.0.0|<1.2.3\n");
    }
  }
}

BOOST_AUTO_TEST_CASE(github_gets_one_line_for_each_interval) {
  BOOST_TEST(said("convert --to github '2.0.0 || >=1.0.0 <1.2.3'") ==
             ">= 1.0.0, < 1.2.3\n= 2.0.0\n");
}

BOOST_AUTO_TEST_CASE(a_hyphen_range_is_converted_as_typed) {
  BOOST_TEST(said("convert --to vers '1.2.3 - 2.3.4'") == "vers:npm/>=1.2.3|<=2.3.4\n");
}

BOOST_AUTO_TEST_CASE(a_file_named_like_a_range_is_not_read) {
  BOOST_TEST(run("echo 9 >1.x; semrange affected 1.x 1.5.0-a").out ==
             "1.5.0-a is affected: >=1.0.0-0 <2.0.0-0; no fixed version is named\n");
}

BOOST_AUTO_TEST_CASE(a_file_named_like_a_range_is_pointed_out) {
  BOOST_TEST(has(run("echo 9 >1.x; semrange affected 1.x 9.0.0").err, "write './1.x' to read"));
  BOOST_TEST(run("echo 9 >1.x; semrange affected ./1.x 9.0.0").status == 0);
  BOOST_TEST(run("semrange affected 2.x 9.0.0").err == "");
}

BOOST_AUTO_TEST_CASE(a_word_that_is_no_advisory_may_be_a_missing_file) {
  for (const std::string name : {"missing.txt", "./missing", "a/b.txt", "2024-list.txt"}) {
    const Outcome outcome = run("semrange affected " + name + " 1.0.0");
    BOOST_TEST(has(outcome.err, "no file has that name"));
    BOOST_TEST(outcome.status == 2);
  }
  BOOST_TEST(!has(said("affected '<1.2.3.4' 1.0.0"), "file"));
}

BOOST_AUTO_TEST_CASE(lines_and_records_are_a_union) {
  BOOST_TEST(said("convert --to npm -", "vers:npm/1.0.0\r\n\r\n>= 2.0.0, < 2.1.0\r3.0.0 - 3.1.4\n" +
                                            entry("a", between("5.0.0", "5.0.1")) +
                                            "\u00A0[6.0.0]") ==
             "1.0.0 || >=2.0.0 <2.1.0 || >=3.0.0 <=3.1.4 || >=5.0.0 <5.0.1 || 6.0.0\n");
}

BOOST_AUTO_TEST_CASE(lines_are_numbered_whatever_ends_them) {
  BOOST_TEST(said("affected - 1.2.5", "\n<0.2.1\r\n<0.2.1\r\r\n<1.2.6\n<1.2.6") ==
             "1.2.5 is affected: <1.2.6; fixed in 1.2.6 (line 5)\n");
  BOOST_TEST(has(said("affected - 1.0.0", "<1\n\n>=2 <\n"), "invalid advisory on line 3"));
}

BOOST_AUTO_TEST_CASE(a_record_is_read_as_people_save_it) {
  for (const char* command :
       {"semrange affected -", "iconv -t UTF-16 >saved; semrange affected saved",
        R"((printf '\xEF\xBB\xBF'; cat) | semrange affected -)"}) {
    const Outcome outcome =
        run(command + std::string(" 1.3.0-rc 1.3.0 --package a"), two_packages());
    BOOST_TEST(outcome.out + outcome.err ==
               "1.3.0-rc is affected: <1.3.0; fixed in 1.3.0\n1.3.0 is not affected\n");
  }
}

BOOST_AUTO_TEST_CASE(an_open_interval_with_a_known_end_gets_a_warning) {
  BOOST_TEST(has(said("affected - 9.0.0 --package b", two_packages()), "knows only of '< 2.4.0'"));
}

BOOST_AUTO_TEST_CASE(one_of_several_packages_must_be_chosen) {
  BOOST_TEST(said("affected - 1.0.0", two_packages()).ends_with("--package:\n  a\n  b\n"));
  BOOST_TEST(has(said("affected - 1.0.0 --package c", two_packages()), "no package 'c'"));
  BOOST_TEST(has(said("affected 1.x 1.0.0 --package c"), "--package is for an OSV record"));
}

BOOST_AUTO_TEST_CASE(the_versions_of_another_ecosystem_are_not_read) {
  const std::string pypis = entry("a", between("0", "2.0", "fixed", "ECOSYSTEM"), "", "PyPI");
  BOOST_TEST(has(run("semrange affected - 1.0.0", pypis).out, "'PyPI' orders versions"));
  BOOST_TEST(said("affected - 1.5.0", pypis + entry("a", between("0", "1.3.0"))) ==
             "1.5.0 is not affected\n");
}

BOOST_AUTO_TEST_CASE(bad_input_is_an_error_without_a_verdict) {
  for (const auto& [input, message] : std::vector<std::pair<std::string, std::string>>{
           {"", "the advisory is empty"},
           {"{\n\"id\" 1}", "at line 2, column 6: unexpected '1}'"},
           {"// saved\n{}", "at line 1, column 1: unexpected '// saved'"},
           {R"({"id":)", "it ends too early"},
           {"{\"summary\":\"caf\xE9\"}", "save the file as UTF-8"},
           {std::string(100000, '['), "at most 64 deep"},
           {"{}", "also for a misspelt name"},
           {R"({"id":"X","affected":1})", "affected: it must be an array"},
           {entry("a", R"({"type":"SEMVER","events":[{"introduced":"0","fixed":"1.0.0"}]})"),
            "ranges[0].events[0]: it must have just one"},
           {">= 2.0.0, < 2.9.7.2", "not four"}}) {
    const Outcome outcome = run("semrange affected - 1.0.0", input);
    BOOST_TEST(has(outcome.err, message), outcome.err);
    BOOST_TEST((outcome.status == 2 && outcome.out.empty()));
  }
}

BOOST_AUTO_TEST_CASE(a_file_that_cannot_be_read_is_an_error) {
  BOOST_TEST(has(said("affected missing.json 1.0.0"), "cannot read 'missing.json'"));
  BOOST_TEST(has(said("affected /dev/zero 1.0.0"), "at most 16777216 bytes"));
}

BOOST_AUTO_TEST_CASE(other_json_is_not_taken_for_osv) {
  for (const char* other :
       {R"({"auditReportVersion":2,"vulnerabilities":{}})",
        R"({"a":[{"id":1,"vulnerable_versions":"<1"}]})",
        R"([{"id":"1","vulnerable_versions":"<1"}])",
        R"({"bomFormat":"CycloneDX","vulnerabilities":[]})", R"({"id":"CVE-1","affects":[]})",
        R"({"dataType":"CVE_RECORD","containers":{}})",
        R"({"affected":[{"vendor":"a","versions":[{"version":"1.0.0"}]}]})", R"(["<1.2.3"])",
        R"({"results":[]})", R"({"results":[{"vulns":[]},{"packages":[]}]})",
        R"([{"package":{"name":"a"},"vulnerable_version_range":"< 1"}])"}) {
    const Outcome outcome = run("semrange affected - 1.0.0", other);
    BOOST_TEST((has(outcome.err, "is not OSV") && has(outcome.err, "one on each line")), other);
    BOOST_TEST(outcome.status == 2);
  }
}

struct Pair {
  std::string first;
  std::string end;
};

/// The same advisories as lines in three notations, and as OSV in each of its wrappings.
Texts spellings_of(const std::vector<Pair>& pairs, bool is_closed, Generator& generator) {
  Texts lines;
  Texts ranges;
  Texts entries;
  Texts records;
  const std::string sign = is_closed ? "<=" : "<";
  for (const auto& [first, end] : pairs) {
    const Texts notations = {joined({">=" + first, sign + end}, " "),
                             joined({">=", first + ',', sign, end}, " "),
                             joined({"vers:npm/>=" + first, sign + end}, "|")};
    lines.push_back(notations[generator.below(notations.size())]);
    ranges.push_back(between(first, end, is_closed ? "last_affected" : "fixed"));
    entries.push_back(entry("a", ranges.back()));
    records.push_back(record("R", entries.back()));
  }
  return {joined(lines, "\n"),
          joined(lines, " \r\n\r\n"),
          entry("a", joined(ranges, ",")),
          '[' + joined(entries, ",") + ']',
          record("R", joined(entries, ",")),
          joined(records, "\n"),
          joined(records, ""),
          "[\n" + joined(records, ",\n") + "\n]",
          R"({"vulns":[)" + joined(records, ",") + "]}",
          joined(records, "\n") + '\n' + lines[0]};
}

BOOST_AUTO_TEST_CASE(no_order_split_or_wrapping_changes_a_verdict) {
  const Texts line = {"0.9.0", "1.0.0-a", "1.0.0", "1.0.1-0", "1.0.1", "1.5.0", "2.0.0", "2.0.1"};
  Generator generator(18);
  std::mt19937 random(18);
  for (int i = 0; i < 150; ++i) {
    std::vector<Pair> pairs;
    const bool is_closed = i % 2 == 0;
    std::vector<bool> expected(line.size());
    for (std::size_t count = generator.below(4) + 1; count > 0; --count) {
      const std::size_t first = generator.below(line.size() - 2);
      const std::size_t end = first + 1 + generator.below(2);
      pairs.insert(pairs.end(), generator.below(2) + 1, {line[first], line[end]});
      std::fill_n(expected.begin() + static_cast<std::ptrdiff_t>(first),
                  end - first + (is_closed ? 1 : 0), true);
    }
    std::shuffle(pairs.begin(), pairs.end(), random);
    for (const std::string& text : spellings_of(pairs, is_closed, generator)) {
      std::vector<Range> ranges;
      tools::read_advisories(text, {}, [&](const tools::ListedAdvisory& one) {
        ranges.push_back(one.advisory.range);
      });
      const Range all = merge_advisories(ranges);
      for (std::size_t at = 0; at < line.size(); ++at) {
        BOOST_TEST_REQUIRE(all.contains(version(line[at])) == expected[at],
                           line[at] << " in " << text);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

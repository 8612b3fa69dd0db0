#include <algorithm>
#include <random>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/shell.hpp"
#include "programs/semrange/advisory_input.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_programs_advisories)

std::string said(const std::string& arguments, const std::string& input = "") {
  const Outcome outcome = run("semrange " + arguments, input);
  return outcome.err + outcome.out;
}

std::string entry(const std::string& name, const std::string& ranges,
                  const std::string& more = "") {
  return R"({"package":{"ecosystem":"npm","name":")" + name + R"("},"ranges":[)" + ranges + ']' +
         more + '}';
}

std::string between(const std::string& first, const std::string& end,
                    const std::string& kind = "fixed", const std::string& type = "SEMVER") {
  return R"({"type":")" + type + R"(","events":[{"introduced":")" + first + R"("},{")" + kind +
         R"(":")" + end + R"("}]})";
}

std::string record(const std::string& id, const std::string& entries) {
  return R"({"id":")" + id + R"(","affected":[)" + entries + "]}";
}

std::string joined(const Texts& texts, const std::string& separator) {
  std::string all;
  for (const std::string& text : texts) {
    all += (all.empty() ? "" : separator) + text;
  }
  return all;
}

BOOST_AUTO_TEST_CASE(lines_are_a_union) {
  BOOST_TEST(said("affected - 1.2.5", "<1.2.6\n<0.2.1\n") ==
             "1.2.5 is affected: <1.2.6; fixed in 1.2.6 (line 1)\n");
  BOOST_TEST(said("convert --to npm -", "vers:npm/1.0.0\r\n\r\n>= 2.0.0, < 2.1.0\r3.0.0 - 3.1.4\n" +
                                            entry("a", between("5.0.0", "5.0.1"))) ==
             "1.0.0 || >=2.0.0 <2.1.0 || >=3.0.0-0 <=3.1.4 || >=5.0.0 <5.0.1\n");
  BOOST_TEST(has(said("affected - 1.0.0", "<1\n\n>=2 <\n"), "invalid advisory on line 3"));
  BOOST_TEST(has(said("affected - 3.0.0", "<1\n>2 <1"), "line 2 affects no version"));
  BOOST_TEST(has(said("affected '<1 >2 || 5' 3.0.0"), "'<1 >2' matches no version"));
}

BOOST_AUTO_TEST_CASE(a_fix_is_named_only_with_grounds) {
  const auto fix = [](const std::string& advisory) {
    const std::string line = lines_of(run("semrange affected - 14.0.0", advisory).out).at(0);
    return line.substr(line.find("; ") + 2);
  };
  for (const char* ceiling : {"14.x", "^14", "~14.0.0", "<=14.2", "< =14.2", "13 - 14",
                              "13.0.0 - 14.2.3", "vers:npm/>=13.0.0|!=14.1.0|<=15.0.0"}) {
    BOOST_TEST(fix(ceiling) == "no fixed version is named", ceiling);
  }
  for (const char* typed :
       {"<14.2", "< 14.2", "^14 <14.2.0", "vers:npm/<14.2.0", ">= 1.0.0, < 14.2.0"}) {
    BOOST_TEST(fix(typed) == "fixed in 14.2.0", typed);
  }
  BOOST_TEST(fix("14.x || >=16 <16.2") == "the next fix that is named is 16.2.0");
  BOOST_TEST(fix("<14.2.0 || 14.x") == "the last fix that is named, 14.2.0, is affected too");
  BOOST_TEST(fix(entry("a", between("0", "14.0.5", "last_affected") + ',' +
                                between("14.0.3", "14.1.0"))) == "fixed in 14.1.0");
  BOOST_TEST(fix(entry("a", between("0", "abc", "fixed", "GIT"), R"(,"versions":["14.0.0"])")) ==
             "the fix is named only as a commit");
  BOOST_TEST(has(said("convert --to osv '1.2.3 - 2.3.4'"), R"({"last_affected":"2.3.4"})"));
}

BOOST_AUTO_TEST_CASE(each_record_that_affects_a_version_is_named) {
  const std::string records = record("A-1", entry("a", between("0", "1.3.0"))) + ',' +
                              record("A-2", entry("a", between("1.2.0", "1.4.0"))) +
                              R"(,{"id":"A-3"})";
  BOOST_TEST(
      said("affected - 1.2.5 1.3.0 1.4.0", R"({"vulns":[)" + records + "]}") ==
      "semrange: warning: A-3: this record has no 'affected', and so says nothing of any version\n"
      "1.2.5 is affected: <1.4.0; fixed in 1.4.0 (A-1, A-2)\n"
      "1.3.0 is affected: <1.4.0; fixed in 1.4.0 (A-2)\n1.4.0 is not affected\n");
  BOOST_TEST(
      has(said("affected - 1.0.0", R"({"vulns":[],"next_page_token":"a"})"), "so it is not all"));
  BOOST_TEST(run("semrange affected - 1.0.0", R"({"id":"X"})").status == 1);
}

BOOST_AUTO_TEST_CASE(what_is_passed_over_is_said) {
  const std::string commits = between("0", "abc", "fixed", "GIT");
  BOOST_TEST(has(said("affected - 2.0.0", entry("a", commits, R"(,"versions":["1.0.0"])")),
                 "only the listed versions were used"));
  const std::string others =
      entry("c", commits) + R"(,{"package":{"ecosystem":"PyPI","name":"p"},"ranges":[)" +
      between("0", "1.0", "fixed", "ECOSYSTEM") + "]}," + entry("a", between("0", "1.3.0"));
  const Outcome one = run("semrange affected - 1.0.0", record("X", others));
  BOOST_TEST((one.status == 0 && has(one.err, "passed over: affected[0].ranges")), one.err);
  BOOST_TEST(said("affected - 1.0.0", record("X", others + ',' + entry("b", between("0", "2.0.0"))))
                 .ends_with("--package:\n  a\n  b\n"));
  BOOST_TEST(
      has(said("affected - 1.0.0 --package p", record("X", others)), "'PyPI' orders versions"));
}

BOOST_AUTO_TEST_CASE(other_json_is_not_taken_for_osv) {
  for (const char* other :
       {R"({"auditReportVersion":2,"vulnerabilities":{}})",
        R"({"a":[{"id":1,"vulnerable_versions":"<1"}]})",
        R"([{"id":"1","vulnerable_versions":"<1"}])",
        R"({"bomFormat":"CycloneDX","vulnerabilities":[]})", R"({"id":"CVE-1","affects":[]})",
        R"({"dataType":"CVE_RECORD","containers":{}})",
        R"({"affected":[{"vendor":"a","versions":[{"version":"1.0.0"}]}]})", R"(["<1.2.3"])",
        R"([{"package":{"name":"a"},"vulnerable_version_range":"< 1"}])"}) {
    const Outcome outcome = run("semrange affected - 1.0.0", other);
    BOOST_TEST((has(outcome.err, "is not OSV") && has(outcome.err, "one on each line")), other);
    BOOST_TEST(outcome.status == 2);
  }
}

BOOST_AUTO_TEST_CASE(a_refused_text_gets_what_explain_gives) {
  for (const std::string text :
       {"[0.7.2,)", "<5.11.0, >=6.0.0 <6.8.4, >=7.0.0 <7.2.0", "<1.0.0, >=2.0.0"}) {
    std::string expected = said("explain '" + text + "'");
    BOOST_TEST(has(expected, "did you mean"));
    BOOST_TEST(said("affected '" + text + "' 1.0.0") ==
               expected.replace(expected.find(" range"), 6, " advisory"));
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
      for (const tools::Advisory& one : tools::read_advisories(text, std::nullopt).all) {
        ranges.push_back(one.range);
      }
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

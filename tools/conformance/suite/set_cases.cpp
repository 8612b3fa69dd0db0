// node-semver must confirm every case here. The calls that it gets wrong are in
// node_semver_errors.cpp, and the writer leaves those out where a list below has them too.

#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

const std::string& with_prerelease_rule() {
  static const std::string text = std::string("Only versions that match count. ") + prerelease_rule;
  return text;
}

constexpr const char* all_prereleases_count =
    "With includePrerelease, every prerelease between the bounds counts.";
constexpr const char* arguments_are_loose = "With loose, every argument is read loosely.";

void add_min_version(const CaseWriter& cases) {
  cases.each("A range with no lower bound starts at 0.0.0.",
             {"*", "", "<2.5.8", "<=0.0.0", "^0.0", "<2 || >4", ">=0.0.0"});
  cases.each("The lowest version is the lower bound itself, if the bound includes it.",
             {">=1.0.0", "2.5.8", "=2.5.8+b", "^2.5.8", "~2.5", "2.x", "2.5 - 3", ">2", ">2.5",
              ">=2.5.8-beta.4", "^0.0.8-0", "2.5.8-rc"});
  cases.each(
      "The next version after a release is the next patch, since the prereleases between them do "
      "not match.",
      {">2.5.8", ">0.0.0", ">2.5.9 <3"});
  cases.each("The next version after a prerelease is that prerelease with `.0` appended.",
             {">2.5.8-beta", ">2.5.8-0", ">2.5.8-beta.4", ">0.0.0-0 <0.0.0"});
  cases.each("Within an alternative, the highest lower bound counts, wherever it stands.",
             {">=1.0.0 >=2.5.8", ">=2.5.8 >=1.0.0", ">2.5.8 >=2.5.8", ">=2.5.8 >2.5.8",
              "<4 >1 >=3.6.9 >2", "2.5.8 >=1", "<=3.0.0 >=2.5.8", ">=2.5.8-a >=2.5.8-b"});
  cases.each("The lowest of the alternatives counts, wherever it stands.",
             {"^2 || ^4", "^4 || ^2", "^10 || 2.5.8 || ^9", "2.5.8 || 2.5.8-rc", ">2.5.8 || 2.5.8",
              "^2 || <*", "<0.0.0 || ^2", "^2 || <0.0.0"});
  cases.each("The lowest of all versions is 0.0.0-0, if the range names a prerelease of 0.0.0.",
             {"<0.0.0-beta", "0.0.0-0", "<=0.0.0-0", ">=0.0.0-0 <0.0.0"});
  cases.each(
      "A range that no version matches gives null.",
      {">4 <3", "<*", "<0.0.0", "2.5.8 3.6.9", ">2.5.8 <2.5.9", ">=2.5.8 <2.5.8", "<* || >4 <3"});
  cases.with(with_prereleases)
      .each(all_prereleases_count, {"^2", ">2.5", "^2.5.8", ">=2.5.8-rc", "2.5.8 - 3", "<0.0.0"});
  cases.with(loosely).each(arguments_are_loose, {">02.5.8", ">=2.5.8beta", "^2 latest"});
}

void add_intersects(const CaseWriter& cases) {
  const auto both_ways = [](const CaseWriter& writer, const std::string& shows, const Texts& some,
                            const Texts& others) {
    writer.cross(shows, some, others);
    writer.cross(shows, others, some);
  };
  const Texts at_one_version = {"<2.5.8", "<=2.5.8", "2.5.8", ">=2.5.8", ">2.5.8"};
  cases.cross(
      "Bounds at the same version intersect if they point the same way, or if both include that "
      "version.",
      at_one_version, at_one_version);
  both_ways(cases,
            "Bounds at different versions intersect if either of the two versions lies on the "
            "matching side of the other bound.",
            at_one_version, {"<2.10.0", "<=2.10.0", "2.10.0", ">=2.10.0", ">2.10.0"});
  both_ways(cases, "Two intervals intersect only if each starts before the other ends.", {"^2.5.8"},
            {"~2.7", "1 - 2.5.8", "1 - 2.5.7", "^3", "2.9 - 4", "1 - 4", "^1", "3.0.0"});
  both_ways(cases,
            "One pair of alternatives that intersect is enough, and the gap between alternatives "
            "does not count.",
            {"^1 || ^3"}, {"^1.5", "^2", "^3.5", "^2 || ^4", "^4 || ^3.5"});
  both_ways(cases, "A wildcard intersects every range that some version matches.", {"*"},
            {"*", "", "2.5.8", "<2.5.8", ">2.5.8", "^0"});
  both_ways(cases, "An alternative that no version matches intersects nothing.",
            {"<*", "<0.0.0", ">4 <3", "2.5.8 3.6.9", ">=1 >4 <3", ">4 <3 >=1"}, {"<9", ">=0.0.1"});
  both_ways(cases, "An alternative that no version matches does not hide the other alternatives.",
            {">4 <3 || ^2"}, {"^2.5", "^4"});
  both_ways(cases, with_prerelease_rule(), {"2.5.8-rc"},
            {"2.5.8-rc", "2.5.8-beta", "2.5.8", ">=2.5.8-beta", "<2.5.8-z", "^2", ">=2.0.0"});
  both_ways(cases, "Prereleases are compared by precedence.", {">=2.5.8-beta.4"},
            {"<2.5.8-beta.11", "<=2.5.8-beta.4", "<2.5.8-beta.4", "<2.5.8-alpha"});
  both_ways(cases, "Two upper bounds intersect if both let 0.0.0 match.", {"<0.0.8"}, {"<2.5.8"});
  both_ways(cases, "Build metadata is ignored.", {">=2.5.8+a"}, {"<=2.5.8+b", "<2.5.8+b"});
  const CaseWriter off = cases.with(with_prereleases);
  both_ways(off, all_prereleases_count, {"2.5.8-rc"}, {"^2", "*", "<2.5.8", ">=2.5.8", "^3"});
  both_ways(off, all_prereleases_count, {"<0.0.0", "<0.0.0-0"}, {"<1.0.0", "<=0.0.0-0"});
  both_ways(off, all_prereleases_count, {">2.5.8", "2.5.9-rc >2.5.8"}, {"<2.5.9"});
  both_ways(cases.with(loosely), arguments_are_loose, {"^02.5", "02.5.8", ">=2.5.8beta"},
            {"<=02.6.0", "<02.0.0"});
}

void add_subset(const CaseWriter& cases) {
  const Texts lower_bounds = {">=2.5.8", ">2.5.8", ">=2.10.0", ">2.10.0"};
  const Texts upper_bounds = {"<=2.5.8", "<2.5.8", "<=2.10.0", "<2.10.0"};
  cases.cross("The first range must not start before the second, and `>` starts after `>=`.",
              lower_bounds, lower_bounds);
  cases.cross("The first range must not end after the second, and `<` ends before `<=`.",
              upper_bounds, upper_bounds);
  const char* open =
      "A range that is open at one end does not fit into a range that has a bound at that end.";
  cases.cross(open, {">=2.5.8", ">2.5.8"}, {"<9.0.0", "<=9.0.0", "^2", "2.5.8", "<9.0.0 >=2.0.0"});
  cases.cross(open, {"<=2.5.8", "<2.5.8"}, {">1.0.0", ">=1.0.0", "^2", "2.5.8", ">=3.0.0"});
  const Texts intervals = {"^2.5.8", "~2.5.8", "2.5.8 - 2.10.0", ">2.5.8 <2.10.0", "2.x"};
  cases.cross("Both ends of the first range must lie within the second range.", intervals,
              intervals);
  cases.cross("Both ends of the first range must lie within the second range.",
              {">2.5.8 <2.10.0", "2.5.8 - 2.10.0"},
              {">2.0.0", "<3.0.0", "<2.5.8", ">2.10.0", "2.6.0"});
  cases.cross("A range of one version is a subset of exactly the ranges that this version matches.",
              {"2.5.8", "2.5.8 >=2 <3"},
              {"=2.5.8", "2.5.9", "^2", "^1", "^3", ">2.5.8", "<=2.5.8"});
  cases.cross("A range of one version is a subset of exactly the ranges that this version matches.",
              {">=2.5.8 <=2.5.8"}, {"2.5.8", "2.5.9", "^2", ">2.5.8", "<2.5.8"});
  cases.cross("Of several lower bounds the highest counts, wherever it stands.",
              {">=1.0.0 >2.5.8", ">2.5.8 >=1.0.0", ">=2.5.8 >2.5.8", ">2.5.8 >=2.5.8",
               ">=2.5.8 >1.0.0", ">1.0.0 >=2.5.8"},
              {">2.5.8", ">=2.5.8 >1.0.0"});
  cases.cross("Of several upper bounds the lowest counts, wherever it stands.",
              {"<=4.0.0 <2.5.8", "<2.5.8 <=4.0.0", "<=2.5.8 <2.5.8", "<2.5.8 <=2.5.8",
               "<=2.5.8 <4.0.0", "<4.0.0 <=2.5.8"},
              {"<2.5.8", "<=2.5.8 <4.0.0"});
  cases.cross("A range that no version matches is a subset of every range.",
              {">4.0.0 <3.0.0", ">2.5.8 <=2.5.8", ">=2.5.8 <2.5.8", ">2.5.8 <2.5.8", "2.5.8 3.6.9",
               "2.5.8 >2.5.8", "2.5.8 <2.5.8", "2.5.8 >=3.0.0 <4.0.0", "2.5.8 >=1.0.0 <2.0.0",
               ">4 <3 || 1.0.0 2.0.0"},
              {"7.0.0", "^7"});
  cases.cross("A range that some version matches is no subset of a range that no version matches.",
              {"2.5.8", "^2", "*"}, {"<*", ">4 <3"});
  cases.cross(
      "Every alternative of the first range must be covered, by any alternative of the second.",
      {"^1.5 || ^3.5", "^3.5 || ^2.5", "^2.5 || ^3.5", "1 - 3", ">4 <3 || ^3.5", ">4 <3 || ^2"},
      {"^1 || ^3", "^3 || ^1", ">=1"});
  cases.cross(
      "Every alternative of the first range must be covered, by any alternative of the second.",
      {">=2.5.8", "^3 || 0.0.1-a <0.1.0"}, {"<1 || >=2.5.8", ">2.5"});
  const char* wildcard = "A wildcard matches every release, and no prerelease.";
  cases.cross(wildcard, {"*"},
              {"", ">=0.0.0", ">=0.0.0-0", ">0.0.0-a", ">0.0.0", ">=0.0.1", "<9", "2.5.8"});
  cases.cross(wildcard, {"2.5.8", "0.0.0", "^2", ">2.5.8", "2.5.8-rc", "^2.5.8-rc"}, {"*"});
  cases.cross(with_prerelease_rule(), {">=2.5.8-rc", ">2.5.8-rc"},
              {">=2.5.8-beta", ">=2.5.8-z", ">=2.0.0", ">=2.5.7-a", ">=2.4.8-a", ">=1.5.8-a"});
  cases.cross(with_prerelease_rule(),
              {"<=2.5.8-rc", "<2.5.8-rc", "<2.5.8-1", "<2.5.8-0.1", "<=2.5.8-0"},
              {"<2.5.8-z", "<2.5.8", "<2.5.9-a", "<2.6.8-a", "<3.5.8-a"});
  cases.cross(with_prerelease_rule(), {"2.5.8-rc"}, {"=2.5.8-rc", ">=2.5.8-beta", "^2"});
  cases.cross("An upper bound that ends in `-0` lets no prerelease match.", {"<2.5.8-0", "^1"},
              {"<2.5.8", "<3.0.0"});
  const CaseWriter off = cases.with(with_prereleases);
  off.cross(all_prereleases_count,
            {"*", "2.5.8-rc", ">=2.5.8-rc", "<2.5.8-rc", "<3.0.0", "^2", "2.5.8-rc >2.0.0 <3.0.0"},
            {"", ">=0.0.0", ">=2.0.0", "<3"});
  off.cross(all_prereleases_count, {"2.5.8-rc >2.0.0", "2.5.8-rc <3.0.0"}, {"^7"});
  cases.with(loosely).cross(arguments_are_loose, {"^02.5", "02.5.8", ">=2.5.8beta <2.6"},
                            {"^02", ">=2.5.8alpha", "<02.5.0"});
}

/// The same questions serve `gtr` and `ltr`.
void add_outside(const CaseWriter& cases, const std::string& rule, const Texts& open_ranges) {
  const Texts around = {"2.5.7", "2.5.8", "2.5.10"};
  cases.cross(rule + " Only `<` and `>` leave out their own version.", around,
              {"<2.5.8", "<=2.5.8", "2.5.8", ">=2.5.8", ">2.5.8"});
  cases.cross(rule, {"2.5.7", "2.5.8", "2.99.0", "3.0.0", "10.0.0"},
              {"^2.5.8", "2.5.8 - 3.0.0", "<3.0.0 >2.5.8"});
  cases.cross(rule + " A wildcard has no bound.", {"0.0.0", "2.5.8"}, {"*"});
  cases.cross(
      rule + " A version in a gap between alternatives is neither above nor below the range.",
      {"0.5.0", "2.0.0", "4.0.0"}, {"^1 || ^3", "^3 || ^1", "1.0.0 || 3.0.0", "<1 || >3"});
  cases.cross(rule + " Of several bounds on one side, the tightest counts.",
              {"0.5.0", "2.5.0", "5.0.0"},
              {">=1.0.0 >=2.0.0 <3.0.0 <4.0.0", "<4.0.0 <3.0.0 >=2.0.0 >=1.0.0"});
  cases.cross(rule + " A prerelease is compared by precedence, whether or not it matches.",
              {"2.5.8-alpha", "2.5.8-rc", "3.0.0-rc"}, {"^2.5.8-beta", "2.5.8-beta", "2.5.8"});
  cases.cross(rule + " A range of one version may be written with several comparators.",
              {"1.0.0", "3.0.0"}, {">=2.5.8 <=2.5.8", "^2.5.8-0 <=2.5.8"});
  cases.cross(rule + " No prerelease is beyond the open end of a range, even if it does not match.",
              {"2.5.8-rc"}, open_ranges);
  cases.with(with_prereleases)
      .cross(rule + ' ' + all_prereleases_count, {"1.9.9", "2.0.0-rc", "2.5.8-rc", "3.0.0-rc"},
             {"^2", "*"});
  cases.with(loosely).cross(rule + ' ' + arguments_are_loose, {"=01.0.0", "02.5.8", "3.0.0beta"},
                            {"^02.5", "02.5.8"});
}

}  // namespace

void add_set_cases(const CaseWriter& writer) {
  add_min_version(writer.calling("minVersion"));
  add_intersects(writer.calling("intersects"));
  add_subset(writer.calling("subset").npm_only());  // The specification has no such function.
  add_outside(writer.calling("gtr"),
              "gtr is true if the version is above every version that matches the range.",
              {"*", ">=2.0.0", ">2.0.0"});
  writer.calling("gtr").cross("An alternative that no version matches is ignored.", {"1.0.0"},
                              {"^0.5 || <1.5.0 ^2"});
  add_outside(writer.calling("ltr"),
              "ltr is true if the version is below every version that matches the range.",
              {"<=3.0.0", "<3.0.0"});
}

}  // namespace semrange::tools

// node-semver must confirm every case here. The calls that it gets wrong are in
// node_semver_errors.cpp, and the writer leaves those out where a list below has them too.

#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

const SuiteRule subset_intervals_rule{
    "subset-intervals", "Both ends of the first range must lie within the second range."};
const SuiteRule subset_one_version_rule{
    "subset-one-version",
    "A range of one version is a subset of exactly the ranges that this version matches."};
const SuiteRule subset_alternatives_rule{
    "subset-alternatives",
    "Every alternative of the first range must be covered, by any alternative of the second."};

SuiteRule with_prerelease_rule() {
  return {"only-matches-count", "Only versions that match count. " + prerelease_rule.words};
}

const SuiteRule all_prereleases_count = {
    "every-prerelease", "With includePrerelease, every prerelease between the bounds counts."};
const SuiteRule arguments_are_loose = {"loose-arguments",
                                       "With loose, every argument is read loosely."};

void add_min_version(const CaseWriter& cases) {
  cases.each({"lowest-unbounded", "A range with no lower bound starts at 0.0.0."},
             {"*", "", "<2.5.8", "<=0.0.0", "^0.0", "<2 || >4", ">=0.0.0"});
  cases.each({"lowest-at-bound",
              "The lowest version is the lower bound itself, if the bound includes it."},
             {">=1.0.0", "2.5.8", "=2.5.8+b", "^2.5.8", "~2.5", "2.x", "2.5 - 3", ">2", ">2.5",
              ">=2.5.8-beta.4", "^0.0.8-0", "2.5.8-rc"});
  cases.each(
      {"lowest-after-release",
       "The next version after a release is the next patch, since the prereleases between them do "
       "not match."},
      {">2.5.8", ">0.0.0", ">2.5.9 <3"});
  cases.each({"lowest-after-prerelease",
              "The next version after a prerelease is that prerelease with `.0` appended."},
             {">2.5.8-beta", ">2.5.8-0", ">2.5.8-beta.4", ">0.0.0-0 <0.0.0"});
  cases.each({"lowest-tightest-bound",
              "Within an alternative, the highest lower bound counts, wherever it stands."},
             {">=1.0.0 >=2.5.8", ">=2.5.8 >=1.0.0", ">2.5.8 >=2.5.8", ">=2.5.8 >2.5.8",
              "<4 >1 >=3.6.9 >2", "2.5.8 >=1", "<=3.0.0 >=2.5.8", ">=2.5.8-a >=2.5.8-b"});
  cases.each({"lowest-alternative", "The lowest of the alternatives counts, wherever it stands."},
             {"^2 || ^4", "^4 || ^2", "^10 || 2.5.8 || ^9", "2.5.8 || 2.5.8-rc", ">2.5.8 || 2.5.8",
              "^2 || <*", "<0.0.0 || ^2", "^2 || <0.0.0"});
  cases.each({"lowest-of-all",
              "The lowest of all versions is 0.0.0-0, if the range names a prerelease of 0.0.0."},
             {"<0.0.0-beta", "0.0.0-0", "<=0.0.0-0", ">=0.0.0-0 <0.0.0"});
  cases.each(
      {"lowest-none", "A range that no version matches gives null."},
      {">4 <3", "<*", "<0.0.0", "2.5.8 3.6.9", ">2.5.8 <2.5.9", ">=2.5.8 <2.5.8", "<* || >4 <3"});
  cases.with(with_prereleases)
      .each(all_prereleases_count, {"^2", ">2.5", "^2.5.8", ">=2.5.8-rc", "2.5.8 - 3", "<0.0.0"});
  cases.with(loosely).each(arguments_are_loose, {">02.5.8", ">=2.5.8beta", "^2 latest"});
}

void add_intersects(const CaseWriter& cases) {
  const auto both_ways = [](const CaseWriter& writer, const SuiteRule& rule, const Texts& some,
                            const Texts& others) {
    writer.cross(rule, some, others);
    writer.cross(rule, others, some);
  };
  const Texts at_one_version = {"<2.5.8", "<=2.5.8", "2.5.8", ">=2.5.8", ">2.5.8"};
  cases.cross(
      {"intersects-same-bound",
       "Bounds at the same version intersect if they point the same way, or if both include that "
       "version."},
      at_one_version, at_one_version);
  both_ways(cases,
            {"intersects-other-bound",
             "Bounds at different versions intersect if either of the two versions lies on the "
             "matching side of the other bound."},
            at_one_version, {"<2.10.0", "<=2.10.0", "2.10.0", ">=2.10.0", ">2.10.0"});
  both_ways(cases,
            {"intersects-intervals",
             "Two intervals intersect only if each starts before the other ends."},
            {"^2.5.8"},
            {"~2.7", "1 - 2.5.8", "1 - 2.5.7", "^3", "2.9 - 4", "1 - 4", "^1", "3.0.0"});
  both_ways(cases,
            {"intersects-alternatives",
             "One pair of alternatives that intersect is enough, and the gap between alternatives "
             "does not count."},
            {"^1 || ^3"}, {"^1.5", "^2", "^3.5", "^2 || ^4", "^4 || ^3.5"});
  both_ways(cases,
            {"intersects-wildcard", "A wildcard intersects every range that some version matches."},
            {"*"}, {"*", "", "2.5.8", "<2.5.8", ">2.5.8", "^0"});
  both_ways(cases,
            {"intersects-empty", "An alternative that no version matches intersects nothing."},
            {"<*", "<0.0.0", ">4 <3", "2.5.8 3.6.9", ">=1 >4 <3", ">4 <3 >=1"}, {"<9", ">=0.0.1"});
  both_ways(cases,
            {"dead-alternative",
             "An alternative that no version matches does not hide the other alternatives."},
            {">4 <3 || ^2"}, {"^2.5", "^4"});
  both_ways(cases,
            {"intersects-one-prerelease",
             "A range of one prerelease matches neither another prerelease nor the release."},
            {"2.5.8-rc"}, {"2.5.8-rc", "2.5.8-beta", "2.5.8"});
  both_ways(cases, with_prerelease_rule(), {"2.5.8-rc"},
            {">=2.5.8-beta", "<2.5.8-z", "^2", ">=2.0.0"});
  both_ways(cases, {"intersects-prereleases", "Prereleases are compared by precedence."},
            {">=2.5.8-beta.4"},
            {"<2.5.8-beta.11", "<=2.5.8-beta.4", "<2.5.8-beta.4", "<2.5.8-alpha"});
  both_ways(cases,
            {"intersects-upper-bounds", "Two upper bounds intersect if both let 0.0.0 match."},
            {"<0.0.8"}, {"<2.5.8"});
  both_ways(cases, {"intersects-build", "Build metadata is ignored."}, {">=2.5.8+a"},
            {"<=2.5.8+b", "<2.5.8+b"});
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
  cases.cross({"subset-start",
               "The first range must not start before the second, and `>` starts after `>=`."},
              lower_bounds, lower_bounds);
  cases.cross(
      {"subset-end", "The first range must not end after the second, and `<` ends before `<=`."},
      upper_bounds, upper_bounds);
  const SuiteRule open = {
      "subset-open-end",
      "A range that is open at one end does not fit into a range that has a bound at that end."};
  cases.cross(open, {">=2.5.8", ">2.5.8"}, {"<9.0.0", "<=9.0.0", "^2", "2.5.8", "<9.0.0 >=2.0.0"});
  cases.cross(open, {"<=2.5.8", "<2.5.8"}, {">1.0.0", ">=1.0.0", "^2", "2.5.8", ">=3.0.0"});
  const Texts intervals = {"^2.5.8", "~2.5.8", "2.5.8 - 2.10.0", ">2.5.8 <2.10.0", "2.x"};
  cases.cross(subset_intervals_rule, intervals, intervals);
  cases.cross(subset_intervals_rule, {">2.5.8 <2.10.0", "2.5.8 - 2.10.0"},
              {">2.0.0", "<3.0.0", "<2.5.8", ">2.10.0", "2.6.0"});
  cases.cross(subset_one_version_rule, {"2.5.8", "2.5.8 >=2 <3"},
              {"=2.5.8", "2.5.9", "^2", "^1", "^3", ">2.5.8", "<=2.5.8"});
  cases.cross(subset_one_version_rule, {">=2.5.8 <=2.5.8"},
              {"2.5.8", "2.5.9", "^2", ">2.5.8", "<2.5.8"});
  cases.cross(
      {"subset-lower-bounds", "Of several lower bounds the highest counts, wherever it stands."},
      {">=1.0.0 >2.5.8", ">2.5.8 >=1.0.0", ">=2.5.8 >2.5.8", ">2.5.8 >=2.5.8", ">=2.5.8 >1.0.0",
       ">1.0.0 >=2.5.8"},
      {">2.5.8", ">=2.5.8 >1.0.0"});
  cases.cross(
      {"subset-upper-bounds", "Of several upper bounds the lowest counts, wherever it stands."},
      {"<=4.0.0 <2.5.8", "<2.5.8 <=4.0.0", "<=2.5.8 <2.5.8", "<2.5.8 <=2.5.8", "<=2.5.8 <4.0.0",
       "<4.0.0 <=2.5.8"},
      {"<2.5.8", "<=2.5.8 <4.0.0"});
  cases.cross({"subset-empty", "A range that no version matches is a subset of every range."},
              {">4.0.0 <3.0.0", ">2.5.8 <=2.5.8", ">=2.5.8 <2.5.8", ">2.5.8 <2.5.8", "2.5.8 3.6.9",
               "2.5.8 >2.5.8", "2.5.8 <2.5.8", "2.5.8 >=3.0.0 <4.0.0", "2.5.8 >=1.0.0 <2.0.0",
               ">4 <3 || 1.0.0 2.0.0"},
              {"7.0.0", "^7"});
  cases.cross(
      {"subset-of-empty",
       "A range that some version matches is no subset of a range that no version matches."},
      {"2.5.8", "^2", "*"}, {"<*", ">4 <3"});
  cases.cross(
      subset_alternatives_rule,
      {"^1.5 || ^3.5", "^3.5 || ^2.5", "^2.5 || ^3.5", "1 - 3", ">4 <3 || ^3.5", ">4 <3 || ^2"},
      {"^1 || ^3", "^3 || ^1", ">=1"});
  cases.cross(subset_alternatives_rule, {">=2.5.8", "^3 || 0.0.1-a <0.1.0"},
              {"<1 || >=2.5.8", ">2.5"});
  const SuiteRule wildcard = {"subset-wildcard",
                              "A wildcard matches every release, and no prerelease."};
  cases.cross(wildcard, {"*"},
              {"", ">=0.0.0", ">=0.0.0-0", ">0.0.0-a", ">0.0.0", ">=0.0.1", "<9", "2.5.8"});
  cases.cross(wildcard, {"2.5.8", "0.0.0", "^2", ">2.5.8", "2.5.8-rc", "^2.5.8-rc"}, {"*"});
  cases.cross(
      {"subset-start",
       "The first range must not start before the second. Prereleases are compared by precedence."},
      {">=2.5.8-rc", ">2.5.8-rc"}, {">=2.5.8-beta", ">=2.5.8-z"});
  cases.cross(with_prerelease_rule(), {">=2.5.8-rc", ">2.5.8-rc"},
              {">=2.0.0", ">=2.5.7-a", ">=2.4.8-a", ">=1.5.8-a"});
  cases.cross(with_prerelease_rule(),
              {"<=2.5.8-rc", "<2.5.8-rc", "<2.5.8-1", "<2.5.8-0.1", "<=2.5.8-0"},
              {"<2.5.8-z", "<2.5.8", "<2.5.9-a", "<2.6.8-a", "<3.5.8-a"});
  cases.cross(with_prerelease_rule(), {"2.5.8-rc"}, {"=2.5.8-rc", ">=2.5.8-beta", "^2"});
  cases.cross({"subset-dash-zero", "An upper bound that ends in `-0` lets no prerelease match."},
              {"<2.5.8-0", "^1"}, {"<2.5.8", "<3.0.0"});
  const CaseWriter off = cases.with(with_prereleases);
  off.cross(all_prereleases_count,
            {"*", "2.5.8-rc", ">=2.5.8-rc", "<2.5.8-rc", "<3.0.0", "^2", "2.5.8-rc >2.0.0 <3.0.0"},
            {"", ">=0.0.0", ">=2.0.0", "<3"});
  off.cross(all_prereleases_count, {"2.5.8-rc >2.0.0", "2.5.8-rc <3.0.0"}, {"^7"});
  cases.with(loosely).cross(arguments_are_loose, {"^02.5", "02.5.8", ">=2.5.8beta <2.6"},
                            {"^02", ">=2.5.8alpha", "<02.5.0"});
}

/// The same questions serve `gtr` and `ltr`.
void add_outside(const CaseWriter& cases, const SuiteRule& rule, const Texts& open_ranges) {
  const auto also = [&](const char* id, const std::string& words) {
    return SuiteRule{rule.id + '-' + id, rule.words + ' ' + words};
  };
  const Texts around = {"2.5.7", "2.5.8", "2.5.10"};
  cases.cross(also("at-bound", "Only `<` and `>` leave out their own version."), around,
              {"<2.5.8", "<=2.5.8", "2.5.8", ">=2.5.8", ">2.5.8"});
  cases.cross(rule, {"2.5.7", "2.5.8", "2.99.0", "3.0.0", "10.0.0"},
              {"^2.5.8", "2.5.8 - 3.0.0", "<3.0.0 >2.5.8"});
  cases.cross(also("wildcard", "A wildcard has no bound."), {"0.0.0", "2.5.8"}, {"*"});
  cases.cross(
      also("gap", "A version in a gap between alternatives is neither above nor below the range."),
      {"0.5.0", "2.0.0", "4.0.0"}, {"^1 || ^3", "^3 || ^1", "1.0.0 || 3.0.0", "<1 || >3"});
  cases.cross(also("tightest-bound", "Of several bounds on one side, the tightest counts."),
              {"0.5.0", "2.5.0", "5.0.0"},
              {">=1.0.0 >=2.0.0 <3.0.0 <4.0.0", "<4.0.0 <3.0.0 >=2.0.0 >=1.0.0"});
  cases.cross(
      also("prerelease", "A prerelease is compared by precedence, whether or not it matches."),
      {"2.5.8-alpha", "2.5.8-rc", "3.0.0-rc"}, {"^2.5.8-beta", "2.5.8-beta", "2.5.8"});
  cases.cross(
      also("one-version", "A range of one version may be written with several comparators."),
      {"1.0.0", "3.0.0"}, {">=2.5.8 <=2.5.8", "^2.5.8-0 <=2.5.8"});
  cases.cross(also("open-end",
                   "No prerelease is beyond the open end of a range, even if it does not match."),
              {"2.5.8-rc"}, open_ranges);
  cases.with(with_prereleases)
      .cross(also("include-prerelease", all_prereleases_count.words),
             {"1.9.9", "2.0.0-rc", "2.5.8-rc", "3.0.0-rc"}, {"^2", "*"});
  cases.with(loosely).cross(also("loose", arguments_are_loose.words),
                            {"=01.0.0", "02.5.8", "3.0.0beta"}, {"^02.5", "02.5.8"});
}

}  // namespace

void add_set_cases(const CaseWriter& writer) {
  add_min_version(writer.calling("minVersion"));
  add_intersects(writer.calling("intersects"));
  add_subset(writer.calling("subset").npm_only());  // The specification has no such function.
  add_outside(writer.calling("gtr"),
              {"gtr", "gtr is true if the version is above every version that matches the range."},
              {"*", ">=2.0.0", ">2.0.0"});
  writer.calling("gtr").cross(
      {"dead-alternative", "An alternative that no version matches is ignored."}, {"1.0.0"},
      {"^0.5 || <1.5.0 ^2"});
  add_outside(writer.calling("ltr"),
              {"ltr", "ltr is true if the version is below every version that matches the range."},
              {"<=3.0.0", "<3.0.0"});
}

}  // namespace semrange::tools

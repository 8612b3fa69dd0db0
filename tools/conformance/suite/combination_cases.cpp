#include <algorithm>

#include "conformance/suite/piece_rules.hpp"
#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

const SuiteRule least_prerelease_bound_rule{"least-prerelease-bound",
                                            "A lower bound at a prerelease of 0.0.0 is a real "
                                            "bound, which shuts out the earlier prereleases."};
const SuiteRule option_keeps_syntax_rule{
    "option-keeps-syntax", "includePrerelease does not change which texts are versions or ranges."};
const SuiteRule max_first_of_equals_rule{
    "max-first-of-equals",
    "Of versions that are equal, maxSatisfying gives the first in the list."};

void add_sets(const CaseWriter& cases) {
  for (const char* range : {">=2.5.8 <3.6.9", "<3.6.9 >=2.5.8", ">=1.0.0 >=2.5.8 <4.0.0 <3.6.9",
                            "^2.5.8 ~2.7", "~2.7 ^2.5.8", "2.x 2.5.x"}) {
    probe_bounds(
        cases,
        {"all-comparators",
         "Comparators with spaces between them must all be passed, in whatever order they stand."},
        range);
  }
  for (const char* range :
       {"2.5.8 || 3.6.9", "^7||~4.5||2.x", "1 - 2 || 4 - 5", "<2 || >=4 <5 || >6"}) {
    probe_bounds(cases.of_rule("range-set"),
                 {"any-alternative",
                  "A version matches if it matches any one of the alternatives between `||`."},
                 range);
  }
  const Texts inside_and_out = {"2.5.8", "3.6.9"};
  for (const char* range : {"2.5.8 3.6.9", ">3 <3", "2 <*", ">* 2", ">* || <*"}) {
    cases.satisfies(
        {"contradiction",
         "A version must pass every comparator of an alternative, so comparators that contradict "
         "each other match nothing."},
        range, inside_and_out);
  }
  for (const char* range : {"* 2", "2 *", "* * 2", "2 2", "2 || 2", "<* || 2", "2 || <*",
                            "2 <* || 3", "<* || 1 || 2", "* 1 || 2"}) {
    cases.satisfies(
        {"idle-comparator",
         "A wildcard or a repeat among comparators changes nothing, and nor does an alternative "
         "that is repeated or matches nothing."},
        range, inside_and_out);
  }
  for (const char* range : {"1 ||", "|| 1", "1 || || 4", "1 || *", "* || 1", "* *"}) {
    cases.satisfies({"empty-alternative",
                     "An alternative that is empty or only a wildcard matches every release."},
                    range, {"2.5.8"});
  }
  for (const char* range : {"latest", "2 || latest", "2 latest"}) {
    cases.satisfies(
        {"invalid-range",
         "One word that is no comparator makes the whole range invalid, and satisfies then gives "
         "false, not an error."},
        range, {"2.5.8"});
  }
  cases.satisfies(invalid_version_rule, "*", {"", "2.5", "02.5.8", "2.5.8.1", "latest"});
  std::string many = "0";
  for (int major = 1; major <= 1100; ++major) {
    many += "||" + std::to_string(major);
  }
  cases.satisfies({"many-alternatives",
                   "A range may have more than a thousand alternatives, and each of them counts."},
                  many, {"1100.0.0", "1101.0.0"});
  cases.satisfies({"version-v", "A leading `v` of the version is ignored."}, "2.5.8", {"v2.5.8"});
}

void add_prerelease_rule(const CaseWriter& cases, const CaseWriter& npm) {
  const SuiteRule& rule = prerelease_rule;
  cases.satisfies(rule, ">=2.5.8-beta",
                  {"2.5.8-rc", "2.5.9-rc", "2.6.8-rc", "3.5.8-rc", "2.8.5-rc"});
  cases.satisfies(rule, "^2.5.8-beta", {"2.5.8-rc", "2.5.9-rc", "2.6.8-rc"});
  cases.satisfies("^2.5.8-beta", {"3.5.8-rc", "2.8.5-rc"});
  cases.satisfies(rule, "<=2.5.8-rc", {"2.5.8-beta", "2.5.7-beta", "2.4.8-beta", "1.5.8-beta"});
  cases.satisfies(rule, "2.5.8-beta - 3.6.9-rc",
                  {"2.5.8-rc", "2.7.0-rc", "3.6.9-beta", "2.5.9-rc"});
  for (const char* range :
       {"*", "", "2.x", "^2.5.0", "~2.5.0", ">2.5.7", "<=2.5.8", "2.5.7 - 2.5.8"}) {
    cases.satisfies(prerelease_rule, range, {"2.5.8-rc"});
    cases.in("include-prerelease")
        .with(with_prereleases)
        .satisfies(prerelease_rule_is_off, range, {"2.5.8-rc"});
  }
  for (const char* range : {">=2.5.8-beta <3", "<3 >=2.5.8-beta", ">1 <3 >=2.5.8-beta",
                            "* >=2.5.8-beta", ">=1.0.0-a <2.5.8-z", ">=2.5.8-beta <2.5.8",
                            "1 || >=2.5.8-beta", "2.5.8-rc || 1", ">=2.5.8-0"}) {
    cases.satisfies(
        {"prerelease-any-comparator",
         "It is enough that any one comparator of the alternative names a prerelease with the same "
         "three numbers."},
        range, {"2.5.8-rc"});
  }
  for (const char* range :
       {"2.5.8-beta || >=2.0.0", ">=2.0.0 || 2.5.8-beta", ">=2.5.8-beta >=2.5.8"}) {
    cases.satisfies(
        {"prerelease-same-alternative",
         "A prerelease must pass every comparator of the very alternative that names a prerelease "
         "with its numbers."},
        range, {"2.5.8-rc"});
  }
  cases.satisfies(
      {"build-or-prerelease",
       "A hyphen inside build metadata does not start a prerelease, and build metadata does not "
       "hide one."},
      ">=2.5.7+a-b", {"2.5.8+a-b", "2.5.8-rc+b"});
  cases.satisfies(rule + " That holds for the prereleases of 0.0.0 too.", ">=0.0.0-0",
                  {"0.0.0-0", "0.0.1-0"});
  cases.satisfies("<0.0.0-1", {"0.0.0-0", "0.0.0"});
  cases.satisfies(least_prerelease_bound_rule, ">=0.0.0-beta", {"0.0.0-alpha", "0.0.0-rc"});

  for (const char* range : {"* || 2.5.8-rc", "2.5.8-rc || *", "1 || 2.5.8-rc ||", "* * || 2.5.8-rc",
                            ">=0.0.0 || 2.5.8-rc", "* 1 || 2.5.8-rc", "<* || 2.5.8-rc"}) {
    npm.satisfies(
        {"wildcard-folds",
         "If one alternative is only a wildcard or `>=0.0.0`, npm drops the other alternatives, "
         "even those that name a prerelease. It drops them for no other alternative."},
        range, {"2.5.8-rc"});
  }
  for (const char* range : {">=0.0.0 <=0.0.0-rc", "0 <=0.0.0-rc", "0.0.0 - 0.0.0-rc"}) {
    npm.satisfies(
        {"zero-bound-dropped",
         "npm leaves out the bound `>=0.0.0`, so that bound does not shut out the prereleases of "
         "0.0.0."},
        range, {"0.0.0-beta"});
  }
  const CaseWriter off = cases.in("include-prerelease").with(with_prereleases);
  off.satisfies(prerelease_rule_is_off, ">=1.0.0", {"1.0.1-a"});
  off.satisfies(least_prerelease_bound_rule, ">=0.0.0-0a", {"0.0.0-0"});
  off.satisfies(least_prerelease_bound_rule, ">=0.0.0-0.1", {"0.0.0-0"});
  // npm leaves out a lower bound at the least version, and must leave out no other.
  for (const char* range : {"0.0.0-0", ">0.0.0-0", "<0.0.0-0", "<=0.0.0-0", ">=0.0.0-1",
                            ">=0.0.1-0", ">=0.1.0-0", ">=1.0.0-0", ">=10.0.0-0"}) {
    probe_bounds(off, range);
  }
  for (const char* range : {">=0.0.1", ">=0.1.0", ">=1.0.0", ">=10.0.0"}) {
    probe_bounds(cases.in("primitives"), range);
  }
  for (const CaseWriter& one : {off, cases.in("syntax")}) {
    one.valid_range({"near-zero-bound", "A text that only resembles `>=0.0.0` is not a range."},
                    {">=0.0.0-", ">=0.0.", ">=.0.0", ">=0..0", ">=0_0.0", ">=0.0_0", "a>=0.0.0",
                     "a>=0.0.0-0", ">=0.0.00"});
  }
  off.satisfies(
      {"option-all-alternatives", "includePrerelease holds for every alternative of the range."},
      "^1.2 || ^2.5", {"2.6.0-rc", "3.0.0-rc"});
  off.satisfies(option_keeps_syntax_rule, "*", {"2.5.8rc", "02.5.8"});
  off.valid_range(option_keeps_syntax_rule, {"02.5.8", "2 latest", "^2.5.8-rc"});
  // An implementation that remembers ranges must remember their options too, so each of these
  // ranges is asked twice in a row.
  off.satisfies("^41.7", {"41.7.0-rc"});
  off.with({}).satisfies("^41.7", {"41.7.0-rc"});
  off.with({}).satisfies("^42.7", {"42.7.0-rc"});
  off.satisfies(rule_at("^42.7", "42.7.0-rc", with_prereleases) +
                    " That holds even if the call before had the same range without the option.",
                "^42.7", {"42.7.0-rc"});
}

void add_lists(const CaseWriter& cases) {
  const auto best = [](const CaseWriter& writer, const SuiteRule& rule, const Texts& versions,
                       const char* range) {
    writer.add(rule, {"maxSatisfying", Json::array({versions, range})});
  };
  for (const Texts& versions :
       {Texts{"2.5.8", "2.9.0", "2.10.0"}, Texts{"2.10.0", "2.5.8", "2.9.0"},
        Texts{"2.9.0", "2.10.0", "2.5.8"}, Texts{"2.10.0", "2.9.0", "2.5.8"}}) {
    best(cases,
         {"max-highest",
          "maxSatisfying compares the matching versions by precedence, not as text, and gives the "
          "highest, wherever it stands in the list."},
         versions, "^2");
  }
  best(cases,
       {"max-only-matches", "maxSatisfying passes over the versions that do not match the range."},
       {"3.0.0", "2.5.8", "1.0.0", "2.6.0", "4.0.0"}, "^2");
  best(cases,
       {"max-alternatives", "maxSatisfying considers the versions that match any alternative."},
       {"2.5.8", "4.0.0", "3.0.0"}, "2 || 4");
  best(cases, {"max-zero", "maxSatisfying gives the only matching version, even if it is 0.0.0."},
       {"0.0.0"}, "*");
  best(cases, {"max-empty-list", "maxSatisfying gives null for an empty list."}, {}, "*");
  best(cases, {"max-no-match", "maxSatisfying gives null if no version matches."},
       {"1.0.0", "3.0.0"}, "^2");
  best(cases, {"max-invalid-range", "maxSatisfying gives null for an invalid range, not an error."},
       {"2.5.8"}, "latest");
  best(cases,
       {"max-invalid-version", "maxSatisfying passes over the texts that are not valid versions."},
       {"latest", "2.5.8", "03.0.0", "4.0", ""}, "*");
  best(cases,
       {"max-original-text",
        "maxSatisfying gives the text as it stands in the list, with its `v` and its build "
        "metadata."},
       {"2.5.7", "v2.5.8+b"}, "*");
  best(cases.npm_only(), max_first_of_equals_rule, {"2.5.8+b", "2.5.8+c", "2.5.8+a"}, "*");
  best(cases.npm_only(), max_first_of_equals_rule, {"v2.5.8", "2.5.8"}, "*");
  best(cases, prerelease_rule, {"2.5.8", "2.6.0-rc"}, "^2");
  best(cases,
       {"max-prerelease-order", "maxSatisfying compares the numbers in prereleases by value."},
       {"2.5.8-beta.2", "2.5.8-beta.11", "2.5.8-beta.9"}, "^2.5.8-0");
  best(cases, {"max-release", "A release is higher than its prereleases."},
       {"2.5.8-rc", "2.5.8", "2.5.8-z"}, "^2.5.8-0");
  const CaseWriter off = cases.in("include-prerelease").with(with_prereleases);
  best(off,
       {"max-include-prerelease",
        "With includePrerelease, maxSatisfying may give a prerelease that passes the bounds."},
       {"2.5.8", "2.6.0-rc", "3.0.0-rc"}, "^2");
  const CaseWriter loose = cases.in("loose").with(loosely);
  best(loose,
       {"max-loose-versions", "With loose, maxSatisfying reads the versions of the list loosely."},
       {"02.5.8", "2.05.10", "=2.5.9", "3.0.0beta"}, "^2");
  best(loose, {"max-loose-range", "With loose, maxSatisfying reads the range loosely."},
       {"2.5.8", "3.0.0"}, "^02.5 stable");
}

}  // namespace

void add_min_satisfying_cases(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("minSatisfying");
  const auto lowest = [](const CaseWriter& one, const SuiteRule& rule, const Texts& versions,
                         const char* range) {
    one.add(rule, {"minSatisfying", Json::array({versions, range})});
  };
  Texts versions = {"2.10.0", "2.5.8", "2.9.0"};
  do {
    lowest(
        cases,
        {"min-lowest",
         "minSatisfying compares the matching versions by precedence, not as text, and gives the "
         "lowest, wherever it stands in the list."},
        versions, "^2");
  } while (std::next_permutation(versions.begin(), versions.end()));
  lowest(
      cases,
      {"min-only-matches", "minSatisfying passes over the versions that do not match the range."},
      {"1.0.0", "2.6.0", "3.0.0", "2.5.8", "0.1.0"}, "^2");
  lowest(cases,
         {"min-alternatives", "minSatisfying considers the versions that match any alternative."},
         {"4.0.0", "2.5.8", "1.0.0"}, "4 || 2");
  lowest(cases, {"min-zero", "minSatisfying gives the only matching version, even if it is 0.0.0."},
         {"0.0.0"}, "*");
  lowest(cases, {"min-empty-list", "minSatisfying gives null for an empty list."}, {}, "*");
  lowest(cases, {"min-no-match", "minSatisfying gives null if no version matches."},
         {"1.0.0", "3.0.0"}, "^2");
  lowest(cases,
         {"min-invalid-range", "minSatisfying gives null for an invalid range, not an error."},
         {"2.5.8"}, "latest");
  lowest(
      cases,
      {"min-invalid-version", "minSatisfying passes over the texts that are not valid versions."},
      {"latest", "2.5.8", "01.0.0", "1.0", ""}, "*");
  lowest(cases,
         {"min-original-text",
          "minSatisfying gives the text as it stands in the list, with its `v` and its build "
          "metadata."},
         {"2.5.9", "v2.5.8+b"}, "*");
  lowest(cases.npm_only(),
         {"min-first-of-equals",
          "Of versions that are equal, minSatisfying gives the first in the list."},
         {"2.5.8+b", "2.5.8+a", "2.5.8+c"}, "*");
  lowest(cases, prerelease_rule, {"2.6.0", "2.5.8-rc"}, "^2");
  lowest(cases,
         {"min-prerelease-order", "minSatisfying compares the numbers in prereleases by value."},
         {"2.5.8-beta.11", "2.5.8-beta.2", "2.5.8-beta.9"}, "^2.5.8-0");
  lowest(cases, {"min-prerelease", "A prerelease is lower than its release."},
         {"2.5.8", "2.5.8-rc"}, "^2.5.8-0");
  lowest(cases.with(with_prereleases), prerelease_rule_is_off, {"2.6.0", "2.5.8-rc", "1.0.0-rc"},
         "^2");
  lowest(
      cases.with(loosely),
      {"min-loose-versions", "With loose, minSatisfying reads the versions of the list loosely."},
      {"2.05.10", "02.5.8", "=2.5.9", "1.0.0beta"}, "^2");
  lowest(cases.with(loosely),
         {"min-loose-range", "With loose, minSatisfying reads the range loosely."},
         {"2.5.8", "2.0.0"}, "^02.5 stable");
}

void add_combination_cases(const CaseWriter& writer) {
  add_sets(writer.in("sets"));
  add_prerelease_rule(writer.in("prerelease-rule"), writer.in("npm"));
  add_lists(writer.in("max-satisfying"));
}

}  // namespace semrange::tools

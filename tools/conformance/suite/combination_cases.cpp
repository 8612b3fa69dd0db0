#include <algorithm>

#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

void add_sets(const CaseWriter& cases) {
  for (const char* range : {">=2.5.8 <3.6.9", "<3.6.9 >=2.5.8", ">=1.0.0 >=2.5.8 <4.0.0 <3.6.9",
                            "^2.5.8 ~2.7", "~2.7 ^2.5.8", "2.x 2.5.x"}) {
    probe_bounds(
        cases,
        "Comparators with spaces between them must all be passed, in whatever order they stand.",
        range);
  }
  for (const char* range :
       {"2.5.8 || 3.6.9", "^7||~4.5||2.x", "1 - 2 || 4 - 5", "<2 || >=4 <5 || >6"}) {
    probe_bounds(cases.of_rule("range-set"),
                 "A version matches if it matches any one of the alternatives between `||`.",
                 range);
  }
  const Texts inside_and_out = {"2.5.8", "3.6.9"};
  for (const char* range : {"2.5.8 3.6.9", ">3 <3", "2 <*", ">* 2", ">* || <*"}) {
    cases.satisfies(
        "A version must pass every comparator of an alternative, so comparators that contradict "
        "each other match nothing.",
        range, inside_and_out);
  }
  for (const char* range : {"* 2", "2 *", "* * 2", "2 2", "2 || 2", "<* || 2", "2 || <*",
                            "2 <* || 3", "<* || 1 || 2", "* 1 || 2"}) {
    cases.satisfies(
        "A wildcard or a repeat among comparators changes nothing, and nor does an alternative "
        "that is repeated or matches nothing.",
        range, inside_and_out);
  }
  for (const char* range : {"1 ||", "|| 1", "1 || || 4", "1 || *", "* || 1", "* *"}) {
    cases.satisfies("An alternative that is empty or only a wildcard matches every release.", range,
                    {"2.5.8"});
  }
  for (const char* range : {"latest", "2 || latest", "2 latest"}) {
    cases.satisfies(
        "One word that is no comparator makes the whole range invalid, and satisfies then gives "
        "false, not an error.",
        range, {"2.5.8"});
  }
  cases.satisfies("For a text that is not a valid version, satisfies gives false, not an error.",
                  "*", {"", "2.5", "02.5.8", "2.5.8.1", "latest"});
  std::string many = "0";
  for (int major = 1; major <= 1100; ++major) {
    many += "||" + std::to_string(major);
  }
  cases.satisfies("A range may have more than a thousand alternatives, and each of them counts.",
                  many, {"1100.0.0", "1101.0.0"});
  cases.satisfies("A leading `v` of the version is ignored.", "2.5.8", {"v2.5.8"});
}

void add_prerelease_rule(const CaseWriter& cases, const CaseWriter& npm) {
  const std::string shows = prerelease_rule;
  const Texts higher = {"2.5.8-rc", "2.5.9-rc", "2.6.8-rc", "3.5.8-rc", "2.8.5-rc"};
  cases.satisfies(shows, ">=2.5.8-beta", higher);
  cases.satisfies(shows, "^2.5.8-beta", higher);
  cases.satisfies(shows, "<=2.5.8-rc", {"2.5.8-beta", "2.5.7-beta", "2.4.8-beta", "1.5.8-beta"});
  cases.satisfies(shows, "2.5.8-beta - 3.6.9-rc",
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
        "It is enough that any one comparator of the alternative names a prerelease with the same "
        "three numbers.",
        range, {"2.5.8-rc"});
  }
  for (const char* range :
       {"2.5.8-beta || >=2.0.0", ">=2.0.0 || 2.5.8-beta", ">=2.5.8-beta >=2.5.8"}) {
    cases.satisfies(
        "A prerelease must pass every comparator of the very alternative that names a prerelease "
        "with its numbers.",
        range, {"2.5.8-rc"});
  }
  cases.satisfies(
      "A hyphen inside build metadata does not start a prerelease, and build metadata does not "
      "hide one.",
      ">=2.5.7+a-b", {"2.5.8+a-b", "2.5.8-rc+b"});
  cases.satisfies(std::string("0.0.0-0 is the lowest version of all. ") + prerelease_rule,
                  ">=0.0.0-0", {"0.0.0-0", "0.0.1-0"});
  cases.satisfies(std::string("0.0.0-0 is the lowest version of all. ") + prerelease_rule,
                  "<0.0.0-1", {"0.0.0-0", "0.0.0"});
  cases.satisfies(
      "A lower bound at a prerelease of 0.0.0 is a real bound, which shuts out the earlier "
      "prereleases.",
      ">=0.0.0-beta", {"0.0.0-alpha", "0.0.0-rc"});

  for (const char* range : {"* || 2.5.8-rc", "2.5.8-rc || *", "1 || 2.5.8-rc ||", "* * || 2.5.8-rc",
                            ">=0.0.0 || 2.5.8-rc", "* 1 || 2.5.8-rc", "<* || 2.5.8-rc"}) {
    npm.satisfies(
        "If one alternative is only a wildcard or `>=0.0.0`, npm drops the other alternatives, "
        "even those that name a prerelease.",
        range, {"2.5.8-rc"});
  }
  for (const char* range : {">=0.0.0 <=0.0.0-rc", "0 <=0.0.0-rc", "0.0.0 - 0.0.0-rc"}) {
    npm.satisfies(
        "npm leaves out the bound `>=0.0.0`, so that bound does not shut out the prereleases of "
        "0.0.0.",
        range, {"0.0.0-beta"});
  }
  const CaseWriter off = cases.in("include-prerelease").with(with_prereleases);
  off.satisfies(prerelease_rule_is_off, ">=1.0.0", {"1.0.1-a"});
  off.satisfies(
      "A lower bound at a prerelease of 0.0.0 is a real bound, which shuts out the earlier "
      "prereleases.",
      ">=0.0.0-0a", {"0.0.0-0"});
  off.satisfies(
      "A lower bound at a prerelease of 0.0.0 is a real bound, which shuts out the earlier "
      "prereleases.",
      ">=0.0.0-0.1", {"0.0.0-0"});
  // npm leaves out a lower bound at the least version, and must leave out no other.
  for (const char* range : {"0.0.0-0", ">0.0.0-0", "<0.0.0-0", "<=0.0.0-0", ">=0.0.0-1",
                            ">=0.0.1-0", ">=0.1.0-0", ">=1.0.0-0", ">=10.0.0-0"}) {
    probe_bounds(off, rule_of(range) + " 0.0.0-0 is the lowest version of all.", range);
  }
  for (const char* range : {">=0.0.1", ">=0.1.0", ">=1.0.0", ">=10.0.0"}) {
    probe_bounds(cases.in("primitives"), rule_of(range) + " Only `>=0.0.0` matches every release.",
                 range);
  }
  for (const CaseWriter& one : {off, cases.in("syntax")}) {
    one.valid_range("A text that only resembles `>=0.0.0` is not a range.",
                    {">=0.0.0-", ">=0.0.", ">=.0.0", ">=0..0", ">=0_0.0", ">=0.0_0", "a>=0.0.0",
                     "a>=0.0.0-0", ">=0.0.00"});
  }
  off.satisfies("includePrerelease holds for every alternative of the range.", "^1.2 || ^2.5",
                {"2.6.0-rc", "3.0.0-rc"});
  off.satisfies("includePrerelease does not change which texts are versions or ranges.", "*",
                {"2.5.8rc", "02.5.8"});
  off.valid_range("includePrerelease does not change which texts are versions or ranges.",
                  {"02.5.8", "2 latest", "^2.5.8-rc"});
  // An implementation that remembers ranges must remember their options too.
  off.satisfies(
      "includePrerelease holds only for the call that has it, so a cache of ranges must keep the "
      "options in its key.",
      "^41.7", {"41.7.0-rc"});
  off.with({}).satisfies(
      "includePrerelease holds only for the call that has it, so a cache of ranges must keep the "
      "options in its key.",
      "^41.7", {"41.7.0-rc"});
  off.with({}).satisfies(
      "includePrerelease holds only for the call that has it, so a cache of ranges must keep the "
      "options in its key.",
      "^42.7", {"42.7.0-rc"});
  off.satisfies(
      "includePrerelease holds only for the call that has it, so a cache of ranges must keep the "
      "options in its key.",
      "^42.7", {"42.7.0-rc"});
}

void add_lists(const CaseWriter& cases) {
  const auto best = [](const CaseWriter& writer, const char* shows, const Texts& versions,
                       const char* range) {
    writer.add(shows, {"maxSatisfying", Json::array({versions, range})});
  };
  for (const Texts& versions :
       {Texts{"2.5.8", "2.9.0", "2.10.0"}, Texts{"2.10.0", "2.5.8", "2.9.0"},
        Texts{"2.9.0", "2.10.0", "2.5.8"}, Texts{"2.10.0", "2.9.0", "2.5.8"}}) {
    best(cases,
         "maxSatisfying compares the matching versions by precedence, not as text, and gives the "
         "highest, wherever it stands in the list.",
         versions, "^2");
  }
  best(cases, "maxSatisfying passes over the versions that do not match the range.",
       {"3.0.0", "2.5.8", "1.0.0", "2.6.0", "4.0.0"}, "^2");
  best(cases, "maxSatisfying considers the versions that match any alternative.",
       {"2.5.8", "4.0.0", "3.0.0"}, "2 || 4");
  best(cases, "maxSatisfying gives the only matching version, even if it is 0.0.0.", {"0.0.0"},
       "*");
  best(cases, "maxSatisfying gives null for an empty list.", {}, "*");
  best(cases, "maxSatisfying gives null if no version matches.", {"1.0.0", "3.0.0"}, "^2");
  best(cases, "maxSatisfying gives null for an invalid range, not an error.", {"2.5.8"}, "latest");
  best(cases, "maxSatisfying passes over the texts that are not valid versions.",
       {"latest", "2.5.8", "03.0.0", "4.0", ""}, "*");
  best(
      cases,
      "maxSatisfying gives the text as it stands in the list, with its `v` and its build metadata.",
      {"2.5.7", "v2.5.8+b"}, "*");
  best(cases.npm_only(), "Of versions that are equal, maxSatisfying gives the first in the list.",
       {"2.5.8+b", "2.5.8+c", "2.5.8+a"}, "*");
  best(cases.npm_only(), "Of versions that are equal, maxSatisfying gives the first in the list.",
       {"v2.5.8", "2.5.8"}, "*");
  best(cases, prerelease_rule, {"2.5.8", "2.6.0-rc"}, "^2");
  best(cases, "maxSatisfying compares the numbers in prereleases by value.",
       {"2.5.8-beta.2", "2.5.8-beta.11", "2.5.8-beta.9"}, "^2.5.8-0");
  best(cases, "A release is higher than its prereleases.", {"2.5.8-rc", "2.5.8", "2.5.8-z"},
       "^2.5.8-0");
  const CaseWriter off = cases.in("include-prerelease").with(with_prereleases);
  best(off, "With includePrerelease, maxSatisfying may give a prerelease that passes the bounds.",
       {"2.5.8", "2.6.0-rc", "3.0.0-rc"}, "^2");
  const CaseWriter loose = cases.in("loose").with(loosely);
  best(loose, "With loose, maxSatisfying reads the versions of the list loosely.",
       {"02.5.8", "2.05.10", "=2.5.9", "3.0.0beta"}, "^2");
  best(loose, "With loose, maxSatisfying reads the range loosely.", {"2.5.8", "3.0.0"},
       "^02.5 stable");
}

}  // namespace

void add_min_satisfying_cases(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("minSatisfying");
  const auto lowest = [](const CaseWriter& one, const char* shows, const Texts& versions,
                         const char* range) {
    one.add(shows, {"minSatisfying", Json::array({versions, range})});
  };
  Texts versions = {"2.10.0", "2.5.8", "2.9.0"};
  do {
    lowest(cases,
           "minSatisfying compares the matching versions by precedence, not as text, and gives the "
           "lowest, wherever it stands in the list.",
           versions, "^2");
  } while (std::next_permutation(versions.begin(), versions.end()));
  lowest(cases, "minSatisfying passes over the versions that do not match the range.",
         {"1.0.0", "2.6.0", "3.0.0", "2.5.8", "0.1.0"}, "^2");
  lowest(cases, "minSatisfying considers the versions that match any alternative.",
         {"4.0.0", "2.5.8", "1.0.0"}, "4 || 2");
  lowest(cases, "minSatisfying gives the only matching version, even if it is 0.0.0.", {"0.0.0"},
         "*");
  lowest(cases, "minSatisfying gives null for an empty list.", {}, "*");
  lowest(cases, "minSatisfying gives null if no version matches.", {"1.0.0", "3.0.0"}, "^2");
  lowest(cases, "minSatisfying gives null for an invalid range, not an error.", {"2.5.8"},
         "latest");
  lowest(cases, "minSatisfying passes over the texts that are not valid versions.",
         {"latest", "2.5.8", "01.0.0", "1.0", ""}, "*");
  lowest(
      cases,
      "minSatisfying gives the text as it stands in the list, with its `v` and its build metadata.",
      {"2.5.9", "v2.5.8+b"}, "*");
  lowest(cases.npm_only(), "Of versions that are equal, minSatisfying gives the first in the list.",
         {"2.5.8+b", "2.5.8+a", "2.5.8+c"}, "*");
  lowest(cases, prerelease_rule, {"2.6.0", "2.5.8-rc"}, "^2");
  lowest(cases, "minSatisfying compares the numbers in prereleases by value.",
         {"2.5.8-beta.11", "2.5.8-beta.2", "2.5.8-beta.9"}, "^2.5.8-0");
  lowest(cases, "A prerelease is lower than its release.", {"2.5.8", "2.5.8-rc"}, "^2.5.8-0");
  lowest(cases.with(with_prereleases), prerelease_rule_is_off, {"2.6.0", "2.5.8-rc", "1.0.0-rc"},
         "^2");
  lowest(cases.with(loosely), "With loose, minSatisfying reads the versions of the list loosely.",
         {"2.05.10", "02.5.8", "=2.5.9", "1.0.0beta"}, "^2");
  lowest(cases.with(loosely), "With loose, minSatisfying reads the range loosely.",
         {"2.5.8", "2.0.0"}, "^02.5 stable");
}

void add_combination_cases(const CaseWriter& writer) {
  add_sets(writer.in("sets"));
  add_prerelease_rule(writer.in("prerelease-rule"), writer.in("npm"));
  add_lists(writer.in("max-satisfying"));
}

}  // namespace semrange::tools

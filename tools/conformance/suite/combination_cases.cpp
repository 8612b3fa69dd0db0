#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

void add_sets(const CaseWriter& cases) {
  for (const char* range : {">=2.5.8 <3.6.9", "<3.6.9 >=2.5.8", ">=1.0.0 >=2.5.8 <4.0.0 <3.6.9",
                            "^2.5.8 ~2.7", "~2.7 ^2.5.8", "2.x 2.5.x"}) {
    probe_bounds(cases, "every comparator must pass", range);
  }
  for (const char* range :
       {"2.5.8 || 3.6.9", "^7||~4.5||2.x", "1 - 2 || 4 - 5", "<2 || >=4 <5 || >6"}) {
    probe_bounds(cases.of_rule("range-set"), "one alternative must pass", range);
  }
  const Texts inside_and_out = {"2.5.8", "3.6.9"};
  for (const char* range : {"2.5.8 3.6.9", ">3 <3", "2 <*", ">* 2", ">* || <*"}) {
    cases.satisfies("nothing passes them all", range, inside_and_out);
  }
  for (const char* range : {"* 2", "2 *", "* * 2", "2 2", "2 || 2", "<* || 2", "2 || <*",
                            "2 <* || 3", "<* || 1 || 2", "* 1 || 2"}) {
    cases.satisfies("a part that adds nothing", range, inside_and_out);
  }
  for (const char* range : {"1 ||", "|| 1", "1 || || 4", "1 || *", "* || 1", "* *"}) {
    cases.satisfies("an empty alternative is a wildcard", range, {"2.5.8"});
  }
  for (const char* range : {"latest", "2 || latest", "2 latest"}) {
    cases.satisfies("nothing satisfies an invalid range", range, {"2.5.8"});
  }
  cases.satisfies("an invalid version satisfies nothing", "*",
                  {"", "2.5", "02.5.8", "2.5.8.1", "latest"});
  std::string many = "0";
  for (int major = 1; major <= 1100; ++major) {
    many += "||" + std::to_string(major);
  }
  cases.satisfies("more alternatives than a cache holds", many, {"1100.0.0", "1101.0.0"});
  cases.satisfies("a leading v plays no part", "2.5.8", {"v2.5.8"});
}

void add_prerelease_rule(const CaseWriter& cases, const CaseWriter& npm) {
  const std::string shows = "a comparator must name a prerelease of the same numbers";
  const Texts higher = {"2.5.8-rc", "2.5.9-rc", "2.6.8-rc", "3.5.8-rc", "2.8.5-rc"};
  cases.satisfies(shows, ">=2.5.8-beta", higher);
  cases.satisfies(shows, "^2.5.8-beta", higher);
  cases.satisfies(shows, "<=2.5.8-rc", {"2.5.8-beta", "2.5.7-beta", "2.4.8-beta", "1.5.8-beta"});
  cases.satisfies(shows, "2.5.8-beta - 3.6.9-rc",
                  {"2.5.8-rc", "2.7.0-rc", "3.6.9-beta", "2.5.9-rc"});
  for (const char* range :
       {"*", "", "2.x", "^2.5.0", "~2.5.0", ">2.5.7", "<=2.5.8", "2.5.7 - 2.5.8"}) {
    cases.satisfies("no comparator names a prerelease", range, {"2.5.8-rc"});
    cases.in("include-prerelease")
        .with(with_prereleases)
        .satisfies("the rule is off", range, {"2.5.8-rc"});
  }
  for (const char* range : {">=2.5.8-beta <3", "<3 >=2.5.8-beta", ">1 <3 >=2.5.8-beta",
                            "* >=2.5.8-beta", ">=1.0.0-a <2.5.8-z", ">=2.5.8-beta <2.5.8",
                            "1 || >=2.5.8-beta", "2.5.8-rc || 1", ">=2.5.8-0"}) {
    cases.satisfies("any comparator of the set may name it", range, {"2.5.8-rc"});
  }
  for (const char* range :
       {"2.5.8-beta || >=2.0.0", ">=2.0.0 || 2.5.8-beta", ">=2.5.8-beta >=2.5.8"}) {
    cases.satisfies("one set must both name it and pass it", range, {"2.5.8-rc"});
  }
  cases.satisfies("build metadata is no prerelease", ">=2.5.7+a-b", {"2.5.8+a-b", "2.5.8-rc+b"});
  cases.satisfies("the very first version", ">=0.0.0-0", {"0.0.0-0", "0.0.1-0"});
  cases.satisfies("the very first version", "<0.0.0-1", {"0.0.0-0", "0.0.0"});
  cases.satisfies("a floor of zeros with a prerelease", ">=0.0.0-beta",
                  {"0.0.0-alpha", "0.0.0-rc"});

  for (const char* range : {"* || 2.5.8-rc", "2.5.8-rc || *", "1 || 2.5.8-rc ||", "* * || 2.5.8-rc",
                            ">=0.0.0 || 2.5.8-rc", "* 1 || 2.5.8-rc", "<* || 2.5.8-rc"}) {
    npm.satisfies("a wildcard swallows the alternatives beside it", range, {"2.5.8-rc"});
  }
  for (const char* range : {">=0.0.0 <=0.0.0-rc", "0 <=0.0.0-rc", "0.0.0 - 0.0.0-rc"}) {
    npm.satisfies("a floor of 0.0.0 is left out", range, {"0.0.0-beta"});
  }
  const CaseWriter off = cases.in("include-prerelease").with(with_prereleases);
  off.satisfies("the rule is off", ">=1.0.0", {"1.0.1-a"});
  off.satisfies("a floor of zeros with a prerelease", ">=0.0.0-0a", {"0.0.0-0"});
  off.satisfies("a floor of zeros with a prerelease", ">=0.0.0-0.1", {"0.0.0-0"});
  // npm leaves out a floor at the least version, and must take nothing else for one.
  for (const char* range : {"0.0.0-0", ">0.0.0-0", "<0.0.0-0", "<=0.0.0-0", ">=0.0.0-1",
                            ">=0.0.1-0", ">=0.1.0-0", ">=1.0.0-0", ">=10.0.0-0"}) {
    probe_bounds(off, "near the least version", range);
  }
  for (const char* range : {">=0.0.1", ">=0.1.0", ">=1.0.0", ">=10.0.0"}) {
    probe_bounds(cases.in("primitives"), "near the least version", range);
  }
  for (const CaseWriter& one : {off, cases.in("syntax")}) {
    one.valid_range("near the least version", {">=0.0.0-", ">=0.0.", ">=.0.0", ">=0..0", ">=0_0.0",
                                               ">=0.0_0", "a>=0.0.0", "a>=0.0.0-0", ">=0.0.00"});
  }
  off.satisfies("the rule is off in each alternative", "^1.2 || ^2.5", {"2.6.0-rc", "3.0.0-rc"});
  off.satisfies("it makes nothing else valid", "*", {"2.5.8rc", "02.5.8"});
  off.valid_range("it makes nothing else valid", {"02.5.8", "2 latest", "^2.5.8-rc"});
  // An implementation that remembers ranges must remember their options too.
  off.satisfies("the option does not outlast its call", "^41.7", {"41.7.0-rc"});
  off.with({}).satisfies("the option does not outlast its call", "^41.7", {"41.7.0-rc"});
  off.with({}).satisfies("its absence does not outlast the call", "^42.7", {"42.7.0-rc"});
  off.satisfies("its absence does not outlast the call", "^42.7", {"42.7.0-rc"});
}

void add_lists(const CaseWriter& cases) {
  const auto best = [](const CaseWriter& writer, const char* shows, const Texts& versions,
                       const char* range) {
    writer.add(shows, {"maxSatisfying", versions, range});
  };
  for (const Texts& versions :
       {Texts{"2.5.8", "2.9.0", "2.10.0"}, Texts{"2.10.0", "2.5.8", "2.9.0"},
        Texts{"2.9.0", "2.10.0", "2.5.8"}, Texts{"2.10.0", "2.9.0", "2.5.8"}}) {
    best(cases, "the greatest, wherever it stands", versions, "^2");
  }
  best(cases, "only those in the range count", {"3.0.0", "2.5.8", "1.0.0", "2.6.0", "4.0.0"}, "^2");
  best(cases, "every alternative counts", {"2.5.8", "4.0.0", "3.0.0"}, "2 || 4");
  best(cases, "one version", {"0.0.0"}, "*");
  best(cases, "an empty list", {}, "*");
  best(cases, "none is in the range", {"1.0.0", "3.0.0"}, "^2");
  best(cases, "an invalid range", {"2.5.8"}, "latest");
  best(cases, "invalid versions are passed over", {"latest", "2.5.8", "03.0.0", "4.0", ""}, "*");
  best(cases, "the text comes back as given", {"2.5.7", "v2.5.8+b"}, "*");
  best(cases, "the first of equals", {"2.5.8+b", "2.5.8+c", "2.5.8+a"}, "*");
  best(cases, "the first of equals", {"v2.5.8", "2.5.8"}, "*");
  best(cases, "the prerelease rule holds", {"2.5.8", "2.6.0-rc"}, "^2");
  best(cases, "prereleases go by precedence", {"2.5.8-beta.2", "2.5.8-beta.11", "2.5.8-beta.9"},
       "^2.5.8-0");
  best(cases, "a release follows its prereleases", {"2.5.8-rc", "2.5.8", "2.5.8-z"}, "^2.5.8-0");
  const CaseWriter off = cases.in("include-prerelease").with(with_prereleases);
  best(off, "a prerelease may be the greatest", {"2.5.8", "2.6.0-rc", "3.0.0-rc"}, "^2");
  const CaseWriter loose = cases.in("loose").with(loosely);
  best(loose, "loose versions count", {"02.5.8", "2.05.10", "=2.5.9", "3.0.0beta"}, "^2");
  best(loose, "a loose range counts", {"2.5.8", "3.0.0"}, "^02.5 stable");
}

}  // namespace

void add_combination_cases(const CaseWriter& writer) {
  add_sets(writer.in("sets"));
  add_prerelease_rule(writer.in("prerelease-rule"), writer.in("npm"));
  add_lists(writer.in("max-satisfying"));
}

}  // namespace semrange::tools

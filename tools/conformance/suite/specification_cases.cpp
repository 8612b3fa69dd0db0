#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {

void add_specification_cases(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("specification");
  cases.of_rule("version").valid(three_numbers_rule, {"1.2.3", "a.b.c"});
  cases.of_rule("version").calling("compare").cross(
      {"order-numbers", "compare gives -1 if the first version is lower."}, {"1.2.3"}, {"9.8.7"});
  cases.satisfies(all_and_any_rule, "1.x || >=2.5.0 || 5.0.0 - 7.2.3", {"1.2.3"});
  cases.satisfies(">=1.2.7", {"1.2.7", "1.2.8", "2.5.3", "1.3.9", "1.2.6", "1.1.0"});
  cases.satisfies(all_and_any_rule, ">=1.2.7 <1.3.0",
                  {"1.2.7", "1.2.8", "1.2.99", "1.2.6", "1.3.0", "1.1.0"});
  cases.satisfies(all_and_any_rule, "1.2.7 || >=1.2.9 <2.0.0",
                  {"1.2.7", "1.2.9", "1.4.6", "1.2.8", "2.0.0"});
  cases.satisfies(prerelease_rule, ">1.2.3-alpha.3", {"1.2.3-alpha.7", "3.4.5-alpha.9"});
  cases.satisfies(">1.2.3-alpha.3", {"3.4.5"});
  cases.satisfies(prerelease_rule, "~1.2.3-beta.2", {"1.2.3-beta.4", "1.2.4-beta.2"});
  cases.satisfies(prerelease_rule, "^1.2.3-beta.2", {"1.2.3-beta.4", "1.2.4-beta.2"});
  cases.satisfies(prerelease_rule, "^0.0.3-beta", {"0.0.3-pr.2"});
  cases.satisfies(all_and_any_rule, "1.2 <1.2.9 || >2.0.0", {"1.2.8", "1.2.10", "2.0.1"});
  for (const char* range : {"1.2.3 - 2.3.4",
                            "1.2 - 2.3.4",
                            "1.2.3 - 2.3",
                            "1.2.3 - 2",  //
                            "*",
                            "",
                            "1.x",
                            "1.X",
                            "1.2.x",
                            "1.2.*",
                            "1",
                            "1.x.x",
                            "1.2",  //
                            "~1.2.3",
                            "~1.2",
                            "~1",
                            "~0.2.3",
                            "~0.2",
                            "0.2.x",
                            "~0",
                            "0.x",
                            "~1.2.3-beta.2",  //
                            "^1.2.3",
                            "^0.2.3",
                            "^0.0.3",
                            "^0.2.5",
                            "^0.0.4",
                            "^1.2.3-beta.2",
                            "^0.0.3-beta",  //
                            "^1.2.x",
                            "^0.0.x",
                            "^0.0",
                            "^1.x",
                            "^0.x"}) {
    probe_bounds(cases, range);
  }
}

}  // namespace semrange::tools

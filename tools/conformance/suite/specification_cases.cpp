#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"

namespace semrange::tools {

void add_specification_cases(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("specification");
  const std::string shows = "an example";
  cases.of_rule("version").valid(shows, {"1.2.3", "a.b.c"});
  cases.of_rule("version").add(shows, {"compare", {"1.2.3", "9.8.7"}});
  cases.satisfies(shows, "1.x || >=2.5.0 || 5.0.0 - 7.2.3", {"1.2.3"});
  cases.satisfies(shows, ">=1.2.7", {"1.2.7", "1.2.8", "2.5.3", "1.3.9", "1.2.6", "1.1.0"});
  cases.satisfies(shows, ">=1.2.7 <1.3.0", {"1.2.7", "1.2.8", "1.2.99", "1.2.6", "1.3.0", "1.1.0"});
  cases.satisfies(shows, "1.2.7 || >=1.2.9 <2.0.0", {"1.2.7", "1.2.9", "1.4.6", "1.2.8", "2.0.0"});
  cases.satisfies(shows, ">1.2.3-alpha.3", {"1.2.3-alpha.7", "3.4.5-alpha.9", "3.4.5"});
  cases.satisfies(shows, "~1.2.3-beta.2", {"1.2.3-beta.4", "1.2.4-beta.2"});
  cases.satisfies(shows, "^1.2.3-beta.2", {"1.2.3-beta.4", "1.2.4-beta.2"});
  cases.satisfies(shows, "^0.0.3-beta", {"0.0.3-pr.2"});
  cases.satisfies(shows, "1.2 <1.2.9 || >2.0.0", {"1.2.8", "1.2.10", "2.0.1"});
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
    probe_bounds(cases, shows, range);
  }
}

}  // namespace semrange::tools

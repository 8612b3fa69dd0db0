#include "conformance/suite/piece_rules.hpp"
#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

void add_desugared(const CaseWriter& cases, const std::string& range) {
  const auto desugared = [&](Options options) {
    return text_of(answer_to({"toComparators", Json::array({range}), options}));
  };
  const std::string plain = desugared({});
  SuiteRule rule = rule_of(range);
  if (plain.find("-0") != std::string::npos) {
    rule.words += " An upper bound that npm works out ends in `-0`.";
  }
  if (plain == R"([[""]])") {
    rule.words += " The empty text stands for no bound.";
  }
  const bool starts_at_zero =
      desugared({.edition = Edition::v5}).find(">=0.0.0") != std::string::npos;
  cases.each(rule + (starts_at_zero ? " npm leaves out the bound `>=0.0.0`." : ""), {range});
  // Most ranges desugar alike with the option, and a few of those are enough.
  if (desugared(with_prereleases) != plain) {
    cases.with(with_prereleases)
        .each({"comparators-dash-zero",
               "With includePrerelease, the bounds that come from a partial version or from a "
               "release in a hyphen range end in `-0`, and npm leaves out `>=0.0.0-0` instead "
               "of `>=0.0.0`. " +
                   rule_of(range).words},
              {range});
  } else if (range.find("2.5.8") != std::string::npos) {
    cases.with(with_prereleases)
        .each(rule + " includePrerelease does not change these bounds.", {range});
  }
}

}  // namespace

void add_desugaring_cases(const CaseWriter& writer) {
  const CaseWriter cases = writer.calling("toComparators").npm_only();
  for (const std::string partial : {"*", "2", "2.5", "2.5.8", "2.5.8-beta.4", "0", "0.0", "0.0.0",
                                    "0.5", "0.5.8", "0.0.8", "2.X", "2.5.x-beta", "2.5.8+b"}) {
    for (const char* sign : {"", "=", "<", "<=", ">", ">=", "~", "^"}) {
      add_desugared(cases, sign + partial);
    }
    add_desugared(cases, partial + " - 13.16.19");
    add_desugared(cases, "0.0.1 - " + partial);
  }
  for (const char* range :
       {"", "* - *", "^0.5.8-beta.4", "^0.0.8-beta.4", "^2.0.0", "^9.9.9", "~9.9.9"}) {
    add_desugared(cases, range);
  }
  cases.each(
      {"comparators-order",
       "Each alternative gives one list, and alternatives and comparators keep their order."},
      {"<3.6.9 >=2.5.8", "^2.5.8 ~2.7", "3.6.9 || 2.5.8", "1 - 2||>=4 <5 || ^7", "2.5.8 || 2.5.8",
       ">3 <3"});
  cases.each({"comparators-repeat", "A comparator that its alternative has already is left out."},
             {">=2.5.8 >=2.5.8", "^2.5.8 ^2.7.0", "2.5.8 =2.5.8 v2.5.8+b", "<3.0.0 >1.0.0 <3.0.0"});
  cases.each({"comparators-wildcard", "A wildcard beside other comparators is left out."},
             {"* 2.5.8", "2.5.8 *", "* *", ">=0.0.0 <2.5.8", "* >1.0.0 <2.5.8"});
  cases.each({"comparators-empty-set",
              "An alternative that has `<0.0.0-0` becomes that alone, and is left out if another "
              "alternative remains."},
             {"2 <*", ">* 2", "<* || 2", "2 || <0.0.0-0", "<* || >*", "1 || <* || 2"});
  cases.each({"comparators-fold",
              "An alternative that is only a wildcard replaces all the other alternatives."},
             {"2 || *", "* || 2.5.8-rc", "2 ||", "<* || *", "1 || 2 || >=0.0.0"});
  cases.each({"comparators-spelling",
              "A comparator is written without spaces, a leading `v` or a lone `=`."},
             {">= v2.5.8", " =v2.5.8  <  3.0.0 ", "~> 2.5", "^ v2.5.8", "v2.5.8 - v3.6.9"});
  cases.with(loosely).each(
      {"comparators-loose",
       "With loose, comparators come out in strict form, and words that are no comparator are "
       "dropped."},
      {">=02.05.08", "~2.5.8beta", "^02.5", "2.5.8 latest", "latest || 2.5.8", "02.5.8 - 3.6.9rc",
       "latest * 2.5.8"});
}

}  // namespace semrange::tools

#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

/// A spelling must be read, and as the right operator: these tell all of them apart for 2.5.8.
void add_spellings(const CaseWriter& cases, const std::string& shows, const Texts& ranges) {
  for (const std::string& range : ranges) {
    cases.satisfies(shows, range, {"2.5.8"});
    cases.satisfies(shows, range, {range.find('<') == std::string::npos ? "2.6.0" : "2.5.7"});
  }
}

/// To close the space after an operator, a reader must know where versions start and end.
void add_spaced_operators(const CaseWriter& cases) {
  for (const char start : std::string_view("0123456789xX*")) {
    cases.valid_range("space before any version", {std::string(">= ") + start});
  }
  // A `v` at the end of a version must not be taken for the start of the next.
  for (const std::string partial : {"2.5.8", "10.209.39", "2.5.x", "X.*.x"}) {
    for (const char* qualifier : {"", "-v", "-0.10.9v", "--Az.a.z.A.Z.-.aZ0-9v", "+a.v"}) {
      cases.valid_range("a spaced operator after any version", {partial + qualifier + " = 2 < 3"});
    }
  }
  cases.valid_range(
      "a spaced operator after any version",
      {"0 = 0", "2.5 = 2", "0.0.0-v = 0", "2.0.x-v = 2", "2.5.8-" + std::string(250, 'v') + " = 2",
       "2.5.8-" + std::string(249, '1') + "v = 2", "2 > =1", "2.5 < =3", "2.5.8 > =1"});
  cases.valid_range("spaces in an operator of two characters",
                    {"~ >2", "~>= 2", "~> =2", "~ =2", "~= 2", "^ =2", "^= 2", "= =2", "~ >= x",
                     "~ > 2", "^ = 2"});
  cases.valid_range("but not two of them", {"> = 2", "2 > = 2", "~2.5 > = 2", "2.5.8 < = 3",
                                            "< = 2.5.8", "= = 2", "== 2"});
}

void add_default_dialect(const CaseWriter& cases) {
  add_spellings(cases, "space after an operator",
                {"> 2.5.8", ">= 2.5", "< 2.5.8", "<= 2.5", "= 2.5.8", "~ 2.5.8", "^ 2.5.8", ">= *",
                 "> x", ">= v2.5.8", "> 2.5.8-beta", ">=  2.5.8", "~  2.5", "^  2.5"});
  add_spellings(cases, "space after each of several operators",
                {">= 1 < 2.5.8", "2 ~ 2.5", "2 ^ 2.5", "~ 2 ~ 2.5", "^ 2 ^ 2.6", "1 || >= 2.6",
                 "= 2 = 2.5", ">= 1.0.0-a <= 2.5.7", ">= 1.0.0+b <= 2.5.7", "* >= 2.6"});
  add_spellings(cases, "space inside an operator", {"> =2.5.8", "< =2.5.8"});
  add_spellings(cases, "a leading v",
                {"v2", "v2.5.8", "=v2.5.8", ">v2.5", "<=v2.5.8", "~v2.5.8", "^v2.5.8", "v1 - v2.5",
                 "v2.5.8 - v2.5.9", "v2.5.8-a - v2.6.0-a"});
  add_spellings(
      cases, "other languages' operators",
      {"~>2.5.8", "~> 2.5", "~>2", "~=2.5", "^=2.5", "==2.5", "~> v2.5.8", "^=v2.5", "==v2.5"});
  add_spellings(cases, "build metadata after a partial",
                {"2+b", "2.5+b", "^2.5+b.1", "2+a - 2.5+b", ">1+a <2.6+b"});
  add_spellings(
      cases, "any white space",
      {" 2.5.8 ", ">=2  <2.5.8", ">=\t2\n<2.5.8", "2  -  2.5", " 2 - 2.5 ", "1\t||\t2.5",
       "1 || 2 - 2.5 || 7",
       "\t\n\v\f\r \u00A0\u1680\u2000\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF>=\u00A02.6", " "});
  cases.valid_range("npm also reads this",
                    {"v1", ">= 1.2", "~>1", " 1", "1  2", "1+b", "==1", " "});
  cases.valid_range("no number follows a wildcard",
                    {"x.5", "2.x.8", "*.*.8", "x.5.x", ">=2.x.8", "<x.5", "=x.5.8"});
  add_spellings(cases, "but after ~ and ^, and in a hyphen range, it is dropped",
                {"~2.x.9", "^2.x.9", "^x.6", "~x.6.9", "2.x.9 - 2.x.1", "x.7 - x.1"});
  cases.valid_range("a number in a prerelease has no leading zeros",
                    {"2.5.8-01", "^2.5.8-a.00", "~2.5.8-01", "2.5.x-01", "1 - 2.5.8-01"});
  cases.valid_range(
      "the greatest number is 2^53-1, in a desugared bound too",
      {"9007199254740991.9007199254740991.9007199254740991", "9007199254740992.0.0",
       ">0.9007199254740992.0", "<0.0.9007199254740992", "^9007199254740990", "^9007199254740991"});
  for (const std::string before : {"2 - ", "~", "^", "<=", ">"}) {
    for (const CaseWriter& one : {cases, cases.in("include-prerelease").with(with_prereleases)}) {
      one.valid_range("the greatest number is 2^53-1, in a desugared bound too",
                      {before + "2.5.9007199254740991"});
    }
  }
  cases.valid_range("a version has at most 256 characters",
                    {">=2.5.8-" + std::string(250, 'a'), ">=2.5.8-a." + std::string(249, 'a')});
}

/// Refusals that hold at both levels, and lie near what npm reads.
void add_near_dialect(const CaseWriter& cases) {
  cases.valid_range("no such operator",
                    {"==2.5.8", "=>2", "=<2", "<>2", "!=2", ">>2", "<<2", "~~2", "^^2", "~^2",
                     "^~2", "^>2", "~<2", ">~2", ">^2", "~>>2", ">==2.5.8"});
  cases.valid_range("no such operator, before a wildcard too",
                    {"<>*", "><*", ">>*", "<<*", "<>=*", "=>*", "=<*", "~~*", "^^*", "~<*", ">^*"});
  cases.valid_range("an operator needs a version",
                    {">", ">=", "=", "~", "~>", "^", "v", "2 >", "> || 2"});
  cases.valid_range("one v, in lower case", {"V2", "vv2.5.8", "v=2.5.8", "v 2.5.8", "v>2"});
  cases.valid_range("a hyphen range stands alone, between spaces",
                    {"2 -3", "2- 3", "2-3", "2 -", "- 3", "1 - 2 - 3", "1 - 2 3", "1 2 - 3",
                     ">1 - 2", "1 - <2", "^1 - 2", "1 - 2.5.8.1", "02 - 3"});
  cases.valid_range("no other separator",
                    {">=2, <3", ">=2<3", "2 | 3", "2 ||| 3", "2 && 3", "(2)", "2 or 3"});
  cases.valid_range(
      "build metadata has identifiers",
      {"2.5.8+", "2.5.8+a.", "2.5.8+a..b", "2.5.8+_", "1.0.0 2.5.8+ 3", "1.0.0 2.5.x+."});
  cases.valid_range("a wildcard is one character", {"**", "2.**", "xx", "2*"});
}

/// Implementations have a pattern for each place of a partial, and again for loose reading.
void add_spoilt_partials(const CaseWriter& cases) {
  const bool is_loose = cases.options().loose;
  for (const std::string before : {"", ">=", "~", "^", "1 - "}) {
    for (const char* partial :
         {"2_5", "2.5_8", "2.5-8", "2.5.8.1", "2.5.x.x", "2.5.8_", "2.5.8-a_b", "2.5.8-a..b"}) {
      if (is_loose && before == "1 - ") {
        cases.satisfies("a spoilt partial is junk", before + partial, {"2.0.0"});
      } else {
        cases.valid_range("a spoilt partial", {before + partial});
      }
    }
    cases.valid_range("only loose reading takes it", {before + "02.5", before + "2.05.8",
                                                      before + "2.5.08", before + "2.5.8beta"});
  }
  for (const std::string sign : {"", ">=", "~", "^"}) {
    cases.valid_range("text before an operator", {"a" + sign + "2.5", "x" + sign + "2.5"});
  }
  cases.valid_range("text before an operator", {"*~2.5.8", "*~> 2.5.8", "*^2.5.8"});
  for (const std::string sign : {"<", "<=", ">", ">="}) {
    cases.satisfies("text after an operator", sign + "*2.5.8", {"2.5.7", "2.6.0"});
  }
  for (const char* range :
       {"2.5.7 -3", "2.5.7- 3", "2.5.7 -v3", "a2 - 3", "2 - 3a", "2.5.7 - 3 _"}) {
    cases.satisfies("not a hyphen range", range, {"2.5.8"});
  }
}

void add_loose_dialect(const CaseWriter& cases) {
  for (const std::string sign : {"", ">", "<=", "~", "^"}) {
    for (const char* partial : {"02.05.08", "012.015", "2.5.8beta.4"}) {
      probe_bounds(cases, "leading zeros, or no hyphen", sign + partial);
    }
    add_spellings(cases, "what is valid anyway",
                  {sign + "2", sign + "2.X.*", sign + " v2.5.8-0+b"});
  }
  probe_bounds(cases, "leading zeros, or no hyphen", "02.05.08 - 03.06.09rc.7");
  probe_bounds(cases, "leading zeros, or no hyphen", "2.5.8beta.04 - 03.06");
  add_spellings(cases, "leading zeros, or no hyphen",
                {">= 02.05.08", "< 2.5.8beta", "~2.5.xbeta", ">= 02.06"});
  add_spellings(
      cases, "any run of v and =",
      {"vv2.5.8", "v=2.5.8", "==2.5.8", ">=v=2.5.8", "~vv2.5", "^=v2.5", "==v2.5", "vv1 - ==2.5"});
  add_spellings(cases, "junk is dropped",
                {"2.5.8 latest", "latest 2.5", ">=2 and <2.5.8", "latest || 2.5", "2.5 || latest",
                 "2.x.8 2.5", "1 - 2 - 3", "2.5 - 3 latest", "latest 2.5 - 3", "x.6 || 2.5",
                 "2.5 3.0.0_", "2.5 _3.0.0"});
  add_spellings(cases, "an operator with no version is junk",
                {"> <2.5.8", ">= <=2.5.7", "2.5 >", "> ~2.5", ">= ^2.6", "> >2.5.8", "= <2.5.8"});
  cases.valid_range("junk alone is no range", {"latest", "latest || next", "2.x.8"});
  cases.valid_range("what is valid anyway", {"", "*", "2 ||", "^2.5.8"});
  cases.valid_range("a lone hyphen is an identifier",
                    {"2.5.8-", "=2.5.8-", ">= 2.5.8- = 2", "2.5.8-.v = 2"});
  cases.valid_range("a limit holds even so", {"9007199254740992.0.0 2"});
  cases.satisfies("what is valid anyway", "", {"2.5.8", "2.5.8-rc", "latest"});
  cases.satisfies("the version is read loosely too", ">=2.5.8-beta",
                  {"=02.5.8", "2.5.8rc", "2.5.9rc", "2.5.8alpha"});
  const CaseWriter both = cases.with({.loose = true, .include_prerelease = true});
  both.satisfies("both options together", "^02.5", {"2.5.0rc", "3.0.0rc"});
  // An implementation that remembers ranges must remember their options too.
  for (const CaseWriter& one : {both, cases, cases.with(with_prereleases), cases.with({})}) {
    one.satisfies("no option outlasts its call", "^043.7", {"43.7.0", "43.7.0-rc"});
  }
}

}  // namespace

void add_dialect_cases(const CaseWriter& writer) {
  add_default_dialect(writer.in("npm"));
  add_spaced_operators(writer.in("npm"));
  add_near_dialect(writer.in("syntax"));
  add_spoilt_partials(writer.in("syntax"));
  add_loose_dialect(writer.in("loose").with(loosely));
  add_spoilt_partials(writer.in("loose").with(loosely));
}

}  // namespace semrange::tools

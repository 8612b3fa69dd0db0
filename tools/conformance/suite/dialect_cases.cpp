#include "conformance/suite/piece_rules.hpp"
#include "conformance/suite/probes.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

const SuiteRule leading_zero_rule{"range-leading-zero",
                                  "A number in a range may have a leading zero only with loose."};
const SuiteRule loose_zeros_rule{
    "loose-range-zero", "With loose, the leading zeros of the numbers in a range are ignored."};
const SuiteRule loose_hyphen_rule{"loose-range-hyphen",
                                  "With loose, a prerelease in a range may lack its hyphen."};

const SuiteRule operator_space_later_rule{
    "operator-space-later",
    "npm allows white space between an operator and its version, whatever version comes before the "
    "operator, even one that ends in `v`."};
const SuiteRule comparator_start_rule{
    "comparator-start",
    "A comparator starts with its operator or its version, and no other text may touch its start."};
const SuiteRule loose_keeps_meaning_rule{
    "loose-keeps-meaning", "A text that is valid without loose has the same meaning with loose."};

/// A spelling must be read, and as the right operator: these tell all of them apart for 2.5.8.
void add_spellings(const CaseWriter& cases, const SuiteRule& rule, const Texts& ranges) {
  for (const std::string& range : ranges) {
    cases.satisfies(rule, range, {"2.5.8"});
    cases.satisfies(rule, range, {range.find('<') == std::string::npos ? "2.6.0" : "2.5.7"});
  }
}

/// To close the space after an operator, a reader must know where versions start and end.
void add_spaced_operators(const CaseWriter& cases) {
  for (const char start : std::string_view("0123456789xX*")) {
    cases.valid_range(
        {"operator-space",
         "npm allows white space between an operator and its version, whichever digit or wildcard "
         "the version starts with."},
        {std::string(">= ") + start});
  }
  // A `v` at the end of a version must not be taken for the start of the next.
  for (const std::string partial : {"2.5.8", "10.209.39", "2.5.x", "X.*.x"}) {
    for (const char* qualifier : {"", "-v", "-0.10.9v", "--Az.a.z.A.Z.-.aZ0-9v", "+a.v"}) {
      cases.valid_range(operator_space_later_rule, {partial + qualifier + " = 2 < 3"});
    }
  }
  cases.valid_range(
      operator_space_later_rule,
      {"0 = 0", "2.5 = 2", "0.0.0-v = 0", "2.0.x-v = 2", "2.5.8-" + std::string(250, 'v') + " = 2",
       "2.5.8-" + std::string(249, '1') + "v = 2", "2 > =1", "2.5 < =3", "2.5.8 > =1"});
  cases.valid_range(
      {"operator-spelling",
       "npm allows `>` after `~`, and one more `=` after `~`, `~>`, `^` or `=`, with or without "
       "white space between them."},
      {"~ >2", "~>= 2", "~> =2", "~ =2", "~= 2", "^ =2", "^= 2", "= =2", "~ >= x", "~ > 2",
       "^ = 2"});
  cases.valid_range(
      {"split-operator-refused",
       "npm refuses white space both inside and after `<=` or `>=`, and white space after `==`."},
      {"> = 2", "2 > = 2", "~2.5 > = 2", "2.5.8 < = 3", "< = 2.5.8", "= = 2", "== 2"});
}

void add_default_dialect(const CaseWriter& cases) {
  add_spellings(cases,
                {"operator-space", "npm ignores white space between an operator and its version."},
                {"> 2.5.8", ">= 2.5", "< 2.5.8", "<= 2.5", "= 2.5.8", "~ 2.5.8", "^ 2.5.8", ">= *",
                 "> x", ">= v2.5.8", "> 2.5.8-beta", ">=  2.5.8", "~  2.5", "^  2.5"});
  add_spellings(
      cases,
      {"operator-space-later",
       "npm ignores white space between an operator and its version, for every comparator "
       "of the range."},
      {">= 1 < 2.5.8", "2 ~ 2.5", "2 ^ 2.5", "~ 2 ~ 2.5", "^ 2 ^ 2.6", "1 || >= 2.6", "= 2 = 2.5",
       ">= 1.0.0-a <= 2.5.7", ">= 1.0.0+b <= 2.5.7", "* >= 2.6"});
  add_spellings(cases, {"split-operator", "npm ignores white space inside `>=` and `<=`."},
                {"> =2.5.8", "< =2.5.8"});
  add_spellings(cases, {"range-v", "npm ignores one `v` before any version in a range."},
                {"v2", "v2.5.8", "=v2.5.8", ">v2.5", "<=v2.5.8", "~v2.5.8", "^v2.5.8", "v1 - v2.5",
                 "v2.5.8 - v2.5.9", "v2.5.8-a - v2.6.0-a"});
  add_spellings(
      cases,
      {"operator-spelling",
       "npm reads `~>` and `~=` as `~`, `^=` as `^`, and `==` before a partial version as `=`."},
      {"~>2.5.8", "~> 2.5", "~>2", "~=2.5", "^=2.5", "==2.5", "~> v2.5.8", "^=v2.5", "==v2.5"});
  add_spellings(
      cases, {"partial-build", "npm ignores build metadata, even after fewer than three numbers."},
      {"2+b", "2.5+b", "^2.5+b.1", "2+a - 2.5+b", ">1+a <2.6+b"});
  add_spellings(
      cases,
      {"range-white-space",
       "npm reads any run of white space, including that of Unicode, as one space, and ignores it "
       "at the ends of the range."},
      {" 2.5.8 ", ">=2  <2.5.8", ">=\t2\n<2.5.8", "2  -  2.5", " 2 - 2.5 ", "1\t||\t2.5",
       "1 || 2 - 2.5 || 7",
       "\t\n\v\f\r \u00A0\u1680\u2000\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF>=\u00A02.6", " "});
  for (const char* range : {"v1", ">= 1.2", "~>1", " 1", "1  2", "1+b", "==1", " "}) {
    cases.valid_range(rule_beyond_the_bnf(range), {range});
  }
  cases.valid_range(
      {"number-after-wildcard",
       "npm refuses a number after a wildcard, except after `~` or `^` and in a hyphen range."},
      {"x.5", "2.x.8", "*.*.8", "x.5.x", ">=2.x.8", "<x.5", "=x.5.8"});
  add_spellings(
      cases,
      {"ignored-after-wildcard",
       "After `~` or `^` and in a hyphen range, npm ignores a number that follows a wildcard."},
      {"~2.x.9", "^2.x.9", "^x.6", "~x.6.9", "2.x.9 - 2.x.1", "x.7 - x.1"});
  cases.valid_range(
      {"range-prerelease-zero",
       "npm refuses a number with a leading zero in a prerelease, although the BNF allows it."},
      {"2.5.8-01", "^2.5.8-a.00", "~2.5.8-01", "2.5.x-01", "1 - 2.5.8-01"});
  cases.valid_range(
      {"range-number-limit",
       "npm refuses a range with a number above 2^53-1, whether the number is typed or is in a "
       "bound that npm works out."},
      {"9007199254740991.9007199254740991.9007199254740991", "9007199254740992.0.0",
       ">0.9007199254740992.0", "<0.0.9007199254740992", "^9007199254740990", "^9007199254740991"});
  for (const std::string before : {"2 - ", "~", "^", "<=", ">"}) {
    for (const CaseWriter& one : {cases, cases.in("include-prerelease").with(with_prereleases)}) {
      one.valid_range(
          {"bound-number-limit",
           "A typed number may be as large as 2^53-1, but npm refuses the range if it must add one "
           "to that number. With includePrerelease, it does so for the end of a hyphen range: `1 - "
           "2.5.8` ends at `<2.5.9-0`."},
          {before + "2.5.9007199254740991"});
    }
  }
  cases.valid_range(
      {"range-length-limit", "npm refuses a range that has a version of more than 256 characters."},
      {">=2.5.8-" + std::string(250, 'a'), ">=2.5.8-a." + std::string(249, 'a')});
}

/// Refusals that hold at both levels, and lie near what npm reads.
void add_near_dialect(const CaseWriter& cases) {
  cases.valid_range(
      {"unknown-operator",
       "The operators are `<`, `<=`, `>`, `>=`, `=`, `~` and `^`, and this combination of them is "
       "no operator."},
      {"==2.5.8", "=>2", "=<2", "<>2", "!=2", ">>2", "<<2", "~~2", "^^2", "~^2", "^~2", "^>2",
       "~<2", ">~2", ">^2", "~>>2", ">==2.5.8"});
  cases.valid_range(
      {"unknown-operator", "This combination of signs is no operator, even before a wildcard."},
      {"<>*", "><*", ">>*", "<<*", "<>=*", "=>*", "=<*", "~~*", "^^*", "~<*", ">^*"});
  cases.valid_range({"operator-alone", "An operator or a `v` must be followed by a version."},
                    {">", ">=", "=", "~", "~>", "^", "v", "2 >", "> || 2"});
  cases.valid_range(
      {"range-prefix",
       "A version in a range may not have a capital `V` before it, nor a `v` followed by anything "
       "but the version."},
      {"V2", "vv2.5.8", "v=2.5.8", "v 2.5.8", "v>2"});
  cases.valid_range(
      {"hyphen-syntax",
       "A hyphen range is two valid versions without operators, has a space on each side of the "
       "hyphen, and is the whole of its alternative."},
      {"2 -3", "2- 3", "2-3", "2 -", "- 3", "1 - 2 - 3", "1 - 2 3", "1 2 - 3", ">1 - 2", "1 - <2",
       "^1 - 2", "1 - 2.5.8.1", "02 - 3"});
  cases.valid_range(
      {"separators",
       "Only a space stands between comparators, and only `||` between alternatives."},
      {">=2, <3", ">=2<3", "2 | 3", "2 ||| 3", "2 && 3", "(2)", "2 or 3"});
  cases.valid_range(
      {"range-build-syntax",
       "A `+` must be followed by identifiers of letters, digits and hyphens, and no identifier "
       "may "
       "be empty."},
      {"2.5.8+", "2.5.8+a.", "2.5.8+a..b", "2.5.8+_", "1.0.0 2.5.8+ 3", "1.0.0 2.5.x+."});
  cases.valid_range(
      {"wildcard-syntax",
       "A wildcard is a single `x`, `X` or `*`, and takes the place of a whole number."},
      {"**", "2.**", "xx", "2*"});
}

/// Implementations have a pattern for each place of a partial, and again for loose reading.
void add_spoilt_partials(const CaseWriter& cases) {
  const bool is_loose = cases.options().loose;
  const SuiteRule rule = {
      "partial-syntax",
      "A version in a range has at most three numbers with dots between them, and after the third "
      "only identifiers of letters, digits and hyphens."};
  const std::string dropped = is_loose ? " With loose, a word that is no comparator is dropped, "
                                         "and a range with nothing left is invalid."
                                       : "";
  for (const std::string before : {"", ">=", "~", "^", "1 - "}) {
    for (const char* partial :
         {"2_5", "2.5_8", "2.5-8", "2.5.8.1", "2.5.x.x", "2.5.8_", "2.5.8-a_b", "2.5.8-a..b"}) {
      if (is_loose && before == "1 - ") {
        cases.satisfies(rule + dropped, before + partial, {"2.0.0"});
      } else {
        cases.valid_range(rule + dropped, {before + partial});
      }
    }
    cases.valid_range(is_loose ? loose_zeros_rule : leading_zero_rule,
                      {before + "02.5", before + "2.05.8", before + "2.5.08"});
    cases.valid_range(
        is_loose ? loose_hyphen_rule
                 : SuiteRule{"range-prerelease-hyphen",
                             "A prerelease in a range may lack its hyphen only with loose."},
        {before + "2.5.8beta"});
  }
  for (const std::string sign : {"", ">=", "~", "^"}) {
    cases.valid_range(comparator_start_rule + dropped, {"a" + sign + "2.5", "x" + sign + "2.5"});
  }
  cases.valid_range(comparator_start_rule + dropped, {"*~2.5.8", "*~> 2.5.8", "*^2.5.8"});
  for (const std::string sign : {"<", "<=", ">", ">="}) {
    cases.satisfies(
        SuiteRule{"star-after-operator",
                  "A version must follow the operator directly, with no `*` between them."} +
            dropped,
        sign + "*2.5.8", {"2.5.7", "2.6.0"});
  }
  for (const char* range :
       {"2.5.7 -3", "2.5.7- 3", "2.5.7 -v3", "a2 - 3", "2 - 3a", "2.5.7 - 3 _"}) {
    cases.satisfies(SuiteRule{"hyphen-syntax",
                              "A hyphen range needs a space on each side of the hyphen, two valid "
                              "versions, and nothing "
                              "else."} +
                        dropped,
                    range, {"2.5.8"});
  }
}

void add_loose_dialect(const CaseWriter& cases) {
  for (const std::string sign : {"", ">", "<=", "~", "^"}) {
    probe_bounds(cases, loose_zeros_rule, sign + "02.05.08");
    probe_bounds(cases, loose_zeros_rule, sign + "012.015");
    probe_bounds(cases, loose_hyphen_rule, sign + "2.5.8beta.4");
    add_spellings(cases, loose_keeps_meaning_rule,
                  {sign + "2", sign + "2.X.*", sign + " v2.5.8-0+b"});
  }
  for (const char* range : {"02.05.08 - 03.06.09rc.7", "2.5.8beta.04 - 03.06"}) {
    probe_bounds(cases, loose_zeros_rule + (' ' + loose_hyphen_rule.words), range);
  }
  add_spellings(cases, loose_zeros_rule, {">= 02.05.08", ">= 02.06"});
  add_spellings(cases, loose_hyphen_rule, {"< 2.5.8beta", "~2.5.xbeta"});
  add_spellings(
      cases,
      {"loose-range-prefix", "With loose, any run of `v` and `=` before a version is ignored."},
      {"vv2.5.8", "v=2.5.8", "==2.5.8", ">=v=2.5.8", "~vv2.5", "^=v2.5", "==v2.5", "vv1 - ==2.5"});
  add_spellings(
      cases,
      {"loose-drops-words",
       "With loose, a word that is no comparator is dropped, and so is an alternative with nothing "
       "left. A hyphen range with other words beside it falls apart into its words."},
      {"2.5.8 latest", "latest 2.5", ">=2 and <2.5.8", "latest || 2.5", "2.5 || latest",
       "2.x.8 2.5", "1 - 2 - 3", "2.5 - 3 latest", "latest 2.5 - 3", "x.6 || 2.5", "2.5 3.0.0_",
       "2.5 _3.0.0"});
  add_spellings(
      cases,
      {"loose-drops-operators", "With loose, an operator that no version follows is dropped."},
      {"> <2.5.8", ">= <=2.5.7", "2.5 >", "> ~2.5", ">= ^2.6", "> >2.5.8", "= <2.5.8"});
  cases.valid_range(
      {"loose-nothing-left",
       "With loose, a range is invalid if nothing is left after the words that are no comparators "
       "have been dropped."},
      {"latest", "latest || next", "2.x.8"});
  cases.valid_range(loose_keeps_meaning_rule, {"", "*", "2 ||", "^2.5.8"});
  cases.valid_range(lone_hyphen_rule, {"2.5.8-", "=2.5.8-", ">= 2.5.8- = 2", "2.5.8-.v = 2"});
  cases.valid_range(
      {"loose-number-limit",
       "Even with loose, a number above 2^53-1 makes the range invalid, and is not dropped."},
      {"9007199254740992.0.0 2"});
  cases.satisfies(loose_keeps_meaning_rule, "", {"2.5.8"});
  cases.satisfies(prerelease_rule, "", {"2.5.8-rc"});
  cases.satisfies(invalid_version_rule, "", {"latest"});
  cases.satisfies({"loose-satisfies-version",
                   "With loose, satisfies reads the version loosely, as well as the range."},
                  ">=2.5.8-beta", {"=02.5.8", "2.5.8rc", "2.5.9rc", "2.5.8alpha"});
  const CaseWriter both = cases.with({.loose = true, .include_prerelease = true});
  const SuiteRule both_rule{
      "both-options", "loose and includePrerelease both take effect when they are given together."};
  both.satisfies(both_rule, "^02.5", {"2.5.0rc", "3.0.0rc"});
  // An implementation that remembers ranges must remember their options too, so this range is
  // asked with each choice of options in a row.
  const std::string range = "^043.7";
  const Texts versions = {"43.7.0", "43.7.0-rc"};
  both.satisfies(both_rule, range, versions);
  cases.satisfies(loose_zeros_rule, range, {versions[0]});
  cases.satisfies(rule_at("^43.7", versions[1], {}), range, {versions[1]});
  for (const Options options : {with_prereleases, Options()}) {
    cases.with(options).satisfies(
        leading_zero_rule + " That holds even if an earlier call had the same range with loose.",
        range, versions);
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

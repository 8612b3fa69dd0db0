#include "conformance/suite/order_rules.hpp"
#include "conformance/suite/topics.hpp"
#include "conformance/suite/wording.hpp"
#include "semrange/functions.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

const SuiteRule large_identifier_rule{
    "large-identifier", "A number in a prerelease may be of any size, and keeps all its digits."};
const SuiteRule foreign_character_rule{
    "foreign-character", "An identifier may contain only ASCII letters, digits and hyphens."};
const SuiteRule order_ignores_build_rule{"order-ignores-build",
                                         "Build metadata is ignored when versions are compared."};

/// Strict and loose reading are often two pieces of code, and both must get these right.
void add_limits_and_classes(const CaseWriter& cases) {
  const bool is_loose = cases.options().loose;
  cases.valid(three_numbers_rule, {"0.0.0", "10.200.3000", "19.28.37", "46.55.64", "73.82.91"});
  cases.valid({"missing-number", "A version needs all three numbers."},
              {"", "2", "2.5", "2.5.", "2..8", ".5.8"});
  cases.valid({"number-separator",
               "A single dot, and nothing else, stands between the numbers of a version."},
              {"2-5.8", "2.5-8", "2 .5.8", "2.5. 8"});
  cases.valid(
      {"number-digits",
       "The three numbers of a version consist of ASCII digits, with no sign and no wildcard."},
      {"-2.5.8", "x.5.8", "2.x.8", "2.5.x", "2.5.\uFF18", "2e1.5.8"});
  cases.valid(is_loose ? SuiteRule{"loose-version-zero",
                                   "With loose, the leading zeros of a number are dropped."}
                       : SuiteRule{"version-leading-zero",
                                   "A number in a version must not have a leading zero."},
              {"02.5.8", "2.05.8", "2.5.08", "00.0.0"});
  cases.valid({"large-number", "The numbers of a version may be large, up to 2^53-1 at least."},
              {"9007199254740991.9007199254740991.9007199254740991"});
  cases.npm_only().valid(
      {"number-limit", "npm refuses a major, minor or patch number above 2^53-1."},
      {"9007199254740992.5.8", "2.9007199254740992.8", "2.5.9007199254740992",
       "18446744073709551617.5.8"});
  cases.valid(
      {"prerelease-syntax",
       "A prerelease follows a hyphen, and is one or more identifiers of letters, digits and "
       "hyphens, with dots between them."},
      {"2.5.8-0", "2.5.8-10", "2.5.8-a", "2.5.8-z.A.Z", "2.5.8--", "2.5.8-a-b", "2.5.8-00a.01-",
       "2.5.8-rc.1.22.x", "2.5.8-a.b.c.d.e.f.g.h.i.j.k"});
  cases.valid(large_identifier_rule, {"2.5.8-123456789012345678901234567890"});
  cases.valid(
      is_loose ? SuiteRule{"loose-prerelease-zero",
                           "With loose, the leading zeros of a number in a prerelease are dropped."}
               : SuiteRule{"prerelease-leading-zero",
                           "A number in a prerelease must not have a leading zero."},
      {"2.5.8-01", "2.5.8-a.00", "2.5.8-010.a"});
  cases.valid(is_loose ? SuiteRule{"loose-prerelease-hyphen",
                                   "With loose, the hyphen before a prerelease may be missing, and "
                                   "the result has it."}
                       : SuiteRule{"prerelease-hyphen", "A prerelease must start with a hyphen."},
              {"2.5.8beta", "2.5.8rc.1"});
  cases.valid(
      is_loose
          ? lone_hyphen_rule
          : SuiteRule{"empty-prerelease",
                      "The hyphen that starts a prerelease must be followed by an identifier."},
      {"2.5.8-"});
  cases.valid({"build-syntax",
               "Build metadata after `+` is valid, even with leading zeros, and is left out of the "
               "result."},
              {"2.5.8+b", "2.5.8+007", "2.5.8+a.01.-", "2.5.8+a-b", "2.5.8-rc.1+b.22"});
  cases.valid(
      {"empty-identifier", "An identifier in a prerelease or in build metadata must not be empty."},
      {"2.5.8+", "2.5.8-a.", "2.5.8-a..b", "2.5.8+a.", "2.5.8+.a", "2.5.8+a..b", "2.5.8-a+"});
  const std::string all = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-";
  cases.valid({"identifier-characters",
               "An identifier may contain any ASCII letter, any digit and the hyphen."},
              {"2.5.8-" + all + '+' + all});
  cases.valid(foreign_character_rule,
              {"2.5.8-a_b", "2.5.8-_", "2.5.8+a_b", "2.5.8+a+b", "2.5.8-a b"});
  cases.valid({"text-around-version",
               "The whole text must be one version, with no other text before or after it."},
              {"a2.5.8", "^2.5.8", "2.5.8 a", "2.5.8\n2.5.8", "2.5.8.1"});
  cases.valid({"long-version",
               "A version may have 256 characters, with a long prerelease or long build metadata."},
              {"2.5.8-" + std::string(250, 'a'), "2.5.8+" + std::string(250, 'a')});
  cases.npm_only().valid({"length-limit", "npm refuses a version of more than 256 characters."},
                         {"2.5.8-a." + std::string(249, 'a')});
}

void add_validity(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("versions");
  add_limits_and_classes(cases);
  cases.valid({"version-v", "A leading `v` is valid, and is left out of the result."},
              {"v2.5.8", "v2.5.8-v"});
  cases.valid(
      {"version-prefix",
       "A version may have only one character before it, such as a lower-case `v`, and no space "
       "after that character."},
      {"vv2.5.8", "V2.5.8", "v 2.5.8", "v=2.5.8", "==2.5.8"});
  cases.valid(large_identifier_rule, {"2.5.8-" + std::string(250, '9')});
  for (const char* neighbour : {"/", ":", "@", "[", "`", "{", ",", "\u00E9"}) {
    cases.valid(foreign_character_rule,
                {std::string("2.5.8-") + neighbour, std::string("2.5.8+a") + neighbour});
  }
  writer.in("npm").valid(
      {"version-white-space",
       "npm ignores white space around a version, including that of Unicode and U+FEFF."},
      {" 2.5.8", "2.5.8 ", "\t v2.5.8-a\r\n", "\u00A02.5.8\uFEFF"});

  const CaseWriter loose = writer.in("loose").with(loosely);
  add_limits_and_classes(loose);
  loose.valid({"loose-version-prefix",
               "With loose, any run of lower-case `v`, `=` and spaces may come before a version."},
              {"v2.5.8", "=2.5.8", "vv2.5.8", " = v 2.5.8 ", "V2.5.8"});
  loose.valid(
      {"first-hyphen",
       "The first hyphen starts the prerelease, and any further hyphen is part of an identifier."},
      {"2.5.8--a", "2.5.8---", "2.5.8--1.-"});
  loose.valid({"loose-version-zero", "With loose, a number may have any number of leading zeros."},
              {std::string(250, '0') + "2.5.8"});
}

/// Each with the next, both ways round.
void add_ascending(const CaseWriter& cases, const SuiteRule& rule, const Texts& versions) {
  for (std::size_t i = 1; i < versions.size(); ++i) {
    cases.add(rule, {"compare", Json::array({versions[i - 1], versions[i]})});
    cases.add(rule, {"compare", Json::array({versions[i], versions[i - 1]})});
  }
}

/// Each pair gets the step of precedence that decides it.
void add_ascending(const CaseWriter& cases, const Texts& versions) {
  for (std::size_t i = 1; i < versions.size(); ++i) {
    add_ascending(cases, order_rule(parse(versions[i - 1]).value(), parse(versions[i]).value()),
                  {versions[i - 1], versions[i]});
  }
}

Texts as_versions(Texts prereleases) {
  for (std::string& one : prereleases) {
    one.insert(0, "2.5.8-");
  }
  return prereleases;
}

void add_precedence(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("precedence");
  for (const std::string version : {"2.5.8", "2.5.8-a.1"}) {
    add_ascending(cases, {version, version});
  }
  add_ascending(cases, {"1.9.9", "2.4.9", "2.5.7", "2.5.8", "7.0.0"});
  add_ascending(cases,
                {"order-by-value", "The numbers of a version are compared by value, not as text."},
                {"0.0.9", "0.0.10", "0.9.0", "0.10.0", "9.0.0", "10.0.0"});
  add_ascending(cases,
                {"order-large-numbers",
                 "Numbers are compared exactly up to 2^53-1, so they must not overflow or spill "
                 "into one another."},
                {"0.0.4294967296", "0.1.0", "0.4294967296.0", "1.0.0", "2147483648.0.0",
                 "4294967296.0.0", "9007199254740990.0.0", "9007199254740991.0.0"});
  add_ascending(cases,

                {"2.5.7", "2.5.8-0", "2.5.8", "2.5.9-z", "2.6.0-a", "3.0.0-0"});
  add_ascending(
      cases,

      as_versions({"alpha", "alpha.1", "alpha.beta", "beta", "beta.2", "beta.11", "rc.1"}));
  add_ascending(cases, as_versions({"0", "2", "10", "99", "100"}));
  add_ascending(cases,
                {"order-large-identifiers",
                 "Identifiers of digits alone are compared by value, whatever their size."},
                as_versions({"100", "4294967296", "9007199254740990", "9007199254740991",
                             "10000000000000000", "90000000000000000", "100000000000000000000"}));
  add_ascending(cases, as_versions({"999", "-", "100000000000000000000", "0a", "1"}));
  add_ascending(cases,

                as_versions({"-", "0a", "A", "B", "Z", "a", "a-", "aa", "b"}));
  add_ascending(cases,
                {"order-digits-in-words",
                 "In an identifier with a letter or a hyphen, digits are compared as characters, "
                 "not by value."},
                as_versions({"10a", "9a", "a10", "a9", "rc-10", "rc-9"}));
  add_ascending(cases,
                {"order-number-like-words",
                 "Only an identifier of digits alone is a number, so `-1`, `0x10` and `1e3` are "
                 "words, which are higher than any number."},
                as_versions({"2000", "-1", "-2", "0x10", "1e3", "2000"}));
  add_ascending(cases, as_versions({"a.9.z", "a.10.a", "a.b.c.d.2", "a.b.c.d.10", "a-b", "b.1"}));
  add_ascending(cases,

                as_versions({"0", "0.0", "0.0.0", "1"}));
  add_ascending(cases, order_ignores_build_rule, {"2.5.8", "2.5.8+1", "2.5.8+2"});
  add_ascending(cases, order_ignores_build_rule,
                {"2.5.8-a+2", "2.5.8-a+1", "2.5.8-b", "2.5.8+a-b"});
  add_ascending(cases, {"order-ignores-v", "A leading `v` is ignored when versions are compared."},
                {"2.5.8", "v2.5.8", "2.5.9"});
  add_ascending(
      writer.in("loose").with(loosely),
      {"loose-order",
       "With loose, versions are compared by their strict form: without leading zeros, and with a "
       "hyphen before the prerelease."},
      {"=2.5.8-09", "2.5.8-9", "2.5.8-010", "2.5.8beta", "2.5.8-beta", "02.05.08", "2.5.010"});
}

}  // namespace

void add_version_cases(const CaseWriter& writer) {
  add_validity(writer.of_rule("version"));
  add_precedence(writer.of_rule("version"));
}

}  // namespace semrange::tools

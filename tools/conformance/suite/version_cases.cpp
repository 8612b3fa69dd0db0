#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

/// Strict and loose reading are often two pieces of code, and both must get these right.
void add_limits_and_classes(const CaseWriter& cases) {
  const bool is_loose = cases.options().loose;
  cases.valid("A version is three numbers with dots between them.",
              {"0.0.0", "10.200.3000", "19.28.37", "46.55.64", "73.82.91"});
  cases.valid("A version needs all three numbers.", {"", "2", "2.5", "2.5.", "2..8", ".5.8"});
  cases.valid("A single dot, and nothing else, stands between the numbers of a version.",
              {"2-5.8", "2.5-8", "2 .5.8", "2.5. 8"});
  cases.valid(
      "The three numbers of a version consist of ASCII digits, with no sign and no wildcard.",
      {"-2.5.8", "x.5.8", "2.x.8", "2.5.x", "2.5.\uFF18", "2e1.5.8"});
  cases.valid(is_loose ? "With loose, the leading zeros of a number are dropped."
                       : "A number in a version must not have a leading zero.",
              {"02.5.8", "2.05.8", "2.5.08", "00.0.0"});
  cases.valid("The numbers of a version may be large, up to 2^53-1 at least.",
              {"9007199254740991.9007199254740991.9007199254740991"});
  cases.npm_only().valid("npm refuses a major, minor or patch number above 2^53-1.",
                         {"9007199254740992.5.8", "2.9007199254740992.8", "2.5.9007199254740992",
                          "18446744073709551617.5.8"});
  cases.valid(
      "A prerelease follows a hyphen, and is one or more identifiers of letters, digits and "
      "hyphens, with dots between them.",
      {"2.5.8-0", "2.5.8-10", "2.5.8-a", "2.5.8-z.A.Z", "2.5.8--", "2.5.8-a-b", "2.5.8-00a.01-",
       "2.5.8-rc.1.22.x", "2.5.8-a.b.c.d.e.f.g.h.i.j.k"});
  cases.valid("A number in a prerelease may be of any size, and keeps all its digits.",
              {"2.5.8-123456789012345678901234567890"});
  cases.valid(is_loose ? "With loose, the leading zeros of a number in a prerelease are dropped."
                       : "A number in a prerelease must not have a leading zero.",
              {"2.5.8-01", "2.5.8-a.00", "2.5.8-010.a"});
  cases.valid(
      is_loose ? "With loose, the hyphen before a prerelease may be missing, and the result has it."
               : "A prerelease must start with a hyphen.",
      {"2.5.8beta", "2.5.8rc.1"});
  cases.valid(
      is_loose
          ? "With loose, a hyphen with nothing after it is itself the identifier of the prerelease."
          : "The hyphen that starts a prerelease must be followed by an identifier.",
      {"2.5.8-"});
  cases.valid(
      "Build metadata after `+` is valid, even with leading zeros, and is left out of the result.",
      {"2.5.8+b", "2.5.8+007", "2.5.8+a.01.-", "2.5.8+a-b", "2.5.8-rc.1+b.22"});
  cases.valid(
      "An identifier in a prerelease or in build metadata must not be empty.",
      {"2.5.8+", "2.5.8-a.", "2.5.8-a..b", "2.5.8+a.", "2.5.8+.a", "2.5.8+a..b", "2.5.8-a+"});
  const std::string all = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-";
  cases.valid("An identifier may contain any ASCII letter, any digit and the hyphen.",
              {"2.5.8-" + all + '+' + all});
  cases.valid("An identifier may contain only ASCII letters, digits and hyphens.",
              {"2.5.8-a_b", "2.5.8-_", "2.5.8+a_b", "2.5.8+a+b", "2.5.8-a b"});
  cases.valid("The whole text must be one version, with no other text before or after it.",
              {"a2.5.8", "^2.5.8", "2.5.8 a", "2.5.8\n2.5.8", "2.5.8.1"});
  cases.valid("A version may have 256 characters, with a long prerelease or long build metadata.",
              {"2.5.8-" + std::string(250, 'a'), "2.5.8+" + std::string(250, 'a')});
  cases.npm_only().valid("npm refuses a version of more than 256 characters.",
                         {"2.5.8-a." + std::string(249, 'a')});
}

void add_validity(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("versions");
  add_limits_and_classes(cases);
  cases.valid("A leading `v` is valid, and is left out of the result.", {"v2.5.8", "v2.5.8-v"});
  cases.valid(
      "A version may have only one character before it, such as a lower-case `v`, and no space "
      "after that character.",
      {"vv2.5.8", "V2.5.8", "v 2.5.8", "v=2.5.8", "==2.5.8"});
  cases.valid("A number in a prerelease may be of any size, and keeps all its digits.",
              {"2.5.8-" + std::string(250, '9')});
  for (const char* neighbour : {"/", ":", "@", "[", "`", "{", ",", "\u00E9"}) {
    cases.valid("An identifier may contain only ASCII letters, digits and hyphens.",
                {std::string("2.5.8-") + neighbour, std::string("2.5.8+a") + neighbour});
  }
  writer.in("npm").valid(
      "npm ignores white space around a version, including that of Unicode and U+FEFF.",
      {" 2.5.8", "2.5.8 ", "\t v2.5.8-a\r\n", "\u00A02.5.8\uFEFF"});

  const CaseWriter loose = writer.in("loose").with(loosely);
  add_limits_and_classes(loose);
  loose.valid("With loose, any run of lower-case `v`, `=` and spaces may come before a version.",
              {"v2.5.8", "=2.5.8", "vv2.5.8", " = v 2.5.8 ", "V2.5.8"});
  loose.valid(
      "The first hyphen starts the prerelease, and any further hyphen is part of an identifier.",
      {"2.5.8--a", "2.5.8---", "2.5.8--1.-"});
  loose.valid("With loose, a number may have any number of leading zeros.",
              {std::string(250, '0') + "2.5.8"});
}

/// Each with the next, both ways round.
void add_ascending(const CaseWriter& cases, const std::string& shows, const Texts& versions) {
  for (std::size_t i = 1; i < versions.size(); ++i) {
    cases.add(shows, {"compare", Json::array({versions[i - 1], versions[i]})});
    cases.add(shows, {"compare", Json::array({versions[i], versions[i - 1]})});
  }
}

void add_prereleases(const CaseWriter& cases, const std::string& shows, Texts prereleases) {
  for (std::string& one : prereleases) {
    one.insert(0, "2.5.8-");
  }
  add_ascending(cases, shows, prereleases);
}

void add_precedence(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("precedence");
  for (const std::string version : {"2.5.8", "2.5.8-a.1"}) {
    cases.calling("compare").cross("Equal versions compare as 0.", {version}, {version});
  }
  add_ascending(
      cases, "Versions are compared by major number, then by minor number, then by patch number.",
      {"1.9.9", "2.4.9", "2.5.7", "2.5.8", "7.0.0"});
  add_ascending(cases, "The numbers of a version are compared by value, not as text.",
                {"0.0.9", "0.0.10", "0.9.0", "0.10.0", "9.0.0", "10.0.0"});
  add_ascending(cases,
                "Numbers are compared exactly up to 2^53-1, so they must not overflow or spill "
                "into one another.",
                {"0.0.4294967296", "0.1.0", "0.4294967296.0", "1.0.0", "2147483648.0.0",
                 "4294967296.0.0", "9007199254740990.0.0", "9007199254740991.0.0"});
  add_ascending(cases,
                "A prerelease is lower than the release with the same numbers, and higher than "
                "every earlier release.",
                {"2.5.7", "2.5.8-0", "2.5.8", "2.5.9-z", "2.6.0-a", "3.0.0-0"});
  add_prereleases(cases,
                  "Prereleases are compared identifier by identifier: numbers by value, words in "
                  "ASCII order, a number before a word, and a missing identifier first.",
                  {"alpha", "alpha.1", "alpha.beta", "beta", "beta.2", "beta.11", "rc.1"});
  add_prereleases(
      cases, "Identifiers of digits alone are compared by value, whatever their size.",
      {"0", "2", "10", "99", "100", "4294967296", "9007199254740990", "9007199254740991",
       "10000000000000000", "90000000000000000", "100000000000000000000"});
  add_prereleases(
      cases, "An identifier of digits alone is lower than an identifier with a letter or a hyphen.",
      {"999", "-", "100000000000000000000", "0a", "1"});
  add_prereleases(cases,
                  "Identifiers with a letter or a hyphen are compared in ASCII order, so upper "
                  "case comes first.",
                  {"-", "0a", "A", "B", "Z", "a", "a-", "aa", "b"});
  add_prereleases(cases,
                  "In an identifier with a letter or a hyphen, digits are compared as characters, "
                  "not by value.",
                  {"10a", "9a", "a10", "a9", "rc-10", "rc-9"});
  add_prereleases(cases,
                  "Only an identifier of digits alone is a number, so `-1`, `0x10` and `1e3` are "
                  "words, which are higher than any number.",
                  {"2000", "-1", "-2", "0x10", "1e3", "2000"});
  add_prereleases(
      cases, "Prereleases are split at their dots, and the first identifier that differs decides.",
      {"a.9.z", "a.10.a", "a.b.c.d.2", "a.b.c.d.10", "a-b", "b.1"});
  add_prereleases(cases,
                  "The first identifier that differs decides, and if none does, the prerelease "
                  "with more identifiers is higher.",
                  {"0", "0.0", "0.0.0", "1"});
  add_ascending(cases, "Build metadata is ignored when versions are compared.",
                {"2.5.8", "2.5.8+1", "2.5.8+2"});
  add_ascending(cases, "Build metadata is ignored when versions are compared.",
                {"2.5.8-a+2", "2.5.8-a+1", "2.5.8-b", "2.5.8+a-b"});
  add_ascending(cases, "A leading `v` is ignored when versions are compared.",
                {"2.5.8", "v2.5.8", "2.5.9"});
  add_ascending(
      writer.in("loose").with(loosely),
      "With loose, versions are compared by their strict form: without leading zeros, and with a "
      "hyphen before the prerelease.",
      {"=2.5.8-09", "2.5.8-9", "2.5.8-010", "2.5.8beta", "2.5.8-beta", "02.05.08", "2.5.010"});
}

}  // namespace

void add_version_cases(const CaseWriter& writer) {
  add_validity(writer.of_rule("version"));
  add_precedence(writer.of_rule("version"));
}

}  // namespace semrange::tools

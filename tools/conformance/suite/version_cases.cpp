#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

/// Strict and loose reading are often two pieces of code, and both must get these right.
void add_limits_and_classes(const CaseWriter& cases) {
  cases.valid("three numbers", {"0.0.0", "10.200.3000", "19.28.37", "46.55.64", "73.82.91"});
  cases.valid("too few numbers", {"", "2", "2.5", "2.5.", "2..8", ".5.8"});
  cases.valid("only dots part the numbers", {"2-5.8", "2.5-8", "2 .5.8", "2.5. 8"});
  cases.valid("only ASCII digits", {"-2.5.8", "x.5.8", "2.x.8", "2.5.x", "2.5.\uFF18", "2e1.5.8"});
  cases.valid("leading zeros", {"02.5.8", "2.05.8", "2.5.08", "00.0.0"});
  cases.valid("the greatest number is 2^53-1",
              {"9007199254740991.9007199254740991.9007199254740991", "9007199254740992.5.8",
               "2.9007199254740992.8", "2.5.9007199254740992", "18446744073709551617.5.8"});
  cases.valid("a prerelease",
              {"2.5.8-0", "2.5.8-10", "2.5.8-a", "2.5.8-z.A.Z", "2.5.8--", "2.5.8-a-b",
               "2.5.8-00a.01-", "2.5.8-rc.1.22.x", "2.5.8-a.b.c.d.e.f.g.h.i.j.k"});
  cases.valid("a number in a prerelease has no limit", {"2.5.8-123456789012345678901234567890"});
  cases.valid("leading zeros in a prerelease", {"2.5.8-01", "2.5.8-a.00", "2.5.8-010.a"});
  cases.valid("a prerelease without its hyphen", {"2.5.8beta", "2.5.8rc.1", "2.5.8-"});
  cases.valid("build metadata is dropped",
              {"2.5.8+b", "2.5.8+007", "2.5.8+a.01.-", "2.5.8+a-b", "2.5.8-rc.1+b.22"});
  cases.valid("an empty identifier", {"2.5.8+", "2.5.8-a.", "2.5.8-a..b", "2.5.8+a.", "2.5.8+.a",
                                      "2.5.8+a..b", "2.5.8-a+"});
  const std::string all = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-";
  cases.valid("every character of an identifier", {"2.5.8-" + all + '+' + all});
  cases.valid("no other character",
              {"2.5.8-a_b", "2.5.8-_", "2.5.8+a_b", "2.5.8+a+b", "2.5.8-a b"});
  cases.valid("text around a version", {"a2.5.8", "^2.5.8", "2.5.8 a", "2.5.8\n2.5.8", "2.5.8.1"});
  cases.valid("at most 256 characters",
              {"2.5.8-" + std::string(250, 'a'), "2.5.8+" + std::string(250, 'a'),
               "2.5.8-a." + std::string(249, 'a')});
}

void add_validity(const CaseWriter& writer) {
  const CaseWriter cases = writer.in("versions");
  add_limits_and_classes(cases);
  cases.valid("a leading v is dropped", {"v2.5.8", "v2.5.8-v"});
  cases.valid("one v, in lower case", {"vv2.5.8", "V2.5.8", "v 2.5.8", "v=2.5.8", "==2.5.8"});
  cases.valid("a long number in a prerelease", {"2.5.8-" + std::string(250, '9')});
  for (const char* neighbour : {"/", ":", "@", "[", "`", "{", ",", "\u00E9"}) {
    cases.valid("no other character",
                {std::string("2.5.8-") + neighbour, std::string("2.5.8+a") + neighbour});
  }
  writer.in("npm").valid("white space around a version",
                         {" 2.5.8", "2.5.8 ", "\t v2.5.8-a\r\n", "\u00A02.5.8\uFEFF"});

  const CaseWriter loose = writer.in("loose").with(loosely);
  add_limits_and_classes(loose);
  loose.valid("any run of v, = and space",
              {"v2.5.8", "=2.5.8", "vv2.5.8", " = v 2.5.8 ", "V2.5.8"});
  loose.valid("only the first hyphen starts a prerelease", {"2.5.8--a", "2.5.8---", "2.5.8--1.-"});
  loose.valid("leading zeros do not count as digits", {std::string(250, '0') + "2.5.8"});
}

/// Each with the next, both ways round.
void add_ascending(const CaseWriter& cases, const std::string& shows, const Texts& versions) {
  for (std::size_t i = 1; i < versions.size(); ++i) {
    cases.add(shows, {"compare", {versions[i - 1], versions[i]}});
    cases.add(shows, {"compare", {versions[i], versions[i - 1]}});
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
  cases.add("equal versions", {"compare", {"2.5.8", "2.5.8"}});
  cases.add("equal versions", {"compare", {"2.5.8-a.1", "2.5.8-a.1"}});
  add_ascending(cases, "major, then minor, then patch",
                {"1.9.9", "2.4.9", "2.5.7", "2.5.8", "7.0.0"});
  add_ascending(cases, "numbers go by value",
                {"0.0.9", "0.0.10", "0.9.0", "0.10.0", "9.0.0", "10.0.0"});
  add_ascending(cases, "a large number stays in its place",
                {"0.0.4294967296", "0.1.0", "0.4294967296.0", "1.0.0", "2147483648.0.0",
                 "4294967296.0.0", "9007199254740990.0.0", "9007199254740991.0.0"});
  add_ascending(cases, "a prerelease comes before its release alone",
                {"2.5.7", "2.5.8-0", "2.5.8", "2.5.9-z", "2.6.0-a", "3.0.0-0"});
  add_prereleases(cases, "the example of SemVer",
                  {"alpha", "alpha.1", "alpha.beta", "beta", "beta.2", "beta.11", "rc.1"});
  add_prereleases(
      cases, "numeric identifiers go by value",
      {"0", "2", "10", "99", "100", "4294967296", "9007199254740990", "9007199254740991",
       "10000000000000000", "90000000000000000", "100000000000000000000"});
  add_prereleases(cases, "a number comes before a word",
                  {"999", "-", "100000000000000000000", "0a", "1"});
  add_prereleases(cases, "words go by ASCII", {"-", "0a", "A", "B", "Z", "a", "a-", "aa", "b"});
  add_prereleases(cases, "digits in a word are characters",
                  {"10a", "9a", "a10", "a9", "rc-10", "rc-9"});
  add_prereleases(cases, "a word is no number, however it looks",
                  {"2000", "-1", "-2", "0x10", "1e3", "2000"});
  add_prereleases(cases, "the first identifier that differs decides",
                  {"a.9.z", "a.10.a", "a.b.c.d.2", "a.b.c.d.10", "a-b", "b.1"});
  add_prereleases(cases, "more identifiers come later", {"0", "0.0", "0.0.0", "1"});
  add_ascending(cases, "build metadata plays no part", {"2.5.8", "2.5.8+1", "2.5.8+2"});
  add_ascending(cases, "build metadata plays no part",
                {"2.5.8-a+2", "2.5.8-a+1", "2.5.8-b", "2.5.8+a-b"});
  add_ascending(cases, "a leading v plays no part", {"2.5.8", "v2.5.8", "2.5.9"});
  add_ascending(
      writer.in("loose").with(loosely), "loose versions go by their strict form",
      {"=2.5.8-09", "2.5.8-9", "2.5.8-010", "2.5.8beta", "2.5.8-beta", "02.05.08", "2.5.010"});
}

}  // namespace

void add_version_cases(const CaseWriter& writer) {
  add_validity(writer.of_rule("version"));
  add_precedence(writer.of_rule("version"));
}

}  // namespace semrange::tools

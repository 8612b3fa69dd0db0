#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

using Texts = CaseWriter::Texts;

void add_inc_levels(const CaseWriter& cases) {
  const Texts releases = {"2.5.8", "2.5.0", "2.0.0", "0.0.0", "9.99.9"};
  const CaseWriter npm = cases.npm_only();
  cases.cross(
      {"inc-major", "`major` adds 1 to the major number, and sets the minor and the patch to 0."},
      releases, {"major"});
  cases.cross({"inc-minor", "`minor` adds 1 to the minor number, and sets the patch to 0."},
              releases, {"minor"});
  cases.cross({"inc-patch", "`patch` adds 1 to the patch number."}, releases, {"patch"});
  npm.cross({"inc-pre-levels",
             "`premajor`, `preminor` and `prepatch` always raise that number, even from a "
             "prerelease, and "
             "start the prerelease `0`."},
            {"2.5.8", "2.0.0", "2.5.8-beta.4", "2.5.0-beta.4", "2.0.0-beta.4"},
            {"premajor", "preminor", "prepatch"});
  npm.cross({"inc-first-prerelease", "From a release, `prerelease` does what `prepatch` does."},
            releases, {"prerelease"});
  npm.cross(
      {"inc-major-of-prerelease",
       "`major` only drops the prerelease if the minor and the patch are both 0. Otherwise it "
       "raises the major number."},
      {"2.0.0-rc", "2.0.8-rc", "2.5.0-rc", "2.5.8-rc", "0.0.0-0"}, {"major"});
  npm.cross({"inc-minor-of-prerelease",
             "`minor` only drops the prerelease if the patch is 0. Otherwise it raises the minor "
             "number."},
            {"2.0.0-rc", "2.0.8-rc", "2.5.0-rc", "2.5.8-rc"}, {"minor"});
  npm.cross({"inc-patch-of-prerelease", "From a prerelease, `patch` only drops the prerelease."},
            {"2.5.8-rc", "2.0.0-0"}, {"patch"});
  npm.cross({"inc-release",
             "`release` drops the prerelease, and gives null for a version that has none."},
            {"2.5.8-rc.1", "2.0.0-0", "2.5.8"}, {"release"});
  npm.cross(
      {"inc-last-number",
       "`prerelease` adds 1 to the last identifier that is a number, and to no other."},
      {"2.5.8-0", "2.5.8-9", "2.5.8-beta.4", "2.5.8-4.beta", "2.5.8-1.2.3", "2.5.8-a.1.b.2.c"},
      {"prerelease"});
  npm.cross({"inc-no-number", "`prerelease` appends `.0` if no identifier is a number."},
            {"2.5.8-beta", "2.5.8-a.b", "2.5.8-rc1", "2.5.8-1a", "2.5.8--1"}, {"prerelease"});
  npm.cross({"inc-clean-result", "The result has no leading `v` and no build metadata."},
            {"v2.5.8+b", "2.5.8-4+b.7"}, {"patch", "prerelease"});
  cases.cross({"inc-invalid-version", "A version that is not valid gives null."},
              {"2.5", "latest", "02.5.8", "2.5.8beta"}, {"patch"});
  npm.cross({"inc-unknown-level", "A level that does not exist gives null."}, {"2.5.8", "2.5.8-0"},
            {"build", "Major", "", "prebuild"});
  cases.with(loosely).cross(
      {"inc-loose", "With loose, the version is read loosely, and the result is in strict form."},
      {"=02.5.8", "2.5.8beta.04"}, {"minor", "prerelease"});
}

void add_inc_names(const CaseWriter& cases) {
  // Each row has the arguments after the level: an identifier, and perhaps a first number.
  const auto named = [&](const SuiteRule& rule, const Texts& versions, const Texts& levels,
                         const char* rows) {
    for (const Json& row : Json::parse(rows)) {
      for (const std::string& version : versions) {
        for (const std::string& level : levels) {
          Json arguments = Json::array({version, level});
          arguments.insert(arguments.end(), row.begin(), row.end());
          cases.add(rule, {"inc", arguments});
        }
      }
    }
  };
  const Texts starting = {"premajor", "preminor", "prepatch", "prerelease"};
  const Texts going_on = {"prerelease"};
  named({"inc-identifier", "A new prerelease is the given identifier followed by `.0`."},
        {"2.5.8", "2.5.8-alpha.4"}, starting, R"([["beta"]])");
  named(
      {"inc-base",
       "The fourth argument is the first number of a new prerelease: \"0\", \"1\", or false for no "
       "number."},
      {"2.5.8", "2.5.8-alpha.4"}, starting, R"([["beta", "0"], ["beta", "1"], ["beta", false]])");
  named({"inc-empty-identifier",
         "With an empty identifier, a new prerelease is only the number that the fourth argument "
         "gives. If that argument is false, the result is null."},
        {"2.5.8", "2.5.8-beta", "2.5.8-4"}, {"premajor", "prerelease"},
        R"([["", "1"], ["", false]])");
  named(
      {"inc-same-identifier",
       "If a prerelease starts with the identifier and then a number, its last number is raised."},
      {"2.5.8-beta.4", "2.5.8-beta.0", "2.5.8-beta.4.x", "2.5.8-beta.4.7"}, going_on,
      R"([["beta"], ["beta", "1"], ["beta", false]])");
  named({"inc-other-identifier",
         "A prerelease starts anew, unless it starts with the whole identifier and then a number."},
        {"2.5.8-beta.x", "2.5.8-beta.x.4", "2.5.8-betas.4", "2.5.8-4", "2.5.8-a.beta.4",
         "2.5.8-alpha"},
        going_on, R"([["beta"], ["beta", false]])");
  named({"inc-bare-identifier",
         "A prerelease that equals the identifier gains the number that the fourth argument gives. "
         "If "
         "that argument is false, the result is null."},
        {"2.5.8-beta"}, going_on, R"([["beta"], ["beta", "1"], ["beta", false]])");
  named(
      {"inc-dotted-identifier",
       "An identifier may have dots, and is then treated as a whole: the count goes on only if the "
       "prerelease starts with all its parts and then a number. A prerelease that equals the "
       "identifier gives null if the fourth argument is false."},
      {"2.5.8", "2.5.8-a.b", "2.5.8-a.b.4", "2.5.8-a.c.4", "2.5.8-c.b.4", "2.5.8-a.4", "2.5.8-a",
       "2.5.8-a.b.c"},
      going_on, R"([["a.b"], ["a.b", false]])");
  named(
      {"inc-numeric-identifier",
       "An identifier may be a number. The last number of the prerelease is raised first, and the "
       "result is kept only if it then starts with the identifier and another number."},
      {"2.5.8", "2.5.8-1", "2.5.8-0", "2.5.8-1.4"}, going_on, R"([["1"]])");
  named({"inc-invalid-identifier", "An identifier that is no valid prerelease gives null."},
        {"2.5.8"}, {"premajor", "prerelease"}, R"([["a_b"], ["01"], ["a..b"], ["a+b"], ["_a"]])");
  named({"inc-idle-identifier",
         "A level that starts no prerelease ignores the identifier and the first number."},
        {"2.5.8-beta.4"}, {"major", "minor", "patch", "release"},
        R"([["beta"], ["a_b"], ["", false]])");
}

void add_diff(const CaseWriter& cases) {
  const auto both_ways = [](const CaseWriter& writer, const SuiteRule& rule, const Texts& lower,
                            const Texts& higher) {
    writer.cross(rule, lower, higher);
    writer.cross(rule, higher, lower);
  };
  const CaseWriter npm = cases.npm_only();
  both_ways(cases,
            {"diff-equal",
             "Versions that are equal give null, whatever their build metadata or leading `v`."},
            {"2.5.8"}, {"2.5.8", "v2.5.8", "2.5.8+b"});
  both_ways(cases, {"diff-equal", "Equal prereleases give null."}, {"2.5.8-rc.1"},
            {"2.5.8-rc.1+b"});
  both_ways(
      cases,
      {"diff-releases",
       "Two releases give the first of major, minor and patch that differs, in either order."},
      {"2.5.8", "2.0.0"}, {"2.5.9", "2.6.8", "2.6.0", "3.5.8", "3.0.0", "2.0.1"});
  both_ways(
      npm,
      {"diff-to-prerelease",
       "If the higher version is a prerelease, `pre` goes before the first number that differs."},
      {"2.5.8", "2.5.8-rc", "2.0.0-rc"}, {"2.5.9-a", "2.6.0-a", "3.0.0-a"});
  for (const std::string release : {"2.5.8", "2.0.0"}) {
    both_ways(npm, {"diff-prereleases", "Two prereleases with the same numbers give `prerelease`."},
              {release + "-a"}, {release + "-b", release + "-a.0"});
  }
  both_ways(npm,
            {"diff-from-major", "From a prerelease of N.0.0 to any higher release is `major`."},
            {"2.0.0-rc"}, {"2.0.0", "2.0.1", "2.1.1", "3.0.0"});
  for (const std::string release : {"2.5.0", "0.5.0", "2.5.8", "2.0.8", "0.0.8", "0.0.0"}) {
    both_ways(npm,
              {"diff-own-release",
               "From a prerelease to its own release, the result names the last number that is not "
               "0. For 0.0.0 it is `major`."},
              {release + "-rc"}, {release});
  }
  both_ways(npm,
            {"diff-later-release",
             "From a prerelease that is not of N.0.0 to a later release is the first number that "
             "differs."},
            {"2.5.0-rc", "2.5.8-rc", "2.0.8-rc"}, {"2.5.9", "2.6.0", "3.5.8"});
}

void add_coerce(const CaseWriter& cases) {
  const std::string digits_16 = "1000000000000000";
  const CaseWriter npm = cases.npm_only();
  cases.each({"coerce-fills", "Missing numbers are filled with zeros."},
             {"2", "2.5", "2.5.8", "0", "10.209.39", "2.", "2.5.", "2.x", "2..8"});
  cases.each(
      {"coerce-first", "The first version in the text counts, and the text around it is ignored."},
      {"v2", "v3.4 replaces v3.3.1", "a2b5", " 2.5 ", ".2.5", "-2", ">=2.5 <3", "2-5", "2.5_8",
       "2.5.8/4", "x\n2.5"});
  cases.each(
      {"coerce-drops-rest", "Whatever follows the third number is dropped, a prerelease too."},
      {"42.6.7.9.3-alpha", "4.6.3.9.2-alpha2", "2.5.8-rc.1", "2.5.8+b", "2.5.8rc"});
  cases.each({"coerce-no-digits", "A text without ASCII digits gives null."},
             {"", "version one", ".", "\uFF12"});
  cases.each({"coerce-long-run", "A run of more than 16 digits is no number, and is passed over."},
             {digits_16, digits_16 + "0", digits_16 + "0.4.7.4", "2." + digits_16 + ".8",
              "2." + digits_16 + "0.8", "2.5." + digits_16, "2.5." + digits_16 + "0"});
  npm.each(
      {"coerce-number-limit", "A number above 2^53-1 that has 16 digits gives null."},
      {"9999999999999999.4.7.4", "9007199254740991", "9007199254740992", "2.9007199254740992"});
  for (const CaseWriter& one : {npm, cases.with(loosely)}) {
    one.each(
        {"coerce-leading-zero", "A number with a leading zero gives null, unless loose is on."},
        {"02.5.8", "2.05", "a2.5.08"});
  }
  npm.with(with_prereleases)
      .each({"coerce-prerelease",
             "With includePrerelease, a valid prerelease directly after the numbers is kept."},
            {"2.5.8-rc.1", "2-rc", "2.5-0", "v2.5.8-rc.1+b.2 x", "2.5.8+b", "2+b-1", "2.5.8rc",
             "2.5.8-", "2.5.8-a..b", "2.5.8-a_b", "2.5.8-01", "2.5.8-a.01", "2.5.8.4-rc",
             "2.5.8-1a", "a 2.5 3-rc", "none", digits_16 + "0-rc"});
  npm.with(with_prereleases)
      .each({"coerce-length-limit",
             "With includePrerelease, build metadata counts towards the limit of 256 characters."},
            {"2.5.8+" + std::string(250, 'b'), "2.5.8+b." + std::string(249, 'b')});
  cases.with({.rtl = true})
      .each(
          {"coerce-rtl",
           "With rtl, the last version in the text counts, with as many of its numbers as fit, up "
           "to three."},
          {"1.2.3.4", "1.2.3/4", "2", "2.5", "2.5.8", "1.2.3.4.5.6", "10.20.30.40", "1.2.3.4 x",
           "1.2 3.4", "1 2 3", "a1b22c333d", "2.5.8-rc.1", "2.5.8-rc", "1.2.3.", "1..2", "none",
           "2.5 " + digits_16 + "0"});
  npm.with({.include_prerelease = true, .rtl = true})
      .each({"coerce-rtl-prerelease",
             "With rtl and includePrerelease, the last version in the text counts, with its "
             "prerelease."},
            {"1.2.3.4-rc", "2.5.8-rc.1", "2.5.8-rc.1+b.2", "2.5.8-rc/4", "1-a 2.5-b x", "1.2.3.4",
             "2.5.8+b.7 ", "2.5.8+10.2.2.0", "a 2.5.8+2.z", "1+b.0.2.*-a", "2.5.8-4"});
}

void add_clean(const CaseWriter& cases) {
  const CaseWriter npm = cases.npm_only();
  cases.each(
      {"clean-trims", "White space around the version is dropped, and so is a leading `=` or `v`."},
      {"  =v1.2.3   ", "=v2.1.5", "  =v2.1.5", "      2.1.5   ", "2.5.8", "v2.5.8", "=2.5.8",
       "\t2.5.8\n"});
  npm.each(
      {"clean-prefix",
       "Any run of `=` and lower-case `v` at the start is dropped, and the rest must be a valid "
       "version."},
      {"==2.5.8", "vv2.5.8", "v=v=2.5.8", "= 2.5.8", "v v2.5.8", "V2.5.8", "2.5.8=", "2.v5.8"});
  npm.each({"clean-qualifier", "The prerelease is kept, and build metadata is dropped."},
           {"v2.5.8-rc.1", "2.5.8-v", "2.5.8-dev", "2.5.8+b", "=2.5.8-rc+b"});
  cases.each({"clean-invalid", "A range, or any other text that is no version, gives null."},
             {"~1.0.0", ">=2.5.8", "2.5", "2.5.x", "", "v", "2.5.8 2.5.9"});
  for (const CaseWriter& one : {cases, cases.with(loosely)}) {
    one.each(
        {"clean-loose",
         "Only with loose may there be spaces between `=` and `v`, leading zeros, or a prerelease "
         "without its hyphen."},
        {" = v 2.1.5foo", " = v 2.1.5-foo", "02.05.08", "2.5.8beta", "2.5.8-01"});
  }
  cases.with(loosely).each({"clean-invalid", "Even with loose, a range gives null."},
                           {"~1.0.0", "2.5"});
}

}  // namespace

void add_optional_version_cases(const CaseWriter& writer) {
  add_inc_levels(writer.calling("inc"));
  add_inc_names(writer.calling("inc").npm_only());
  add_diff(writer.calling("diff"));
  add_coerce(writer.calling("coerce"));
  add_clean(writer.calling("clean"));
}

}  // namespace semrange::tools

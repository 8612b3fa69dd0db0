// node-semver answers questions about sets by rules of thumb. Each group here is one way in which
// those rules fail. tests/outside/suite.sh checks that node-semver is wrong, and we are
// right.

#include "conformance/suite/topics.hpp"

namespace semrange::tools {
namespace {

const SuiteRule prerelease_any_comparator_rule{
    "prerelease-any-comparator",
    "A prerelease needs only one comparator of its alternative to name it, not each comparator."};
const SuiteRule subset_joint_cover_rule{
    "subset-joint-cover",
    "Several alternatives of the second range may together cover one alternative of the first."};
const SuiteRule adjacent_bounds_rule{"adjacent-bounds",
                                     "No release lies between two patches that follow each other, "
                                     "so bounds that differ may match the same versions."};

}  // namespace

void add_node_semver_errors(const CaseWriter& writer) {
  const CaseWriter meets = writer.calling("intersects");
  meets.cross(
      {"adjacent-patches",
       "No release lies between two patches that follow each other, and the prereleases between "
       "them do not match."},
      {">1.0.0"}, {"<1.0.1"});
  meets.cross(prerelease_any_comparator_rule, {"^1.2.3-alpha"}, {"=1.2.3-alpha"});
  meets.cross({"intersects-wildcard", "A wildcard matches no prerelease."}, {"*"}, {"2.5.8-rc"});
  meets.cross({"intersects-only-prereleases",
               "Ranges whose bounds overlap only in prereleases intersect only if both name those "
               "prereleases."},
              {">=2.5.8-rc"}, {"<2.5.8"});
  meets.cross(
      {"intersects-empty", "A range that no version matches does not intersect even a wildcard."},
      {"*"}, {"<0.0.0-0"});
  meets.cross({"prereleases-of-zero", "The prereleases of 0.0.0 are versions like any others."},
              {"<0.0.0-rc"}, {">=0.0.0-beta"});

  const CaseWriter fits = writer.calling("subset").npm_only();
  fits.cross(subset_joint_cover_rule, {">=17.2.0"}, {"^17.2.0 || >=18"});
  fits.cross(subset_joint_cover_rule, {"1 - 2"}, {"^1 || ^2"});
  fits.cross(adjacent_bounds_rule, {">2.5.7"}, {">=2.5.8"});
  fits.cross(adjacent_bounds_rule, {"<2.5.9"}, {"<=2.5.8"});
  fits.cross(
      {"subset-dash-zero",
       "`<3.0.0` and `<3.0.0-0` match the same versions, since neither lets a prerelease match."},
      {">=2.0.0 <3.0.0"}, {"^2"});
  fits.cross(
      {"subset-unbounded", "A range with no lower bound starts at 0.0.0, as a wildcard does."},
      {"<2.5.8"}, {"*"});
  fits.cross(prerelease_any_comparator_rule, {"2.5.8-rc"}, {"^2.5.8-beta"});
  fits.cross({"dead-alternative",
              "An alternative that no version matches is ignored, wherever it stands."},
             {"^2 || >4 <3"}, {"^2.0.0"});
  fits.cross({"subset-empty", "A range that no version matches is a subset of every range."},
             {"<0.0.0-0"}, {"^2"});
  fits.cross({"subset-one-prerelease",
              "A range of one prerelease is not empty just because one of its comparators names no "
              "prerelease."},
             {"2.5.8-rc >=2.0.0"}, {"^7"});

  const CaseWriter lowest = writer.calling("minVersion");
  lowest.each({"dead-alternative",
               "An alternative that no version matches does not hide the other alternatives."},
              {"^1 ^2 || >=3"});
  lowest.each({"prereleases-of-zero", "The prereleases of 0.0.0 come before 0.0.0."},
              {">=0.0.0-beta"});
  lowest.each(
      {"lowest-named-prerelease",
       "A comparator that names a prerelease lets the earlier prereleases of that version match "
       "too."},
      {">2.5.7 <2.5.8-rc"});
  lowest.with(with_prereleases)
      .each({"lowest-any-prerelease",
             "With includePrerelease, the lowest version may be a prerelease that no comparator "
             "names."},
            {"*", ">2.5.8"});

  const CaseWriter above = writer.calling("gtr");
  const CaseWriter below = writer.calling("ltr");
  below.cross({"ltr-gap", "A version in a gap between alternatives is not below the range."},
              {"1.2.10"}, {"1.2 <1.2.9 || >2.0.0"});
  above.cross(
      {"gtr-tightest-bound",
       "A version that fails the higher of two lower bounds is below the range, not above it."},
      {"1.5.0"}, {">1.0.0 >=2.0.0 <3.0.0"});
  for (const CaseWriter& side : {above, below}) {
    side.cross({"outside-one-version",
                "Two bounds that both include the same version make a range of that one version."},
               {"3.0.0"}, {">=2.5.8 <=2.5.8"});
    side.cross(
        {"outside-prerelease",
         "A prerelease between the bounds does not match, but it is neither above nor below the "
         "range."},
        {"2.6.0-rc"}, {"^2.5.8"});
  }
  above.cross({"dead-alternative", "An alternative that no version matches is ignored."}, {"2.0.0"},
              {"^1 || >4 <3"});
}

}  // namespace semrange::tools

// node-semver answers questions about sets by rules of thumb. Each group here is one way in which
// those rules fail. tests/outside/suite.sh checks that node-semver is wrong, and we are
// right.

#include "conformance/suite/topics.hpp"

namespace semrange::tools {

void add_node_semver_errors(const CaseWriter& writer) {
  const CaseWriter meets = writer.calling("intersects");
  meets.cross(
      "No release lies between two patches that follow each other, and the prereleases between "
      "them do not match.",
      {">1.0.0"}, {"<1.0.1"});
  meets.cross(
      "A prerelease needs only one comparator of its alternative to name it, not each comparator.",
      {"^1.2.3-alpha"}, {"=1.2.3-alpha"});
  meets.cross("A wildcard matches no prerelease.", {"*"}, {"2.5.8-rc"});
  meets.cross(
      "Ranges whose bounds overlap only in prereleases intersect only if both name those "
      "prereleases.",
      {">=2.5.8-rc"}, {"<2.5.8"});
  meets.cross("A range that no version matches does not intersect even a wildcard.", {"*"},
              {"<0.0.0-0"});
  meets.cross("The prereleases of 0.0.0 are versions like any others.", {"<0.0.0-rc"},
              {">=0.0.0-beta"});

  const CaseWriter fits = writer.calling("subset").npm_only();
  fits.cross(
      "Several alternatives of the second range may together cover one alternative of the first.",
      {">=17.2.0"}, {"^17.2.0 || >=18"});
  fits.cross(
      "Several alternatives of the second range may together cover one alternative of the first.",
      {"1 - 2"}, {"^1 || ^2"});
  fits.cross(
      "No release lies between two patches that follow each other, so bounds that differ may match "
      "the same versions.",
      {">2.5.7"}, {">=2.5.8"});
  fits.cross(
      "No release lies between two patches that follow each other, so bounds that differ may match "
      "the same versions.",
      {"<2.5.9"}, {"<=2.5.8"});
  fits.cross(
      "`<3.0.0` and `<3.0.0-0` match the same versions, since neither lets a prerelease match.",
      {">=2.0.0 <3.0.0"}, {"^2"});
  fits.cross("A range with no lower bound starts at 0.0.0, as a wildcard does.", {"<2.5.8"}, {"*"});
  fits.cross(
      "A prerelease needs only one comparator of its alternative to name it, not each comparator.",
      {"2.5.8-rc"}, {"^2.5.8-beta"});
  fits.cross("An alternative that no version matches is ignored, wherever it stands.",
             {"^2 || >4 <3"}, {"^2.0.0"});
  fits.cross("A range that no version matches is a subset of every range.", {"<0.0.0-0"}, {"^2"});
  fits.cross(
      "A range of one prerelease is not empty just because one of its comparators names no "
      "prerelease.",
      {"2.5.8-rc >=2.0.0"}, {"^7"});

  const CaseWriter lowest = writer.calling("minVersion");
  lowest.each("An alternative that no version matches does not hide the other alternatives.",
              {"^1 ^2 || >=3"});
  lowest.each("The prereleases of 0.0.0 come before 0.0.0.", {">=0.0.0-beta"});
  lowest.each(
      "A comparator that names a prerelease lets the earlier prereleases of that version match "
      "too.",
      {">2.5.7 <2.5.8-rc"});
  lowest.with(with_prereleases)
      .each(
          "With includePrerelease, the lowest version may be a prerelease that no comparator "
          "names.",
          {"*", ">2.5.8"});

  const CaseWriter above = writer.calling("gtr");
  const CaseWriter below = writer.calling("ltr");
  below.cross("A version in a gap between alternatives is not below the range.", {"1.2.10"},
              {"1.2 <1.2.9 || >2.0.0"});
  above.cross(
      "A version that fails the higher of two lower bounds is below the range, not above it.",
      {"1.5.0"}, {">1.0.0 >=2.0.0 <3.0.0"});
  for (const CaseWriter& side : {above, below}) {
    side.cross("Two bounds that both include the same version make a range of that one version.",
               {"3.0.0"}, {">=2.5.8 <=2.5.8"});
    side.cross(
        "A prerelease between the bounds does not match, but it is neither above nor below the "
        "range.",
        {"2.6.0-rc"}, {"^2.5.8"});
  }
  above.cross("An alternative that no version matches is ignored.", {"2.0.0"}, {"^1 || >4 <3"});
}

}  // namespace semrange::tools

#pragma once

/// @file
/// node-semver's functions, which take versions and ranges as text. Each function parses its
/// arguments, and returns the error of the first one that is invalid.

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/range.hpp"
#include "semrange/release.hpp"
#include "semrange/sets.hpp"

namespace semrange {

/// Reads a version. This is the same as `Version::parse`.
SEMRANGE_API Result<Version> parse(std::string_view version, Options options = {});
/// Reads a list of versions. The error names the first text that is not a version.
SEMRANGE_API Result<std::vector<Version>> parse_all(const std::vector<std::string>& versions,
                                                    Options options = {});
/// The version in its standard spelling, without build metadata. `v1.2.3+linux` gives `1.2.3`.
SEMRANGE_API Result<std::string> valid(std::string_view version, Options options = {});
/// Does what `valid` does, but first drops any run of `=` and `v` at the start.
SEMRANGE_API Result<std::string> clean(std::string_view version, Options options = {});

/// The first number of the version.
SEMRANGE_API Result<std::uint64_t>(major)(std::string_view version, Options options = {});
/// The second number of the version.
SEMRANGE_API Result<std::uint64_t>(minor)(std::string_view version, Options options = {});
/// The third number of the version.
SEMRANGE_API Result<std::uint64_t> patch(std::string_view version, Options options = {});
/// The parts of the prerelease between its dots. The list is empty for a release.
SEMRANGE_API Result<std::vector<std::string>> prerelease(std::string_view version,
                                                         Options options = {});

/// The next version at that level. `1.2.3` at `Level::minor` gives 1.3.0.
SEMRANGE_API Result<Version> inc(std::string_view version, Level level,
                                 const PrereleaseName& name = {}, Options options = {});
/// Drops the parts that come after the level. `1.2.3-rc.1` at `Level::minor` gives 1.2.0.
SEMRANGE_API Result<Version> truncate(std::string_view version, Level level, Options options = {});
/// The level at which two versions differ, or nothing if they are equal. `if (diff(a, b))` tests
/// only for an error.
SEMRANGE_API Result<std::optional<Level>> diff(std::string_view a, std::string_view b,
                                               Options options = {});

/// -1, 0 or 1, as `a` is less than, equal to or greater than `b`.
SEMRANGE_API Result<int> compare(std::string_view a, std::string_view b, Options options = {});
/// The opposite of `compare`: it is 1 if `a` is less than `b`.
SEMRANGE_API Result<int> rcompare(std::string_view a, std::string_view b, Options options = {});
/// Does what `compare` does, but orders otherwise equal versions by their build metadata.
SEMRANGE_API Result<int> compare_build(std::string_view a, std::string_view b,
                                       Options options = {});
/// Compares two parts of a prerelease, giving -1, 0 or 1. Numbers are compared by value, and a
/// number comes before any word.
[[nodiscard]] SEMRANGE_API int compare_identifiers(std::string_view a, std::string_view b);
/// Whether `a > b`.
SEMRANGE_API Result<bool> gt(std::string_view a, std::string_view b, Options options = {});
/// Whether `a >= b`.
SEMRANGE_API Result<bool> gte(std::string_view a, std::string_view b, Options options = {});
/// Whether `a < b`.
SEMRANGE_API Result<bool> lt(std::string_view a, std::string_view b, Options options = {});
/// Whether `a <= b`.
SEMRANGE_API Result<bool> lte(std::string_view a, std::string_view b, Options options = {});
/// Whether `a == b`.
SEMRANGE_API Result<bool> eq(std::string_view a, std::string_view b, Options options = {});
/// Whether `a != b`.
SEMRANGE_API Result<bool> neq(std::string_view a, std::string_view b, Options options = {});
/// Compares by the operator `op`, which is `<`, `<=`, `>`, `>=`, `!=` or `==`. An `=` or an empty
/// text means `==`. The operators `===` and `!==` compare the two texts, and not the versions.
SEMRANGE_API Result<bool> cmp(std::string_view a, std::string_view op, std::string_view b,
                              Options options = {});

/// A copy of the list, lowest version first by `compare_build`. Each text keeps its spelling.
SEMRANGE_API Result<std::vector<std::string>> sort(std::vector<std::string> versions,
                                                   Options options = {});
/// A copy of the list, highest version first by `compare_build`. Each text keeps its spelling.
SEMRANGE_API Result<std::vector<std::string>> rsort(std::vector<std::string> versions,
                                                    Options options = {});

// A list in braces can look like both kinds of vector: two literals pass for a pair of iterators,
// and `{1, 2, 3}` for a string. These overloads are a better match than either. Those for versions
// are templates only so that `{}` counts as a list of texts.

/// `sort` for texts in braces.
inline Result<std::vector<std::string>> sort(std::initializer_list<std::string_view> versions,
                                             Options options = {}) {
  return sort(std::vector<std::string>(versions.begin(), versions.end()), options);
}
/// `rsort` for texts in braces.
inline Result<std::vector<std::string>> rsort(std::initializer_list<std::string_view> versions,
                                              Options options = {}) {
  return rsort(std::vector<std::string>(versions.begin(), versions.end()), options);
}
/// `sort` for versions in braces.
template <class = void>
[[nodiscard]] std::vector<Version> sort(std::initializer_list<Version> versions) {
  return sort(std::vector<Version>(versions));
}
/// `rsort` for versions in braces.
template <class = void>
[[nodiscard]] std::vector<Version> rsort(std::initializer_list<Version> versions) {
  return rsort(std::vector<Version>(versions));
}

/// The range, expanded to comparators. `^1.2.3` gives `>=1.2.3 <2.0.0-0`.
SEMRANGE_API Result<std::string> valid_range(std::string_view range, Options options = {});
/// The comparators of the range as text, in one list for each part between `||`.
SEMRANGE_API Result<std::vector<std::vector<std::string>>> to_comparators(std::string_view range,
                                                                          Options options = {});

/// The highest version in the list that matches the range, if any. Of equal versions it takes the
/// first. Texts that are not versions are skipped. `if (max_satisfying(...))` tests only for an
/// error.
SEMRANGE_API Result<std::optional<std::string>> max_satisfying(
    const std::vector<std::string>& versions, std::string_view range, Options options = {});
/// The lowest version in the list that matches the range, if any. Of equal versions it takes the
/// first. Texts that are not versions are skipped. `if (min_satisfying(...))` tests only for an
/// error.
SEMRANGE_API Result<std::optional<std::string>> min_satisfying(
    const std::vector<std::string>& versions, std::string_view range, Options options = {});
/// A range that matches the same versions of the list as `range` does, and whose text is no longer.
SEMRANGE_API Result<std::string> simplify_range(const std::vector<std::string>& versions,
                                                std::string_view range, Options options = {});

/// Whether some version satisfies both ranges.
SEMRANGE_API Result<bool> intersects(std::string_view a, std::string_view b, Options options = {});
/// Whether every version that satisfies `part` satisfies `whole`.
SEMRANGE_API Result<bool> subset(std::string_view part, std::string_view whole,
                                 Options options = {});
/// The least version that satisfies the range, if any.
SEMRANGE_API Result<std::optional<Version>> min_version(std::string_view range,
                                                        Options options = {});
/// Whether the version is greater than every version that matches the range.
SEMRANGE_API Result<bool> gtr(std::string_view version, std::string_view range,
                              Options options = {});
/// Whether the version is less than every version that matches the range.
SEMRANGE_API Result<bool> ltr(std::string_view version, std::string_view range,
                              Options options = {});
/// Does what `ltr` does for `Side::below`, and what `gtr` does for `Side::above`.
SEMRANGE_API Result<bool> outside(std::string_view version, std::string_view range, Side side,
                                  Options options = {});

}  // namespace semrange

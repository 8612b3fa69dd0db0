#pragma once

// node-semver's functions on text. Each parses its arguments and fails with the first one's error.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/range.hpp"
#include "semrange/release.hpp"
#include "semrange/sets.hpp"

namespace semrange {

/// As `Version::parse`.
SEMRANGE_API Result<Version> parse(std::string_view version, Options options = {});
/// All the versions, or an error that names the first text that is not one.
SEMRANGE_API Result<std::vector<Version>> parse_all(const std::vector<std::string>& versions,
                                                    Options options = {});
/// The version in strict form, without build metadata.
SEMRANGE_API Result<std::string> valid(std::string_view version, Options options = {});
/// As `valid`, after dropping any run of `=` and `v` at the start.
SEMRANGE_API Result<std::string> clean(std::string_view version, Options options = {});

/// The first number.
SEMRANGE_API Result<std::uint64_t>(major)(std::string_view version, Options options = {});
/// The second number.
SEMRANGE_API Result<std::uint64_t>(minor)(std::string_view version, Options options = {});
/// The third number.
SEMRANGE_API Result<std::uint64_t> patch(std::string_view version, Options options = {});
/// The identifiers of the prerelease; none for a release.
SEMRANGE_API Result<std::vector<std::string>> prerelease(std::string_view version,
                                                         Options options = {});

/// The next version at that level.
SEMRANGE_API Result<Version> inc(std::string_view version, Level level,
                                 const PrereleaseName& name = {}, Options options = {});
/// The version without what is finer than the level.
SEMRANGE_API Result<Version> truncate(std::string_view version, Level level, Options options = {});
/// The level of the step between two versions, or nothing if they are equal.
SEMRANGE_API Result<std::optional<Level>> diff(std::string_view a, std::string_view b,
                                               Options options = {});

/// -1, 0 or 1, as `a` is less than, equal to or greater than `b`.
SEMRANGE_API Result<int> compare(std::string_view a, std::string_view b, Options options = {});
/// `compare`, reversed.
SEMRANGE_API Result<int> rcompare(std::string_view a, std::string_view b, Options options = {});
/// `compare`, with build metadata to break ties.
SEMRANGE_API Result<int> compare_build(std::string_view a, std::string_view b,
                                       Options options = {});
/// -1, 0 or 1 for two identifiers of a prerelease: numbers by value, and before words.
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
/// Applies `<`, `<=`, `>`, `>=`, `!=`, or `==` (also `=` or nothing). `===` and `!==` compare text.
SEMRANGE_API Result<bool> cmp(std::string_view a, std::string_view op, std::string_view b,
                              Options options = {});

/// The texts as they are, in the order of `compare_build`.
SEMRANGE_API Result<std::vector<std::string>> sort(std::vector<std::string> versions,
                                                   Options options = {});
/// The texts as they are, greatest first.
SEMRANGE_API Result<std::vector<std::string>> rsort(std::vector<std::string> versions,
                                                    Options options = {});

/// The range, desugared.
SEMRANGE_API Result<std::string> valid_range(std::string_view range, Options options = {});
/// The comparators of each set, as text.
SEMRANGE_API Result<std::vector<std::vector<std::string>>> to_comparators(std::string_view range,
                                                                          Options options = {});

/// The first of the greatest texts in the range, if any. Texts that are not versions are skipped.
SEMRANGE_API Result<std::optional<std::string>> max_satisfying(
    const std::vector<std::string>& versions, std::string_view range, Options options = {});
/// The first of the least texts in the range, if any. Texts that are not versions are skipped.
SEMRANGE_API Result<std::optional<std::string>> min_satisfying(
    const std::vector<std::string>& versions, std::string_view range, Options options = {});
/// A range, no longer than this one, that picks the same versions from the list.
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
/// Whether the version is greater than all in the range.
SEMRANGE_API Result<bool> gtr(std::string_view version, std::string_view range,
                              Options options = {});
/// Whether the version is less than all in the range.
SEMRANGE_API Result<bool> ltr(std::string_view version, std::string_view range,
                              Options options = {});
/// `ltr` or `gtr`, by side.
SEMRANGE_API Result<bool> outside(std::string_view version, std::string_view range, Side side,
                                  Options options = {});

}  // namespace semrange

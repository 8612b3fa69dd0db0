#pragma once

// A range denotes the set of versions that it contains. These are exact statements about such sets.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "semrange/range.hpp"

namespace semrange {

/// Whether no version satisfies the range.
[[nodiscard]] SEMRANGE_API bool is_empty(const Range& range);

/// Whether some version satisfies both.
[[nodiscard]] SEMRANGE_API bool intersects(const Range& a, const Range& b);
/// Whether some version satisfies the range `a b`, under the same rule for prereleases as any
/// range.
[[nodiscard]] SEMRANGE_API bool intersects(const Comparator& a, const Comparator& b,
                                           Options options = {});
/// Whether every version that satisfies `part` satisfies `whole`.
[[nodiscard]] SEMRANGE_API bool subset(const Range& part, const Range& whole);
/// Whether the same versions satisfy both.
[[nodiscard]] SEMRANGE_API bool equivalent(const Range& a, const Range& b);

/// The least version that satisfies both ranges, which proves `intersects`; or nothing.
[[nodiscard]] SEMRANGE_API std::optional<Version> intersects_witness(const Range& a,
                                                                     const Range& b);
/// The least version that satisfies `part` but not `whole`, which disproves `subset`; or nothing.
[[nodiscard]] SEMRANGE_API std::optional<Version> subset_witness(const Range& part,
                                                                 const Range& whole);
/// The least version that satisfies just one range, which disproves `equivalent`; or nothing.
[[nodiscard]] SEMRANGE_API std::optional<Version> equivalent_witness(const Range& a,
                                                                     const Range& b);

/// The least version that satisfies the range, if any.
[[nodiscard]] SEMRANGE_API std::optional<Version> min_version(const Range& range);

/// The tightest comparators that every version in a range passes.
struct Bounds {
  Comparator lower;  ///< `>=` the least version.
  Comparator upper;  ///< `<=` or `<` a version, or `Operator::any` if the range has no end.
};

/// The range's bounds, or nothing if it is empty.
[[nodiscard]] SEMRANGE_API std::optional<Bounds> bounds(const Range& range);

/// Whether the version is greater than all in the range; false if the range is empty.
[[nodiscard]] SEMRANGE_API bool gtr(const Version& version, const Range& range);
/// Whether the version is less than all in the range; false if the range is empty.
[[nodiscard]] SEMRANGE_API bool ltr(const Version& version, const Range& range);

/// A side of a range.
enum class Side : std::uint8_t {
  below,  ///< Less than every version in the range; node-semver's `<`.
  above,  ///< Greater than every version in the range; node-semver's `>`.
};

/// Whether the version lies on that side of the range: `ltr` for `below`, and `gtr` for `above`.
[[nodiscard]] SEMRANGE_API bool outside(const Version& version, const Range& range, Side side);

/// The range as a person would write it, such as `^1.2.3`. Ranges that the same versions satisfy
/// give the same text. Parse the text with the options of the range.
[[nodiscard]] SEMRANGE_API std::string normalize(const Range& range);

/// A range for the versions that satisfy both. It has the options of `a`. The only error is that
/// the two ranges differ in `include_prerelease`.
SEMRANGE_API Result<Range> intersection(const Range& a, const Range& b);
/// A range for the versions that satisfy either. Its options and its error are as for
/// `intersection`.
SEMRANGE_API Result<Range> union_of(const Range& a, const Range& b);
/// A range for the versions that satisfy `a` but not `b`. Its options and its error are as for
/// `intersection`. The difference from `*` is no complement, as `*` has no prereleases: for that,
/// see `VersionSet`.
SEMRANGE_API Result<Range> difference(const Range& a, const Range& b);

// These have names of their own so that the two above can still be passed as functions.

/// The `intersection` of any number of ranges, with the options of the first. No ranges give `*`.
SEMRANGE_API Result<Range> intersection_of_all(const std::vector<Range>& ranges);
/// The `union_of` any number of ranges, with the options of the first. No ranges give `<0.0.0-0`.
SEMRANGE_API Result<Range> union_of_all(const std::vector<Range>& ranges);
/// The indices of some ranges that have no version in common, but would without any one of them.
/// The list is empty if some version satisfies all the ranges.
[[nodiscard]] SEMRANGE_API std::vector<std::size_t> conflict_among(
    const std::vector<Range>& ranges);

}  // namespace semrange

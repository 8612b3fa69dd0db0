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
/// Whether some version satisfies the range of both comparators, the prerelease rule included.
[[nodiscard]] SEMRANGE_API bool intersects(const Comparator& a, const Comparator& b,
                                           Options options = {});
/// Whether every version that satisfies `part` satisfies `whole`.
[[nodiscard]] SEMRANGE_API bool subset(const Range& part, const Range& whole);
/// Whether the same versions satisfy both.
[[nodiscard]] SEMRANGE_API bool equivalent(const Range& a, const Range& b);

/// The least version in both, if any.
[[nodiscard]] SEMRANGE_API std::optional<Version> intersects_witness(const Range& a,
                                                                     const Range& b);
/// The least version in `part` but not in `whole`, if any.
[[nodiscard]] SEMRANGE_API std::optional<Version> subset_witness(const Range& part,
                                                                 const Range& whole);
/// The least version in just one of the two, if any.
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
  below,  ///< node-semver's `<`
  above,  ///< node-semver's `>`
};

/// `ltr` or `gtr`, by side.
[[nodiscard]] SEMRANGE_API bool outside(const Version& version, const Range& range, Side side);

/// The one text of the range's set, as a person would write it: `^1.2.3`. Read it with the same
/// options.
[[nodiscard]] SEMRANGE_API std::string normalize(const Range& range);

// The results have the options of `a`. The only error is a difference in `include_prerelease`.

/// The versions in both.
SEMRANGE_API Result<Range> intersection(const Range& a, const Range& b);
/// The versions in either. `union` is a keyword.
SEMRANGE_API Result<Range> union_of(const Range& a, const Range& b);
/// The versions in `a` but not in `b`.
SEMRANGE_API Result<Range> difference(const Range& a, const Range& b);

// For any number of ranges, with the options of the first. They have names of their own so that
// the two above can still be passed as functions.

/// The versions in all of the ranges; `*` if there are none.
SEMRANGE_API Result<Range> intersection_of_all(const std::vector<Range>& ranges);
/// The versions in any of the ranges.
SEMRANGE_API Result<Range> union_of_all(const std::vector<Range>& ranges);
/// The indices of some ranges that have no version in common, but would without any one of them.
/// None if all the ranges have one in common.
[[nodiscard]] SEMRANGE_API std::vector<std::size_t> conflict_among(
    const std::vector<Range>& ranges);

}  // namespace semrange

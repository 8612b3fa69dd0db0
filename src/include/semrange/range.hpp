#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/comparator.hpp"
#include "semrange/detail/range_data.hpp"
#include "semrange/version.hpp"

namespace semrange {

/// Comparators that a version must all pass.
using ComparatorSet = std::vector<Comparator>;

/// A range such as `^1.2 || 3.x`, expanded to one set of comparators for each alternative. It keeps
/// the options that it was read with. A range that was moved from is `*`.
class Range {
 public:
  /// The range `*`.
  Range() {}  // NOLINT(modernize-use-equals-default): `Range()` would first zero every byte.

  /// For the library alone.
  explicit Range(detail::Unfilled unfilled) : data_(unfilled.options) {}

  /// Reads a range as npm does.
  SEMRANGE_API static Result<Range> parse(std::string_view text, Options options = {});

  /// Whether the version satisfies the range.
  [[nodiscard]] bool contains(const Version& version) const {
    const detail::Rank release = detail::rank_of(version.numbers_, detail::release_tier);
    if (version.is_prerelease()) {
      return (data_.prerelease_bits & detail::numbers_bit(release)) != 0 &&
             admits_prerelease(version);
    }
    // The pair and the test for it take under 72 bytes, and so at most two cache lines.
    const detail::PackedComparator* pair = data_.comparators.inside();
    return pair != nullptr ? detail::lies_between(release, pair[0], pair[1])
                           : admits_release(version);
  }

  /// A copy of the comparator sets. A version satisfies the range if it satisfies one set.
  [[nodiscard]] SEMRANGE_API std::vector<ComparatorSet> sets() const;

  /// The options that it was read with.
  [[nodiscard]] Options options() const { return data_.options; }

  /// The comparator sets as node-semver's `validRange` prints them.
  [[nodiscard]] SEMRANGE_API std::string to_string() const;

  /// Whether the comparator sets and the options are equal. The option `rtl`, which means nothing
  /// to a range, is ignored. For equal members, see `equivalent`.
  friend SEMRANGE_API bool operator==(const Range& a, const Range& b);

 private:
  friend struct detail::Access;

  [[nodiscard]] SEMRANGE_API bool admits_release(const Version& version) const;
  [[nodiscard]] SEMRANGE_API bool admits_prerelease(const Version& version) const;

  detail::RangeData data_;
};

/// Writes `range.to_string()`.
SEMRANGE_API std::ostream& operator<<(std::ostream& out, const Range& range);

/// Whether the version satisfies the range; false if either is invalid, as in npm.
[[nodiscard]] SEMRANGE_API bool satisfies(std::string_view version, std::string_view range,
                                          Options options = {});

}  // namespace semrange

/// Hashes the comparator sets.
template <>
struct std::hash<semrange::Range> {
  [[nodiscard]] SEMRANGE_API std::size_t operator()(const semrange::Range& range) const noexcept;
};

#pragma once

#include <compare>
#include <cstddef>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>

#include "semrange/comparator.hpp"
#include "semrange/detail/rank.hpp"
#include "semrange/range.hpp"

namespace semrange {
namespace detail {

struct OwnedIntervals;

/// Most sets are one interval of releases, as `^1.2.3` is, and need no allocation. Any other set
/// has `intervals`, which never change and so are shared by its copies. Its two ranks are then
/// zero, as those of the empty set are, so it is left empty when it is moved from.
struct SetData {
  Rank first{};
  Rank end{};
  std::shared_ptr<const OwnedIntervals> intervals;
};

}  // namespace detail

/// Any set of versions. Unlike a `Range`, it has a complement, and it has no options: the
/// prerelease rule is applied once, when the set is made from a range. Build metadata is ignored.
class VersionSet {
 public:
  /// The empty set.
  VersionSet() = default;
  /// The versions that the range contains, under its own options.
  SEMRANGE_API explicit VersionSet(const Range& range);
  /// That one version.
  SEMRANGE_API explicit VersionSet(const Version& version);
  /// The versions that pass the comparator by precedence alone, prereleases included.
  SEMRANGE_API explicit VersionSet(const Comparator& comparator);

  /// Every version, prereleases included.
  [[nodiscard]] SEMRANGE_API static VersionSet all();

  /// The versions that are not in this set.
  [[nodiscard]] SEMRANGE_API VersionSet operator~() const;
  /// The versions that are in both sets.
  [[nodiscard]] SEMRANGE_API VersionSet operator&(const VersionSet& other) const;
  /// The versions that are in either set.
  [[nodiscard]] SEMRANGE_API VersionSet operator|(const VersionSet& other) const;
  /// The versions that are in this set but not in the other.
  [[nodiscard]] SEMRANGE_API VersionSet operator-(const VersionSet& other) const;

  /// Whether the version is a member.
  [[nodiscard]] bool contains(const Version& version) const {
    if (data_.intervals) {
      return intervals_contain(version);
    }
    const detail::Rank release = detail::rank_of(version.numbers(), detail::release_tier);
    return !version.is_prerelease() &&
           static_cast<int>(release < data_.first) < static_cast<int>(release < data_.end);
  }
  /// Whether there is no member.
  [[nodiscard]] bool empty() const { return !data_.intervals && data_.first == data_.end; }

  /// A range that contains exactly the members, if there is one. It may have `include_prerelease`,
  /// so parse its text with its `options()`. There is none for the complement of `^1.2.3`, and none
  /// is made where it would have to list more than 65,536 consecutive patch numbers one by one.
  [[nodiscard]] SEMRANGE_API std::optional<Range> to_range() const;

  /// A short text for people, such as `^1.2.3` or `not ^1.2.3`. It is not always a range.
  [[nodiscard]] SEMRANGE_API std::string to_string() const;

  /// Whether the members are the same.
  [[nodiscard]] SEMRANGE_API bool operator==(const VersionSet& other) const noexcept;
  /// A total order, for the keys of a `std::map`. It says nothing of subsets.
  [[nodiscard]] SEMRANGE_API std::strong_ordering operator<=>(
      const VersionSet& other) const noexcept;

 private:
  friend struct detail::Access;

  [[nodiscard]] SEMRANGE_API bool intervals_contain(const Version& version) const;

  detail::SetData data_;
};

/// Whether some version is in both sets.
[[nodiscard]] SEMRANGE_API bool intersects(const VersionSet& a, const VersionSet& b);
/// Whether every member of `part` is in `whole`.
[[nodiscard]] SEMRANGE_API bool subset(const VersionSet& part, const VersionSet& whole);

/// Writes `set.to_string()`.
SEMRANGE_API std::ostream& operator<<(std::ostream& out, const VersionSet& set);

}  // namespace semrange

/// Hashes the members.
template <>
struct std::hash<semrange::VersionSet> {
  [[nodiscard]] SEMRANGE_API std::size_t operator()(const semrange::VersionSet& set) const noexcept;
};

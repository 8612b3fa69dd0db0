#pragma once

#include <optional>
#include <vector>

#include "semrange/range.hpp"

namespace semrange {

class VersionSet;

/// A package's versions, sorted once, to be asked about many ranges by binary search.
class VersionIndex {
 public:
  /// Takes versions in any order, repeats included.
  [[nodiscard]] SEMRANGE_API explicit VersionIndex(std::vector<Version> versions);

  /// The greatest version in the range, by `compare_build`, if any.
  [[nodiscard]] SEMRANGE_API std::optional<Version> max_satisfying(const Range& range) const;
  /// The least version in the range, by `compare_build`, if any.
  [[nodiscard]] SEMRANGE_API std::optional<Version> min_satisfying(const Range& range) const;
  /// Every version in the range, least first.
  [[nodiscard]] SEMRANGE_API std::vector<Version> all_satisfying(const Range& range) const;

  // These have names of their own so that `max_satisfying({})` still means the range `*`, and so
  // that the functions above can still be passed as pointers.

  /// The greatest version in the set, by `compare_build`, if any.
  [[nodiscard]] SEMRANGE_API std::optional<Version> max_in(const VersionSet& set) const;
  /// The least version in the set, by `compare_build`, if any.
  [[nodiscard]] SEMRANGE_API std::optional<Version> min_in(const VersionSet& set) const;

 private:
  friend struct detail::Access;

  struct Sorted {
    std::vector<Version> versions;
    std::vector<detail::Rank> ranks;
  };

  struct Data {
    Sorted releases;
    Sorted prereleases;
  } data_;
};

}  // namespace semrange

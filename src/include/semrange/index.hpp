#pragma once

#include <optional>
#include <vector>

#include "semrange/range.hpp"

namespace semrange {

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

 private:
  template <class Use>
  void for_each_slice(const Range& range, Use use) const;

  struct Sorted {
    std::vector<Version> versions;
    std::vector<detail::Rank> ranks;
  };

  Sorted releases_;
  Sorted prereleases_;
};

}  // namespace semrange

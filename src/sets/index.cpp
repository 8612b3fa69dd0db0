#include "semrange/index.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "sets/version_set.hpp"
#include "version/order.hpp"

namespace semrange {
namespace {

using Slice = std::span<const Version>;

bool comes_before(const Version& a, const Version& b) { return std::is_lt(compare_build(a, b)); }

/// A binary search without the branches that `std::lower_bound` would mispredict half the time.
/// For 8 in 1 3 5 9 11: 5 is less, so three are passed; then neither 11 nor 9 is.
std::size_t count_below(const std::vector<detail::Rank>& ranks, const detail::Rank& rank) {
  std::size_t count = 0;
  for (std::size_t rest = ranks.size(); rest > 0; rest /= 2) {
    count += (rest - rest / 2) & (0 - static_cast<std::size_t>(ranks[count + rest / 2] < rank));
  }
  return count;
}

template <class Sorted>
Slice within(const Sorted& sorted, const detail::Interval& interval) {
  const auto from = [&](const detail::Cut& cut) {
    const Version* start = sorted.versions.data() + count_below(sorted.ranks, cut.rank);
    return detail::needs_text(cut.rank)
               ? std::lower_bound(start, sorted.versions.data() + sorted.versions.size(),
                                  version_at(cut))
               : start;
  };
  const Version* end = from(interval.end);
  return {std::min(from(interval.first), end), end};
}

}  // namespace

VersionIndex::VersionIndex(std::vector<Version> versions) {
  releases_.versions.reserve(versions.size());
  releases_.ranks.reserve(versions.size());
  for (const std::size_t position : sorted_positions(versions, detail::Direction::ascending)) {
    Version& version = versions[position];
    Sorted& sorted = version.is_prerelease() ? prereleases_ : releases_;
    sorted.ranks.push_back(detail::rank_of(version));
    sorted.versions.push_back(std::move(version));
  }
}

/// Calls `use` on slices of satisfying versions, which may be empty: releases in order, then
/// others.
template <class Use>
void VersionIndex::for_each_slice(const Range& range, Use use) const {
  if (const detail::RangeData& data = detail::data_of(range);
      data.prerelease_bits == 0 && data.comparators.size() == 2) {
    use(within(releases_, detail::releases_between(data.comparators.begin())));
    return;
  }
  detail::CutMaker cuts;
  const detail::VersionSet set(range, cuts);
  for (const detail::Interval& interval : set.releases.list()) {
    use(within(releases_, interval));
  }
  for (const detail::Interval& interval : set.prereleases.list()) {
    use(within(prereleases_, interval));
  }
}

std::optional<Version> VersionIndex::max_satisfying(const Range& range) const {
  const Version* best = nullptr;
  for_each_slice(range, [&](Slice slice) {
    if (!slice.empty() && (best == nullptr || *best < slice.back())) {
      best = &slice.back();
    }
  });
  return best == nullptr ? std::nullopt : std::optional(*best);
}

std::optional<Version> VersionIndex::min_satisfying(const Range& range) const {
  const Version* best = nullptr;
  for_each_slice(range, [&](Slice slice) {
    if (!slice.empty() && (best == nullptr || slice.front() < *best)) {
      best = slice.data();
    }
  });
  return best == nullptr ? std::nullopt : std::optional(*best);
}

std::vector<Version> VersionIndex::all_satisfying(const Range& range) const {
  std::vector<Version> all;
  for_each_slice(range, [&](Slice slice) { all.insert(all.end(), slice.begin(), slice.end()); });
  const auto prereleases = std::partition_point(
      all.begin(), all.end(), [](const Version& version) { return !version.is_prerelease(); });
  std::inplace_merge(all.begin(), prereleases, all.end(), comes_before);
  return all;
}

}  // namespace semrange

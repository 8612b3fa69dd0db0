#include "semrange/index.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "sets/owned_set.hpp"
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

template <class Use>
void for_each_slice(const VersionIndex& index, const detail::IntervalSet& set, Use use) {
  for (const detail::Interval& interval : set.releases.list()) {
    use(within(detail::Access::data(index).releases, interval));
  }
  for (const detail::Interval& interval : set.prereleases.list()) {
    use(within(detail::Access::data(index).prereleases, interval));
  }
}

/// Calls `use` on slices of satisfying versions, which may be empty: releases in order, then
/// others.
template <class Use>
void for_each_slice(const VersionIndex& index, const Range& range, Use use) {
  if (const detail::RangeData& data = detail::data_of(range);
      data.prerelease_bits == 0 && data.comparators.size() == 2) {
    use(within(detail::Access::data(index).releases,
               detail::releases_between(data.comparators.begin())));
    return;
  }
  detail::CutMaker cuts;
  for_each_slice(index, detail::IntervalSet(range, cuts), use);
}

template <class Set>
std::optional<Version> greatest_among(const VersionIndex& index, const Set& set) {
  const Version* best = nullptr;
  for_each_slice(index, set, [&](Slice slice) {
    if (!slice.empty() && (best == nullptr || *best < slice.back())) {
      best = &slice.back();
    }
  });
  return best == nullptr ? std::nullopt : std::optional(*best);
}

template <class Set>
std::optional<Version> least_among(const VersionIndex& index, const Set& set) {
  const Version* best = nullptr;
  for_each_slice(index, set, [&](Slice slice) {
    if (!slice.empty() && (best == nullptr || slice.front() < *best)) {
      best = slice.data();
    }
  });
  return best == nullptr ? std::nullopt : std::optional(*best);
}

}  // namespace

VersionIndex::VersionIndex(std::vector<Version> versions) {
  data_.releases.versions.reserve(versions.size());
  data_.releases.ranks.reserve(versions.size());
  for (const std::size_t position : sorted_positions(versions, detail::Direction::ascending)) {
    Version& version = versions[position];
    Sorted& sorted = version.is_prerelease() ? data_.prereleases : data_.releases;
    sorted.ranks.push_back(detail::rank_of(version));
    sorted.versions.push_back(std::move(version));
  }
}

std::optional<Version> VersionIndex::max_satisfying(const Range& range) const {
  return greatest_among(*this, range);
}

std::optional<Version> VersionIndex::min_satisfying(const Range& range) const {
  return least_among(*this, range);
}

std::optional<Version> VersionIndex::max_in(const VersionSet& set) const {
  return greatest_among(*this, *detail::IntervalsOf(set));
}

std::optional<Version> VersionIndex::min_in(const VersionSet& set) const {
  return least_among(*this, *detail::IntervalsOf(set));
}

std::vector<Version> VersionIndex::all_satisfying(const Range& range) const {
  std::vector<Version> all;
  for_each_slice(*this, range,
                 [&](Slice slice) { all.insert(all.end(), slice.begin(), slice.end()); });
  const auto prereleases = std::partition_point(
      all.begin(), all.end(), [](const Version& version) { return !version.is_prerelease(); });
  std::inplace_merge(all.begin(), prereleases, all.end(), comes_before);
  return all;
}

}  // namespace semrange

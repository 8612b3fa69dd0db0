#include "semrange/index.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "sets/version_set.hpp"
#include "version/order.hpp"

namespace semrange {
namespace {

using Run = std::span<const Version>;

bool comes_before(const Version& a, const Version& b) { return std::is_lt(compare_build(a, b)); }

Run within(Run sorted, const detail::Interval& interval) {
  const auto from = [&](const detail::Cut& cut) {
    return cut.is_end() ? sorted.end()
                        : std::lower_bound(sorted.begin(), sorted.end(), cut.version());
  };
  return {from(interval.first), from(interval.end)};
}

/// A binary search without the branches that `std::lower_bound` would mispredict half the time.
std::size_t count_below(const std::vector<detail::Key>& keys, detail::Key key) {
  std::size_t count = 0;
  for (std::size_t rest = keys.size(); rest > 0; rest /= 2) {
    count += (rest - rest / 2) & -static_cast<std::size_t>(keys[count + rest / 2] < key);
  }
  return count;
}

}  // namespace

VersionIndex::VersionIndex(std::vector<Version> versions) {
  releases_.reserve(versions.size());
  for (const std::size_t position : sorted_positions(versions, detail::Direction::ascending)) {
    Version& version = versions[position];
    (version.is_prerelease() ? prereleases_ : releases_).push_back(std::move(version));
  }
  release_keys_.reserve(releases_.size());
  for (const Version& release : releases_) {
    if (!detail::has_key(detail::numbers_of(release))) {
      break;
    }
    release_keys_.push_back(detail::key_of(detail::numbers_of(release)));
  }
}

/// Calls `use` on runs of satisfying versions, which may be empty: releases in order, then others.
template <class Use>
void VersionIndex::for_each_run(const Range& range, Use use) const {
  const detail::RangeData& data = detail::data_of(range);
  if (data.only_in_span && release_keys_.size() == releases_.size()) {
    const std::size_t first = count_below(release_keys_, data.releases.first);
    const std::size_t end = count_below(release_keys_, data.releases.end);
    use(Run(releases_).first(end).subspan(std::min(first, end)));
    return;
  }
  const auto set = detail::VersionSet::of(range);
  for (const detail::Interval& interval : set.releases.list()) {
    use(within(releases_, interval));
  }
  for (const detail::Interval& interval : set.prereleases.list()) {
    use(within(prereleases_, interval));
  }
}

std::optional<Version> VersionIndex::max_satisfying(const Range& range) const {
  const Version* best = nullptr;
  for_each_run(range, [&](Run run) {
    if (!run.empty() && (best == nullptr || *best < run.back())) {
      best = &run.back();
    }
  });
  return best == nullptr ? std::nullopt : std::optional(*best);
}

std::optional<Version> VersionIndex::min_satisfying(const Range& range) const {
  const Version* best = nullptr;
  for_each_run(range, [&](Run run) {
    if (!run.empty() && (best == nullptr || run.front() < *best)) {
      best = run.data();
    }
  });
  return best == nullptr ? std::nullopt : std::optional(*best);
}

std::vector<Version> VersionIndex::all_satisfying(const Range& range) const {
  std::vector<Version> all;
  for_each_run(range, [&](Run run) { all.insert(all.end(), run.begin(), run.end()); });
  const auto prereleases = std::partition_point(
      all.begin(), all.end(), [](const Version& version) { return !version.is_prerelease(); });
  std::inplace_merge(all.begin(), prereleases, all.end(), comes_before);
  return all;
}

}  // namespace semrange

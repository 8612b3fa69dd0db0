// From a `VersionSet` to a range, and to a text for people.
//
// A range can tell releases from prereleases over a long stretch in only one way: without
// `include_prerelease` it takes the releases alone, and with that option it takes both or neither.
// Wherever a set does otherwise, the range needs an alternative for each patch number.

#include <algorithm>
#include <cstdint>
#include <ostream>

#include "sets/owned_set.hpp"
#include "sets/write.hpp"

namespace semrange {
namespace detail {
namespace {

/// No text that can be parsed has this many alternatives.
constexpr std::uint64_t most_listed = max_text_length;

/// A range for a `package.json` is worth this many alternatives more than a range with an option.
constexpr std::uint64_t few_listed = 8;

/// How many steps of the patch number lead through the interval, or `max_number` if no fewer do.
std::uint64_t patches_across(const Interval& interval) {
  const auto [major, minor, patch] = numbers_in(interval.first.rank);
  const Numbers end = numbers_in(interval.end.rank);
  if (end[0] == major && end[1] == minor) {
    return end[2] - patch;
  }
  const Rank next_line = release_after(rank_of({major, minor, max_number}, release_tier));
  return end[0] == next_line.major && end[1] == next_line.minor ? max_number + 1 - patch + end[2]
                                                                : max_number;
}

/// How many patch numbers the intervals have between those that their two ends name anyway.
std::uint64_t patches_inside(const Intervals& intervals) {
  std::uint64_t count = 0;
  for (const Interval& interval : intervals.list()) {
    const std::uint64_t across = patches_across(interval);
    count = std::min(count + (across > 2 ? across - 2 : 0), max_number);
  }
  return count;
}

/// The set's prereleases, and the releases that lie among them.
IntervalSet around_prereleases(const IntervalSet& set) {
  IntervalSet around;
  around.prereleases = set.prereleases;
  for (const auto& [first, end] : set.prereleases.list()) {
    around.releases.add({release_from(first), release_from(end)});
  }
  around.releases.settle();
  return around;
}

/// How many patch numbers a range with these options has to list one by one.
std::uint64_t listed_patches(const IntervalSet& set, Options options) {
  if (!options.include_prerelease) {
    return patches_inside(set.prereleases);
  }
  Intervals unlike;
  unlike.combine(set.releases, around_prereleases(set).releases, Keep::in_just_one);
  return patches_inside(unlike);
}

/// Every set can be told in this way, at a length in proportion to its intervals.
std::string each_kind_apart(const IntervalSet& set) {
  const std::string prereleases =
      "the prereleases in " + as_text(around_prereleases(set), by_order);
  IntervalSet releases;
  releases.releases = set.releases;
  return releases.is_empty() ? prereleases : as_text(releases, {}) + ", and " + prereleases;
}

std::string for_people(const IntervalSet& set) {
  const IntervalSet rest = set.complement();
  if (set.is_empty() || rest.is_empty()) {
    return set.is_empty() ? "no version" : "any version";
  }
  if (listed_patches(set, {}) == 0) {
    return as_text(set, {});
  }
  if (listed_patches(rest, {}) == 0) {
    const std::string text = as_text(rest, {});
    return text.find(' ') == std::string::npos ? "not " + text : "not (" + text + ')';
  }
  return listed_patches(set, by_order) == 0 ? as_text(set, by_order) + ", including prereleases"
                                            : each_kind_apart(set);
}

std::optional<Range> exact_range(const IntervalSet& set) {
  const bool is_plain =
      listed_patches(set, {}) <= std::max(listed_patches(set, by_order), few_listed);
  const Options options = is_plain ? Options() : by_order;
  if (listed_patches(set, options) > most_listed) {
    return std::nullopt;
  }
  CutMaker cuts;
  return *as_range(set, options, cuts);
}

}  // namespace
}  // namespace detail

std::optional<Range> VersionSet::to_range() const {
  return detail::exact_range(*detail::IntervalsOf(*this));
}

std::string VersionSet::to_string() const {
  return detail::for_people(*detail::IntervalsOf(*this));
}

std::ostream& operator<<(std::ostream& out, const VersionSet& set) {
  return out << set.to_string();
}

}  // namespace semrange

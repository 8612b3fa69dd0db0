#pragma once

// What the property tests and the fuzzers both hold results to. Each returns the law that is
// broken, or nothing.

#include <algorithm>
#include <iterator>
#include <semrange/semrange.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace semrange::test {

inline std::vector<Range> each_alternative(std::string_view text, Options options) {
  std::vector<Range> all;
  const Explanation explanation = *explain(text, {}, options);
  for (const auto& alternative : explanation.alternatives) {
    if (const Result<Range> alone = Range::parse(alternative.text, options)) {
      all.push_back(*alone);
    }
  }
  return all;
}

/// Whether an alternative matches nothing that the others do not.
inline bool has_redundant_alternative(std::string_view text, Options options) {
  const std::vector<Range> all = each_alternative(text, options);
  for (std::size_t i = 0; all.size() > 1 && i < all.size(); ++i) {
    std::vector<Range> others = all;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    if (subset(all[i], *union_of_all(others))) {
      return true;
    }
  }
  return false;
}

/// The laws of the smallest step speak of releases. These are the ones at the bounds of two ranges.
inline std::vector<Version> releases_near(const Range& a, const Range& b) {
  std::vector<Version> releases = {Version()};
  for (const Range& range : {a, b}) {
    for (const ComparatorSet& set : range.sets()) {
      for (const Comparator& comparator : set) {
        const Version& at = comparator.version();
        releases.emplace_back(at.major(), at.minor(), at.patch());
        releases.emplace_back(at.major(), at.minor(), at.patch() + 1);
      }
    }
  }
  return releases;
}

inline std::string_view broken_step(const Range& before, const Range& after, const Version& version,
                                    Strategy strategy) {
  const std::vector<Version> near = releases_near(before, after);
  std::vector<Version> old;
  std::copy_if(near.begin(), near.end(), std::back_inserter(old),
               [&](const Version& one) { return before.contains(one); });
  const auto count_below = [&](const Version& limit) {
    return std::count_if(old.begin(), old.end(), [&](const Version& one) { return one < limit; });
  };
  for (const Version& gained : near) {
    if (after.contains(gained) && !before.contains(gained)) {
      if (count_below(version) > 0 && count_below(gained) == 0) {
        return "an upgrade gains no release below the old lower bound";
      }
      if (strategy == Strategy::widen && count_below(gained) != count_below(version)) {
        return "widen gains only in the gap that holds the version";
      }
    }
  }
  return "";
}

/// The laws for a version that is a prerelease.
inline std::string_view broken_for_prerelease(std::string_view text, std::string_view updated,
                                              const Version& version, Strategy strategy,
                                              Options options) {
  const Range before = *Range::parse(text, options);
  const Range after = *Range::parse(updated, options);
  const Version release(version.major(), version.minor(), version.patch());
  if (release == Version() && !before.contains(version)) {
    const Range alone = *Range::parse(version.to_string(), options);
    const std::vector<Range> all = each_alternative(text, options);
    const bool matched_snapshots = std::any_of(all.begin(), all.end(), [](const Range& one) {
      return min_version(one).value_or(Version()) < Version();
    });
    if (strategy == Strategy::widen) {
      return equivalent(after, *union_of(before, alone)) ? "" : "widen gains only the snapshot";
    }
    return matched_snapshots || equivalent(after, alone) ? "" : "a snapshot is matched alone";
  }
  // The law holds for the alternative that moves, whichever of them that is.
  const auto spans_releases = [](const Range& one) {
    const ComparatorSet set = one.sets().front();
    return intersects(one, Range()) &&
           std::none_of(set.begin(), set.end(),
                        [](const Comparator& each) { return each.op() == Operator::equal; });
  };
  const std::vector<Range> all = each_alternative(text, options);
  return updated == text || release == Version() || after.contains(release) ||
                 !std::all_of(all.begin(), all.end(), spans_releases)
             ? ""
             : "a range of releases that moves to a prerelease matches the release after it";
}

inline std::string_view broken_by_update(std::string_view text, const Version& version,
                                         Strategy strategy, Options options) {
  const Range before = *Range::parse(text, options);
  const std::string updated = *update(text, version, strategy, options);
  const Range after = *Range::parse(updated, options);
  const auto has_upper_bound = [](const Range& range) {
    return !range.contains("9007199254740991.9007199254740991.9007199254740991"_version);
  };
  const bool was_matched = before.contains(version);
  if (!after.contains(version)) {
    return "the result matches the version";
  }
  if (strategy == Strategy::widen && !subset(before, after)) {
    return "widen loses nothing";
  }
  if (was_matched && (strategy == Strategy::bump ? !subset(after, before) : updated != text)) {
    return "a range that matches the version gains nothing";
  }
  if (has_upper_bound(before) && !has_upper_bound(after) && version.major() < max_number) {
    return "an upper bound stays";
  }
  if (const std::string_view broken = broken_step(before, after, version, strategy);
      !broken.empty()) {
    return broken;
  }
  if (const std::string_view broken =
          broken_for_prerelease(text, updated, version, strategy, options);
      version.is_prerelease() && !broken.empty()) {
    return broken;
  }
  if (strategy == Strategy::widen && has_redundant_alternative(updated, options) &&
      !has_redundant_alternative(text, options)) {
    return "widen leaves no alternative redundant";
  }
  return *update(updated, version, strategy, options) == updated ? "" : "twice is once";
}

/// For a range with `include_prerelease`.
inline std::string_view broken_by_writing(const Range& range) {
  const Result<Range> as_vers = from_vers(to_vers(range));
  if (!as_vers || !equivalent(*as_vers, range)) {
    return "its vers reads back";
  }
  const Result<Range> as_osv = from_osv(to_osv(range));
  if (!as_osv || !equivalent(*as_osv, range)) {
    return "its OSV reads back";
  }
  return equivalent(*Range::parse(as_vers->to_string(), range.options()), range)
             ? ""
             : "npm reads that alike";
}

}  // namespace semrange::test

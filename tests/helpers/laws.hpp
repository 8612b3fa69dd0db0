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

/// Whether an alternative admits nothing that the others do not.
inline bool has_idle_alternative(std::string_view text, Options options) {
  std::vector<Range> all;
  const Explanation explanation = *explain(text, {}, options);
  for (const auto& alternative : explanation.alternatives) {
    if (const Result<Range> alone = Range::parse(alternative.text, options)) {
      all.push_back(*alone);
    }
  }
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
        return "an upgrade admits nothing below the old floor";
      }
      if (strategy == Strategy::widen && count_below(gained) != count_below(version)) {
        return "widen gains only in the gap that holds the version";
      }
    }
  }
  return "";
}

inline std::string_view broken_by_update(std::string_view text, const Version& version,
                                         Strategy strategy, Options options) {
  const Range before = *Range::parse(text, options);
  const std::string updated = *update(text, version, strategy, options);
  const Range after = *Range::parse(updated, options);
  const auto has_ceiling = [](const Range& range) {
    return !range.contains("9007199254740991.9007199254740991.9007199254740991"_version);
  };
  const bool was_admitted = before.contains(version);
  if (!after.contains(version)) {
    return "the result admits the version";
  }
  if (strategy == Strategy::widen && !subset(before, after)) {
    return "widen loses nothing";
  }
  if (was_admitted && (strategy == Strategy::bump ? !subset(after, before) : updated != text)) {
    return "a range that admits the version gains nothing";
  }
  if (has_ceiling(before) && !has_ceiling(after) && version.major() < max_number) {
    return "a ceiling stays";
  }
  if (const std::string_view broken = broken_step(before, after, version, strategy);
      !broken.empty()) {
    return broken;
  }
  if (strategy == Strategy::widen && has_idle_alternative(updated, options) &&
      !has_idle_alternative(text, options)) {
    return "widen leaves no alternative idle";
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

#include "update/prereleases.hpp"

#include <algorithm>

#include "semrange/sets.hpp"
#include "version/parts.hpp"

namespace semrange::detail {
namespace {

/// With the default options, `*` matches every release and no prerelease.
bool matches_a_release(const Range& range) { return intersects(range, Range()); }

bool is_exact_version(const Range& alternative) {
  const ComparatorSet comparators = alternative.sets().front();
  return std::any_of(comparators.begin(), comparators.end(),
                     [](const Comparator& one) { return one.op() == Operator::equal; });
}

}  // namespace

bool is_snapshot(const Version& version) {
  return version.is_prerelease() && numbers_of(version) == Numbers{};
}

Version highest_to_match(const Version& version, const Range& alternative) {
  const bool needs_release = version.is_prerelease() && !is_snapshot(version) &&
                             matches_a_release(alternative) && !is_exact_version(alternative);
  return needs_release ? make_version(numbers_of(version)) : version;
}

bool is_other_series(const Version& version, const Range& alternative) {
  return version.is_prerelease() && !matches_a_release(alternative) &&
         numbers_of(min_version(alternative).value_or(version)) != numbers_of(version);
}

}  // namespace semrange::detail

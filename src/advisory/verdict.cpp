// The choice among affected, not affected and unknown, and the choice of a fix.

#include <algorithm>

#include "advisory/intervals.hpp"

namespace semrange {
namespace {

using Advisories = std::vector<Advisory>;

template <class Holds>
std::vector<std::size_t> indices_where(const Advisories& advisories, Holds holds) {
  std::vector<std::size_t> indices;
  for (std::size_t i = 0; i < advisories.size(); ++i) {
    if (holds(advisories[i])) {
      indices.push_back(i);
    }
  }
  return indices;
}

std::vector<std::size_t> covering(const Version& version, const Advisories& advisories) {
  return indices_where(advisories,
                       [&](const Advisory& one) { return one.range.contains(version); });
}

/// The verdict if no advisory covers what was asked about.
template <class IsPassed>
AdvisoryVerdict uncovered(const Advisories& advisories, IsPassed is_passed) {
  auto doubted = indices_where(advisories, [&](const Advisory& one) {
    return !one.doubts.empty() || (one.other_reading && is_passed(*one.other_reading));
  });
  return {doubted.empty() ? AdvisoryVerdict::Kind::not_affected : AdvisoryVerdict::Kind::unknown,
          std::move(doubted)};
}

AdvisoryVerdict uncovered_version(const Version& version, const Advisories& advisories) {
  return uncovered(advisories, [&](const Comparator& other) { return other.contains(version); });
}

std::optional<Version> least_uncovered(std::vector<Version> fixes, const Advisories& advisories) {
  auto least = std::min_element(fixes.begin(), fixes.end());
  // Mostly the least fix holds, which spares sorting all the intervals.
  if (least != fixes.end() && !covering(*least, advisories).empty()) {
    notation::Union all;
    for (const Advisory& one : advisories) {
      all.add(one.range);
    }
    std::erase_if(fixes, [&](const Version& fix) { return all.around(fix) != nullptr; });
    least = std::min_element(fixes.begin(), fixes.end());
  }
  return least == fixes.end() ? std::nullopt : std::optional(*least);
}

}  // namespace

AdvisoryVerdict verdict_on(const Version& version, const Advisories& advisories) {
  AdvisoryVerdict verdict{AdvisoryVerdict::Kind::affected, covering(version, advisories), version};
  if (verdict.advisories.empty()) {
    return uncovered_version(version, advisories);
  }
  notation::Union covered;
  std::vector<Version> fixes;
  for (const std::size_t index : verdict.advisories) {
    covered.add(advisories[index].range);
    if (std::optional<Version> fix = fix_for(advisories[index], version)) {
      fixes.push_back(std::move(*fix));
    }
  }
  verdict.interval = covered.around(version)->bounds();
  verdict.fix = least_uncovered(fixes, advisories);
  if (!verdict.fix && !fixes.empty()) {
    verdict.fix = *std::max_element(fixes.begin(), fixes.end());
    verdict.fix_affected_by = covering(*verdict.fix, advisories).front();
  }
  fixes.clear();
  for (const Advisory& one : advisories) {
    std::copy_if(one.fixes.begin(), one.fixes.end(), std::back_inserter(fixes),
                 [&](const Version& fix) { return fix > version; });
  }
  verdict.upgrade = least_uncovered(std::move(fixes), advisories);
  verdict.is_upgrade_clear =
      verdict.upgrade && uncovered_version(*verdict.upgrade, advisories).advisories.empty();
  return verdict;
}

AdvisoryVerdict verdict_on(const Range& declared, const Advisories& advisories) {
  std::optional<Version> least;
  for (const Advisory& one : advisories) {
    const std::optional<Version> shared = intersects_witness(declared, one.range);
    least = shared && (!least || *shared < *least) ? shared : least;
  }
  return least ? verdict_on(*least, advisories)
               : uncovered(advisories, [&](const Comparator& other) {
                   return intersects(declared, detail::conjunction({other}, detail::by_order));
                 });
}

}  // namespace semrange

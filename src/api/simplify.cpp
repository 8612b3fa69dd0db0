#include <algorithm>

#include "range/read.hpp"
#include "semrange/functions.hpp"
#include "sets/interval_set.hpp"
#include "support/results.hpp"
#include "support/text.hpp"
#include "version/parts.hpp"

namespace semrange {
namespace {

std::vector<bool> picks(const Range& range, const std::vector<Version>& versions) {
  detail::CutMaker cuts;
  const detail::IntervalSet set(range, cuts);
  std::vector<bool> picked;
  picked.reserve(versions.size());
  for (const Version& version : versions) {
    picked.push_back(set.contains(cuts.before(version)));
  }
  return picked;
}

/// The versions from `first` to `last`. The ends of the list need no bound.
std::string alternative_for(const std::vector<Version>& sorted, std::size_t first,
                            std::size_t last) {
  const std::string low = detail::without_build(sorted[first]);
  const std::string high = detail::without_build(sorted[last]);
  if (last + 1 == sorted.size()) {
    return first == 0 ? "*" : ">=" + low;
  }
  return first == last ? low : first == 0 ? "<=" + high : low + " - " + high;
}

std::string text_picking(const std::vector<Version>& sorted, const std::vector<bool>& picked) {
  std::vector<std::string> alternatives;
  for (std::size_t first = 0, last = 0; last < sorted.size(); ++last) {
    if (!picked[last]) {
      first = last + 1;
    } else if (last + 1 == sorted.size() || !picked[last + 1]) {
      alternatives.push_back(alternative_for(sorted, first, last));
    }
  }
  return alternatives.empty() ? "<0.0.0-0" : detail::join(alternatives, " || ");
}

}  // namespace

Result<std::string> simplify_range(const std::vector<std::string>& versions, std::string_view range,
                                   Options options) {
  const auto simplify = [&](const std::vector<Version>& given, const Range& original) {
    const std::vector<Version> sorted = sort(given);
    const std::vector<bool> picked = picks(original, sorted);
    const std::string shorter = text_picking(sorted, picked);
    if (shorter.size() >= range.size()) {
      return std::string(range);
    }
    // The shorter text was made without the prerelease rule, so it may pick other versions.
    const std::optional<Range> simplified = detail::read_range(shorter, options);
    return simplified && picks(*simplified, sorted) == picked ? shorter : std::string(range);
  };
  return detail::when_valid(simplify, parse_all(versions, options), Range::parse(range, options));
}

}  // namespace semrange

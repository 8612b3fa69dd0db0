#include <algorithm>
#include <span>

#include "semrange/sets.hpp"
#include "sets/write.hpp"
#include "support/messages.hpp"

namespace semrange {
namespace {

using detail::CutMaker;
using detail::IntervalSet;
using detail::Keep;

Error disagreement(const char* which) {
  return detail::make_error(ErrorKind::invalid_argument, 0,
                            which + std::string(" ranges must agree on include_prerelease"));
}

Result<Range> combined(const Range& a, const Range& b, Keep keep) {
  if (a.options().include_prerelease != b.options().include_prerelease) {
    return disagreement("the two");
  }
  CutMaker cuts;
  return as_range(IntervalSet({a, cuts}, {b, cuts}, keep), a.options(), cuts);
}

using Ranges = std::span<const Range>;

/// By halves, so that each comparator is merged only log n times.
IntervalSet folded(Ranges ranges, Keep keep, CutMaker& cuts) {
  const std::size_t half = ranges.size() / 2;
  return half == 0 ? IntervalSet(ranges[0], cuts)
                   : IntervalSet(folded(ranges.first(half), keep, cuts),
                                 folded(ranges.subspan(half), keep, cuts), keep);
}

Result<Range> combined(Ranges ranges, Keep keep) {
  CutMaker cuts;
  if (ranges.empty()) {
    return keep == Keep::in_both ? Range() : as_range(IntervalSet(), {}, cuts);
  }
  const Options options = ranges[0].options();
  if (std::any_of(ranges.begin(), ranges.end(), [&](const Range& one) {
        return one.options().include_prerelease != options.include_prerelease;
      })) {
    return disagreement("all the");
  }
  return as_range(folded(ranges, keep, cuts), options, cuts);
}

/// Adds a least choice of `ranges` that leaves nothing of `rest`, as all of them together do. The
/// second half is searched with all of the first assumed, and then the first with what was found.
void find_conflict(const IntervalSet& rest, Ranges ranges, CutMaker& cuts,
                   std::vector<const Range*>& found) {
  if (ranges.size() == 1) {
    found.push_back(ranges.data());
    return;
  }
  const Ranges first = ranges.first(ranges.size() / 2);
  const IntervalSet after_first(rest, folded(first, Keep::in_both, cuts), Keep::in_both);
  std::vector<Range> chosen = {detail::conjunction({}, detail::by_order)};
  if (!after_first.is_empty()) {
    const std::size_t before = found.size();
    find_conflict(after_first, ranges.subspan(first.size()), cuts, found);
    for (std::size_t i = before; i < found.size(); ++i) {
      chosen.push_back(*found[i]);
    }
  }
  if (const IntervalSet left(rest, folded(chosen, Keep::in_both, cuts), Keep::in_both);
      !left.is_empty()) {
    find_conflict(left, first, cuts, found);
  }
}

}  // namespace

std::string normalize(const Range& range) {
  CutMaker cuts;
  return as_text(IntervalSet(range, cuts), range.options());
}

Result<Range> intersection(const Range& a, const Range& b) { return combined(a, b, Keep::in_both); }

Result<Range> union_of(const Range& a, const Range& b) { return combined(a, b, Keep::in_either); }

Result<Range> difference(const Range& a, const Range& b) {
  return combined(a, b, Keep::only_in_first);
}

Result<Range> intersection_of_all(const std::vector<Range>& ranges) {
  return combined(ranges, Keep::in_both);
}

Result<Range> union_of_all(const std::vector<Range>& ranges) {
  return combined(ranges, Keep::in_either);
}

std::vector<std::size_t> conflict_among(const std::vector<Range>& ranges) {
  CutMaker cuts;
  std::vector<const Range*> found;
  if (!ranges.empty() && folded(ranges, Keep::in_both, cuts).is_empty()) {
    const Range everything = detail::conjunction({}, detail::by_order);
    find_conflict({everything, cuts}, ranges, cuts, found);
  }
  std::vector<std::size_t> indices(found.size());
  std::transform(found.rbegin(), found.rend(), indices.begin(),
                 [&](const Range* one) { return static_cast<std::size_t>(one - ranges.data()); });
  return indices;
}

}  // namespace semrange

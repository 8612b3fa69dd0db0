#include "advisory/draft.hpp"

#include <algorithm>
#include <utility>

#include "semrange/text.hpp"

namespace semrange::notation {

void Draft::add(const Bounds& interval, std::string_view typed) {
  if (matches_nothing(interval)) {
    doubts.push_back(quote(typed) + " matches no version; correct its bounds");
  }
  intervals.push_back(interval);
}

// `<1.2` becomes `<1.2.0-0`, but the version that it names is 1.2.0.
void Draft::add_fix(const Comparator& upper, bool has_typed_prerelease) {
  const Version& end = upper.version();
  fixes.push_back(has_typed_prerelease ? end : Version(end.major(), end.minor(), end.patch()));
}

Result<Range> range_from(Result<Draft> draft) {
  return draft ? Result<Range>(advisory_from(*std::move(draft)).range) : draft.error();
}

Advisory advisory_from(Draft draft) {
  std::vector<Version>& fixes = draft.fixes;
  Union all;
  for (const Bounds& interval : draft.intervals) {
    all.add(interval);
  }
  std::sort(fixes.begin(), fixes.end());
  fixes.erase(std::unique(fixes.begin(), fixes.end()), fixes.end());
  return {all.as_range(), std::move(fixes), std::move(draft.doubts), std::nullopt};
}

}  // namespace semrange::notation

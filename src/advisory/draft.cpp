#include "advisory/draft.hpp"

#include <algorithm>
#include <utility>

#include "advisory/intervals.hpp"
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

Result<Range> range_from(const Result<Draft>& draft) {
  return draft ? Result<Range>(detail::range_of(draft->intervals)) : draft.error();
}

Result<Advisory> advisory_from(Result<Draft> draft) {
  if (!draft) {
    return draft.error();
  }
  auto [intervals, fixes, doubts] = std::move(draft).value();
  std::sort(fixes.begin(), fixes.end());
  fixes.erase(std::unique(fixes.begin(), fixes.end()), fixes.end());
  return Advisory{detail::range_of(intervals), std::move(fixes), std::move(doubts), std::nullopt};
}

}  // namespace semrange::notation

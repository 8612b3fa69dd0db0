#include "programs/semrange/advisory.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace semrange::tools {

void AdvisoryMerger::add(Advisory advisory) {
  constexpr std::size_t batch_size = 1024;
  fixes_.insert(fixes_.end(), advisory.fixes.begin(), advisory.fixes.end());
  ranges_.push_back(std::move(advisory.range));
  if (ranges_.size() - merged_count_ == batch_size) {
    const auto batch = std::make_move_iterator(ranges_.end() - batch_size);
    Range merged = merge_advisories({batch, batch + batch_size});
    ranges_.resize(merged_count_++);
    ranges_.push_back(std::move(merged));
  }
}

Advisory AdvisoryMerger::merged() && {
  std::vector<Range> ranges = std::move(ranges_);
  std::sort(fixes_.begin(), fixes_.end());
  return {ranges.size() == 1 ? std::move(ranges[0]) : merge_advisories(ranges),
          std::move(fixes_),
          {},
          {}};
}

std::string npm_text_of(const Bounds& interval) {
  const std::string lower = interval.lower.to_string();
  const std::string upper = interval.upper.to_string();
  if (lower.empty() || upper.empty()) {
    return lower.empty() && upper.empty() ? "*" : lower + upper;
  }
  return interval.lower.version() == interval.upper.version() ? lower.substr(2)
                                                              : lower + ' ' + upper;
}

std::string npm_text_of(const Range& range) {
  std::string text;
  for (const Bounds& interval : intervals(range)) {
    text += (text.empty() ? "" : " || ") + npm_text_of(interval);
  }
  return text.empty() ? "<0.0.0-0" : text;
}

}  // namespace semrange::tools

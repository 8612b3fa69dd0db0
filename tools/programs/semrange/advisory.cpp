#include "programs/semrange/advisory.hpp"

#include <iterator>

namespace semrange::tools {

void ShortList::add(const std::string& text) {
  constexpr std::size_t most_kept = 20;
  if (!kept_.empty() && kept_.back() == text) {
    return;
  }
  if (size_++ < most_kept) {
    kept_.push_back(text);
  }
}

std::string ShortList::joined(const std::string& separator, std::size_t first) const {
  std::string text;
  for (std::size_t i = first; i < kept_.size(); ++i) {
    text += (i == first ? "" : separator) + kept_[i];
  }
  const std::size_t more = size_ - kept_.size();
  return more == 0 ? text : text + separator + "and " + std::to_string(more) + " more";
}

void RangeMerger::add(const Range& range) {
  constexpr std::size_t batch_size = 1024;
  ranges_.push_back(range);
  if (ranges_.size() - merged_count_ == batch_size) {
    const auto batch = std::make_move_iterator(ranges_.end() - batch_size);
    Range merged = merge_advisories({batch, batch + batch_size});
    ranges_.resize(merged_count_++);
    ranges_.push_back(std::move(merged));
  }
}

}  // namespace semrange::tools

#include "programs/semrange/advisory.hpp"

#include <iterator>

namespace semrange::tools {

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

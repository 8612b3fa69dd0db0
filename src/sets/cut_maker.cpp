#include "sets/cut_maker.hpp"

#include <algorithm>

#include "version/parts.hpp"
#include "version/successor.hpp"

namespace semrange::detail {

Cut CutMaker::before(const Version& version) {
  const Rank rank = rank_of(version);
  return {rank, needs_text(rank) ? keep(version.prerelease()) : nullptr};
}

Cut CutMaker::after_prerelease(const Cut& cut) {
  const std::string_view prerelease = needs_text(cut.rank) ? cut.text : "0";
  if (prerelease.size() < max_version_length / 2) {
    return {in_tier(cut.rank, prerelease_tier), keep(prerelease, ".0")};
  }
  return before(successor(version_at(cut)).value());
}

const char* CutMaker::keep(std::string_view text, std::string_view more) {
  const std::size_t size = text.size() + more.size() + 1;
  char* kept = buffer_.data() + used_;
  if (used_ + size <= buffer_.size()) {
    used_ += size;
  } else {
    kept = overflow_.emplace_front(size, '\0').data();
  }
  *std::copy(more.begin(), more.end(), std::copy(text.begin(), text.end(), kept)) = '\0';
  return kept;
}

}  // namespace semrange::detail

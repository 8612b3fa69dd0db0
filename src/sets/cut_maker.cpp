#include "sets/cut_maker.hpp"

#include <algorithm>

#include "version/parts.hpp"
#include "version/successor.hpp"

namespace semrange::detail {

Cut CutMaker::before(const Version& version) {
  const Rank rank = rank_of(version);
  return {rank, needs_text(rank) ? keep(text_for(version)) : nullptr};
}

Cut CutMaker::after_by_text(Cut cut) {
  if (tier_of(cut.rank) == prerelease_tier) {
    const std::string_view prerelease = cut.text;
    if (prerelease.size() < max_version_length / 2) {
      return {cut.rank, keep(prerelease, ".0")};
    }
  }
  const std::optional<Version> next = cut.is_end() ? std::nullopt : successor(version_at(cut));
  return next ? before(*next) : past_all;
}

Cut CutMaker::with_numbers_of(Cut wide, std::string_view prerelease) {
  return before(make_version(numbers_of(version_at(wide)), prerelease));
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

#pragma once

#include <array>
#include <cstddef>
#include <forward_list>
#include <string>
#include <string_view>

#include "range/cut.hpp"

namespace semrange::detail {

/// Steps from cut to cut. It keeps the texts that new cuts need, so they live as long as it does.
class CutMaker {
 public:
  CutMaker() {}  // NOLINT(modernize-use-equals-default): that would clear the buffer.
  CutMaker(const CutMaker&) = delete;
  CutMaker& operator=(const CutMaker&) = delete;
  ~CutMaker() = default;

  Cut before(const Version& version);

  /// The cut on the other side of the next version.
  Cut after(Cut cut) {
    const Rank next = in_tier(cut.rank, earliest_tier) + one_patch;
    if (tier_of(cut.rank) == release_tier && is_narrow(numbers_in(cut.rank)) &&
        is_narrow(numbers_in(next))) {
      return {next, nullptr};
    }
    return after_by_text(cut);
  }

  /// Before the release with the cut's numbers: the least release at or after it.
  Cut release_from(Cut cut) {
    return cut.is_wide() ? with_numbers_of(cut, "") : Cut{in_tier(cut.rank, release_tier), nullptr};
  }

  /// Before the prerelease `-0` with the cut's numbers. The end stays the end.
  Cut earliest_at(Cut cut) {
    return cut.is_wide()  ? with_numbers_of(cut, "0")
           : cut.is_end() ? cut
                          : Cut{in_tier(cut.rank, earliest_tier), nullptr};
  }

  /// The least prerelease at or after the cut.
  Cut prerelease_from(Cut cut) { return is_prerelease(cut) || cut.is_end() ? cut : after(cut); }

  static bool is_prerelease(Cut cut) {
    return cut.is_wide() ? version_at(cut).is_prerelease() : tier_of(cut.rank) != release_tier;
  }

 private:
  Cut after_by_text(Cut cut);
  Cut with_numbers_of(Cut wide, std::string_view prerelease);
  const char* keep(std::string_view text, std::string_view more = "");

  std::size_t used_ = 0;
  std::forward_list<std::string> overflow_;
  std::array<char, 256> buffer_;
};

}  // namespace semrange::detail

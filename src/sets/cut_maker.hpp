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
  Cut after(const Cut& cut) {
    return cut.is_prerelease() ? after_prerelease(cut) : prerelease_from(cut);
  }

 private:
  Cut after_prerelease(const Cut& cut);
  const char* keep(std::string_view text, std::string_view more = "");

  std::size_t used_ = 0;
  std::forward_list<std::string> overflow_;
  std::array<char, 256> buffer_;
};

}  // namespace semrange::detail

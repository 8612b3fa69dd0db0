#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "semrange/version.hpp"

namespace semrange::tools {

/// Versions to be printed in order, without their build metadata. Most are kept as one integer
/// each: with millions of whole versions, waiting for memory would outgrow the sorting.
class VersionList {
 public:
  void add(const Version& version);

  [[nodiscard]] std::size_t size() const { return releases_.size() + others_.size(); }

  void for_each_sorted(bool descends, const std::function<void(std::string_view)>& use);

 private:
  std::vector<std::uint64_t> releases_;
  std::vector<Version> others_;
};

}  // namespace semrange::tools

#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "semrange/detail/key.hpp"
#include "version/order.hpp"

namespace semrange::tools {

/// Versions without their build metadata, which `semver` never prints. Most are kept as one
/// integer each: with millions of whole versions, waiting for memory would outgrow the sorting.
class VersionList {
 public:
  void add(const Version& version);

  [[nodiscard]] std::size_t size() const { return releases_.size() + others_.size(); }

  void for_each_sorted(detail::Direction direction, const std::function<void(const Version&)>& use);

 private:
  std::vector<detail::Key> releases_;
  std::vector<Version> others_;
};

}  // namespace semrange::tools

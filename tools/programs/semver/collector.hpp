#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "programs/semver/arguments.hpp"
#include "programs/semver/version_list.hpp"
#include "semrange/range.hpp"

namespace semrange::tools {

/// Keeps the versions that satisfy every range.
class Collector {
 public:
  explicit Collector(const SemverArguments& arguments);

  /// False if the entry is not a version. One that lacks the prefix is passed over.
  bool add(std::string_view entry);
  void add_standard_input();

  [[nodiscard]] std::size_t size() const { return kept_.size() + originals_.size(); }
  [[nodiscard]] bool has_seen_prefix() const { return has_seen_prefix_; }
  void for_each_sorted(const std::function<void(std::string_view)>& use);

 private:
  bool add_line(std::string_view line);
  [[nodiscard]] bool is_entry(std::string_view word) const;

  const SemverArguments& arguments_;
  std::vector<Range> ranges_;
  VersionList kept_;
  std::vector<std::pair<Version, std::string>> originals_;  ///< In place of `kept_`.
  std::size_t skipped_entries_ = 0;
  bool has_seen_prefix_ = false;
};

}  // namespace semrange::tools

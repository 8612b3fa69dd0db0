#pragma once

#include <cstddef>
#include <functional>
#include <map>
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
  /// Names each limit that has cost an entry, since such an entry looks like a version to its user.
  void warn_of_limits() const;

  [[nodiscard]] std::size_t size() const { return kept_.size() + originals_.size(); }
  [[nodiscard]] bool has_seen_prefix() const { return has_seen_prefix_; }
  void for_each_sorted(const std::function<void(std::string_view)>& use);

 private:
  struct PastLimit {
    std::string first;
    std::size_t count = 0;
  };

  bool add_line(std::string_view line);
  [[nodiscard]] bool is_entry(std::string_view word) const;

  const SemverArguments& arguments_;
  std::vector<Range> ranges_;
  VersionList kept_;
  std::vector<std::pair<Version, std::string>> originals_;  ///< In place of `kept_`.
  std::map<std::string, PastLimit> past_limits_;  ///< By the message that names the limit.
  std::size_t skipped_entries_ = 0;
  bool has_seen_prefix_ = false;
};

}  // namespace semrange::tools

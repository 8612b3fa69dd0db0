#pragma once

// What the readers of advisories hand to `affected` and `convert`.

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "io/display.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {

/// One line of the input, or what one OSV record says of the chosen package.
struct ListedAdvisory {
  std::string name;  ///< Its id or its line. It is empty if the input is not a list.
  Advisory advisory;
  bool has_fixing_commit = false;
};

using AdvisoryVisitor = std::function<void(const ListedAdvisory&)>;

/// The message, after the name of the line or record that it is about, if that has a name.
inline std::string about(const std::string& name, const std::string& message) {
  return name.empty() ? message : name + ": " + message;
}

/// What there is to say about the input, beside the versions that it affects.
struct Remarks {
  ShortList doubts;    ///< Each forbids the verdict "not affected", and says what to do.
  ShortList warnings;  ///< These change no verdict.
  bool has_only_unreadable_entries = false;
};

/// Merges any number of ranges. It keeps few of them apart, since one large range takes far less
/// memory than many small ones.
class RangeMerger {
 public:
  void add(const Range& range);
  [[nodiscard]] Range merged() const { return merge_advisories(ranges_); }

 private:
  std::vector<Range> ranges_;
  std::size_t merged_count_ = 0;  ///< So many ranges at the front are each a merged batch.
};

}  // namespace semrange::tools

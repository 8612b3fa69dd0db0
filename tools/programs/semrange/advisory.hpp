#pragma once

// What the readers of advisories, `affected`, `convert` and `batch` share.

#include <functional>

#include "io/display.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {

/// One line of the input, or what one OSV record says of the chosen package.
struct ListedAdvisory {
  std::string name;  ///< Its id or its line. It is empty if the input is not a list.
  Advisory advisory;
  bool has_fixing_commit = false;
};

using AdvisoryVisitor = std::function<void(ListedAdvisory)>;

/// Which entries of OSV's records count.
struct OsvChoice {
  std::optional<std::string> package{};
  bool skips_withdrawn = false;
};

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

/// Makes one advisory of the ranges and fixes of any number. It keeps few ranges apart, since one
/// large range takes far less memory than many small ones.
class AdvisoryMerger {
 public:
  void add(Advisory advisory);
  [[nodiscard]] Advisory merged() &&;

 private:
  std::vector<Range> ranges_;
  std::size_t merged_count_ = 0;  ///< So many ranges at the front are each a merged batch.
  std::vector<Version> fixes_;
};

inline constexpr std::size_t max_advisory_length = std::size_t{16} << 20U;

/// The text of an operand: itself, or a file, or standard input for `-`.
std::string advisory_text(const std::string& operand);

/// Visits each advisory of a text: lines in any notation, and OSV's JSON in any wrapping. Throws
/// `Failure` for a bad line, for bad JSON, or if the package is not clear.
Remarks read_advisories(std::string_view text, const OsvChoice& choice,
                        const AdvisoryVisitor& visit);

/// An advisory's range in npm's notation, with its bounds as typed.
std::string npm_text_of(const Range& range);
std::string npm_text_of(const Bounds& interval);

}  // namespace semrange::tools

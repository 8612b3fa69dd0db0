#pragma once

// Puts the library's verdicts into words.

#include <variant>

#include "programs/semrange/advisory.hpp"
#include "programs/semrange/program.hpp"

namespace semrange::tools {

/// A version or a declared range, and the text that starts its line.
using Asked = std::pair<std::string, std::variant<Version, Range>>;

/// The answer of `semrange affected`.
struct Verdicts {
  std::vector<std::string> lines;  ///< One for each question.
  /// `yes` if any is affected, or else `trouble` if any is unknown, or else `no`.
  Status status = no;
  Remarks remarks;
  bool has_unknown = false;  ///< If so, the lines give the first of the doubts.
};

/// Throws `Failure` as `read_advisories` does.
Verdicts verdicts_on(const std::vector<Asked>& questions, std::string_view text,
                     const OsvChoice& choice);

/// Whether the upper bound ends right before the fix. For the fix 1.2.0, `<1.2.0-0` does too.
bool ends_at_fix(const Comparator& upper, const Version& fix);

}  // namespace semrange::tools

#pragma once

#include <string>
#include <vector>

#include "programs/semrange/advisory_input.hpp"
#include "programs/semrange/program.hpp"

namespace semrange::tools {

/// The answer of `semrange affected`.
struct Verdicts {
  std::vector<std::string> lines;  ///< One for each version.
  /// `yes` if any version is affected, or else `trouble` if any is unknown, or else `no`.
  Status status = no;
  Remarks remarks;
  bool has_unknown = false;  ///< If so, the lines give the first of the doubts.
};

/// Throws `Failure` for a bad line.
Verdicts verdicts_on(const std::vector<Version>& versions, const AdvisoryList& advisories);

/// Whether the upper bound ends right before the fix. For the fix 1.2.0, `<1.2.0-0` does too.
bool ends_at_fix(const Comparator& upper, const Version& fix);

}  // namespace semrange::tools

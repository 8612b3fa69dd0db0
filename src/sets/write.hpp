#pragma once

// From a set back to a range. Without `include_prerelease`, the set must have come from ranges
// without it.

#include <string>

#include "sets/version_set.hpp"

namespace semrange::detail {

/// The alternatives of the range, in order. Each of them is one interval.
IntervalList as_alternatives(const VersionSet& set, Options options);

/// The one text for this set, which npm reads back as exactly the set under these options.
std::string as_text(const VersionSet& set, Options options);

/// The range that this text reads as, without the text. It never fails, but saves its callers a
/// move.
Result<Range> as_range(const VersionSet& set, Options options, CutMaker& cuts);

/// The comparator that passes what comes before the cut: `<=1.2.3` rather than `<1.2.4-0`.
Comparator up_to(Cut end);

}  // namespace semrange::detail

#pragma once

// From a set back to a range. The set must be one that a range with these options can have, as is
// any that came from such ranges: for another set, the alternatives may be all but endless.

#include <string>

#include "sets/interval_set.hpp"

namespace semrange::detail {

/// The alternatives of the range, in order. Each of them is one interval.
IntervalList as_alternatives(const IntervalSet& set, Options options);

/// The one text for this set, which npm reads back as exactly the set under these options.
std::string as_text(const IntervalSet& set, Options options);

/// The range that this text reads as, without the text. It never fails, but saves its callers a
/// move.
Result<Range> as_range(const IntervalSet& set, Options options, CutMaker& cuts);

/// The comparator that passes what comes before the cut: `<=1.2.3` rather than `<1.2.4-0`.
Comparator up_to(Cut end);

}  // namespace semrange::detail

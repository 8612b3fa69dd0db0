#pragma once

// A set as the alternatives of a range, each of them one interval.

#include "sets/version_set.hpp"

namespace semrange::detail {

/// In order. Without `include_prerelease`, the set must have come from ranges without it.
IntervalList as_alternatives(const VersionSet& set, Options options, CutMaker& cuts);

/// Whether the cut lies just after a release that reads well: 1.2.4-0 does, after 1.2.3.
bool follows_patch(Cut cut);

/// The comparator that passes what comes before the cut: `<=1.2.3` rather than `<1.2.4-0`.
Comparator up_to(Cut end);

/// The comparator that passes what comes after the cut: `>1.2.3` rather than `>=1.2.4-0`.
Comparator onward_from(Cut first);

/// The least version that a range with these options and no lower bound holds.
constexpr Cut least_for(Options options) {
  return options.include_prerelease ? before_all : least_release;
}

}  // namespace semrange::detail

#pragma once

#include <string>

#include "sets/version_set.hpp"

namespace semrange::detail {

/// The one text for this set, which npm reads back as exactly the set under these options.
/// Without `include_prerelease`, the set must have come from ranges without it.
std::string print(const VersionSet& set, Options options, CutMaker& cuts);

/// Makes a default range the one that this text reads as, without the text. A test holds the two
/// equal.
void write_range(const VersionSet& set, Options options, CutMaker& cuts, Range& range);

}  // namespace semrange::detail

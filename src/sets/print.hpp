#pragma once

#include <string>

#include "sets/version_set.hpp"

namespace semrange::detail {

/// The one text for this set, which npm reads back as exactly the set under these options.
/// Without `include_prerelease`, the set must have come from ranges without it.
std::string print(const VersionSet& set, Options options);

/// The comparator that passes what comes before the cut: `<=1.2.3` rather than `<1.2.4-0`.
Comparator up_to(const Version& end);

}  // namespace semrange::detail

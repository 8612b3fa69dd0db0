#pragma once

// Proofs of the answers of `intersects`, `subset`, `minVersion`, `gtr` and `ltr`, which anyone can
// check with `satisfies` alone.

#include <optional>
#include <string>
#include <vector>

#include "conformance/suite/call.hpp"

namespace semrange::tools {

/// Every version at which a range of the call can start or stop matching, in ascending order. If
/// none of them is a witness, no version is.
std::vector<std::string> boundaries_of(const Call& call);

/// The lowest version that is in both ranges (`intersects`), only in the first range (`subset`), in
/// the range (`minVersion`), or in the range and not below (`gtr`) or not above (`ltr`) the
/// version.
std::optional<std::string> witness_of(const Call& call);

}  // namespace semrange::tools

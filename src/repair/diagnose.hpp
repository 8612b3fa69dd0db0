#pragma once

#include <string_view>

#include "semrange/options.hpp"
#include "semrange/result.hpp"
#include "syntax/plan.hpp"

namespace semrange::repair {

/// Names the common mistake behind the fault, if mending that mistake gives a valid range.
/// Otherwise it describes the fault itself.
Error diagnose(syntax::Fault fault, std::string_view text, Options options);

}  // namespace semrange::repair

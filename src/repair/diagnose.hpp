#pragma once

#include <string_view>

#include "semrange/options.hpp"
#include "semrange/result.hpp"
#include "syntax/plan.hpp"

namespace semrange::repair {

/// The slip behind the fault, if mending it gives a range; or else the fault itself.
Error diagnose(syntax::Fault fault, std::string_view text, Options options);

}  // namespace semrange::repair

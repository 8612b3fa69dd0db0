#pragma once

#include <string_view>

#include "semrange/result.hpp"
#include "syntax/plan.hpp"

namespace semrange::syntax {

/// The fault in words.
Error describe(Fault fault, std::string_view text);

}  // namespace semrange::syntax

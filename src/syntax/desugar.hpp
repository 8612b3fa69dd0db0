#pragma once

#include <string_view>

#include "semrange/options.hpp"
#include "syntax/plan.hpp"

namespace semrange::syntax {

/// Runs ANTLR and the visitor on the text.
Plan desugar(std::string_view text, Options options);

}  // namespace semrange::syntax

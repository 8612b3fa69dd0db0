#pragma once

#include <optional>
#include <string_view>

#include "semrange/comparator.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

/// Puts the literals of `text` into a planned comparator. It fails only on a limit.
std::optional<syntax::Fault> fill(const syntax::PlannedComparator& planned, std::string_view text,
                                  Comparator& filled);

}  // namespace semrange::detail

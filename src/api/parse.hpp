#pragma once

#include <string_view>

#include "semrange/range.hpp"

namespace semrange::detail {

/// As `Range::parse`, but ANTLR gets the whole text as it is. For tests and benchmarks.
Result<Range> parse_uncached(std::string_view text, Options options = {});

}  // namespace semrange::detail

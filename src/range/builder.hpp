#pragma once

// The plain way from plans to a range, which serves every text.

#include <optional>
#include <string_view>

#include "semrange/range.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

/// Puts the literals of `text` into a planned comparator. It fails only on a limit.
Result<Comparator> filled(const syntax::PlannedComparator& planned, std::string_view text);

/// A range, or else why there is none.
struct Built {
  std::optional<Range> range;
  syntax::Fault fault{};
};

/// Takes the alternatives one by one, which lets long ranges share their shapes.
Built build_range(std::string_view text, Options options);

/// Gives ANTLR the whole text as it is. The tests hold every other way to this one.
Built build_uncached(std::string_view text, Options options);

}  // namespace semrange::detail

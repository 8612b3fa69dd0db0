#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "semrange/range.hpp"
#include "shape/per_thread.hpp"
#include "shape/shape_cache.hpp"
#include "syntax/desugar.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

/// Calls `use(plan, part, offset)` for each part of the text between bars. Taking the parts one by
/// one lets long ranges share their shapes. `use` must not parse, as that may discard the plan.
template <class Use>
void for_each_plan(std::string_view text, Options options, Use use) {
  constexpr std::string_view bars = "||";
  ShapeCache* cache = PerThread<ShapeCache>::get();
  for (std::size_t offset = 0; offset <= text.size();) {
    const std::string_view part = text.substr(offset, text.find(bars, offset) - offset);
    if (cache != nullptr && part.size() <= ShapeCache::max_shape_length) {
      use(cache->plan(part, options), part, offset);
    } else {
      use(syntax::desugar(part, options), part, offset);
    }
    offset += part.size() + bars.size();
  }
}

/// Reads into a default range. It has no limit on length, and puts no fault into words.
std::optional<syntax::Fault> read_range(std::string_view text, Options options, Range& range);

/// As `read_range`, but ANTLR gets the whole text as it is.
std::optional<syntax::Fault> read_uncached(std::string_view text, Options options, Range& range);

/// As `read_range`, within the limit on length. False if the text is not a range.
bool read_if_valid(std::string_view text, Options options, Range& range);

}  // namespace semrange::detail

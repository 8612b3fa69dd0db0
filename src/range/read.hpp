#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "range/packed.hpp"
#include "shape/recall.hpp"
#include "syntax/desugar.hpp"

namespace semrange::detail {

/// Calls `use(part, offset)` for each part of the text between bars.
template <class Use>
void for_each_part(std::string_view text, Use use) {
  for (std::size_t offset = 0; offset <= text.size();) {
    const std::string_view part = part_at(text, offset);
    use(part, offset);
    offset += part.size() + 2;
  }
}

/// Calls `use(plan, part, offset)` for each of them. Taking the parts one by one lets long ranges
/// share their shapes. `use` must not parse, as that may discard the plan.
template <class Use>
void for_each_plan(std::string_view text, Options options, Use use) {
  for_each_part(text, [&](std::string_view part, std::size_t offset) {
    const KnownShape* known = recall(Words(part), options);
    if (known == nullptr) {
      known = learn(part, options);
    }
    if (known != nullptr) {
      use(known->plan, part, offset);
    } else {
      use(syntax::desugar(part, options), part, offset);
    }
  });
}

/// Reads into a default range. It has no limit on length, and puts no fault into words.
std::optional<syntax::Fault> read_range(std::string_view text, Options options, Range& range);

/// As `read_range`, but ANTLR gets the whole text as it is.
std::optional<syntax::Fault> read_uncached(std::string_view text, Options options, Range& range);

/// As `read_range`, within the limit on length. False if the text is not a range.
bool read_if_valid(std::string_view text, Options options, Range& range);

}  // namespace semrange::detail

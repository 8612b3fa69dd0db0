#pragma once

// What a manifest may have in the place of a range.

#include <cstddef>
#include <optional>
#include <string_view>

#include "semrange/result.hpp"

namespace semrange::repair {

/// The length of `workspace:`, `npm:name@` or the like, if a range is to follow; otherwise 0.
std::size_t prefix_length(std::string_view text);

/// An error for a tag, an alias, a path or a URL. The suggestion is the range inside it, if any.
std::optional<Error> as_other_specifier(std::string_view text);

}  // namespace semrange::repair

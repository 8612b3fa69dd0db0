#pragma once

// Guesses at what was meant by a text that the grammar has refused. They edit text and decide
// nothing: a suggestion counts only once the grammar has accepted it.

#include <optional>
#include <string_view>

#include "semrange/result.hpp"

namespace semrange::repair {

/// An error for a tag, an alias, a path or a URL. The suggestion is the range inside it, if any.
std::optional<Error> as_other_specifier(std::string_view text);

/// An error for the first common slip in the text. The suggestion has all such slips mended.
std::optional<Error> as_slip(std::string_view text);

}  // namespace semrange::repair

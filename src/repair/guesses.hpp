#pragma once

// Guesses at what was meant by a text that the grammar has refused. They edit text and decide
// nothing: a suggestion counts only once the grammar has accepted it, and some version fits.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/result.hpp"

namespace semrange::repair {

/// An error for a tag, an alias, a path or a URL. The suggestion is the range inside it, if any.
std::optional<Error> as_other_specifier(std::string_view text);

struct Guess {
  Error error;                        ///< For the first common slip in the text.
  std::vector<std::string> readings;  ///< With all such slips mended: one, or two if it is unclear.
};

std::optional<Guess> as_slip(std::string_view text);

}  // namespace semrange::repair

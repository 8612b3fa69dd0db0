#pragma once

// Guesses at what was meant by a text that the grammar has refused. They edit text and decide
// nothing: a suggestion counts only once the grammar has accepted it, and some version fits.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/result.hpp"

namespace semrange::repair {

struct Guess {
  Error error;                        ///< For the first common slip in the text.
  std::vector<std::string> readings;  ///< With all such slips mended: one, or two if it is unclear.
};

std::optional<Guess> as_slip(std::string_view text);

}  // namespace semrange::repair

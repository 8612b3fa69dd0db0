#pragma once

#include <string>
#include <string_view>

#include "semrange/explain.hpp"

namespace semrange::tools {

/// Says on standard error which words loose mode drops from a valid range, since that widens it.
void warn_of_dropped_words(std::string_view program, std::string_view range, Options options);
void warn_of_dropped_words(std::string_view program, std::string_view range,
                           const Explanation& explanation);

/// The version in `text`, or else a `Failure`. Its message points out a text that is a range, and
/// one that has changed places with the operand `range`, if there is such an operand. If the
/// command takes a range after a flag, the message names `range_flag` rather than other commands.
Version version_beside(std::string_view range, std::string_view text, Options options,
                       const std::string& range_flag = "");

/// The range, with that warning; or else a `Failure` that reports on the text as `what`.
Range range_or_fail(std::string_view program, std::string_view text, Options options,
                    std::string_view what = "range");

}  // namespace semrange::tools

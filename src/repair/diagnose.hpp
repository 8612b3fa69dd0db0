#pragma once

#include <string_view>

#include "semrange/range.hpp"
#include "syntax/plan.hpp"

namespace semrange::repair {

/// Names the common mistake behind the fault, if mending that mistake gives a valid range.
/// Otherwise it describes the fault itself.
Error diagnose(syntax::Fault fault, std::string_view text, Options options);

/// The range, or an error that says what is wrong with the text. Unlike `Range::parse`, it throws
/// if ANTLR cannot run, so a caller that tries several readings never takes that for a bad text.
Result<Range> build_or_diagnose(std::string_view text, Options options);

}  // namespace semrange::repair

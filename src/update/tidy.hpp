#pragma once

#include <string>
#include <string_view>

#include "semrange/options.hpp"

namespace semrange::detail {

/// An edited alternative, without the pieces that the edit has made idle, and with equal ends as
/// one: `5.x - 5.x` gives `5.x`. It has the same pieces as `before`, or one more at its start.
std::string tidied(std::string edited, std::string_view before, Options options);

}  // namespace semrange::detail

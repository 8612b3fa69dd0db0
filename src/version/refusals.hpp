#pragma once

// Why a version is refused, alone or inside a range.

#include <cstddef>

#include "semrange/result.hpp"

namespace semrange::detail {

Error leading_zero(std::size_t offset);
Error number_too_large(std::size_t offset);
Error version_too_long(std::size_t offset);

}  // namespace semrange::detail

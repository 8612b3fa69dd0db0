#pragma once

// A commit's hash mixes digits and letters anew in every snapshot, and so would have a new shape
// each time. But any long identifier that is no padded number desugars alike.

#include <array>
#include <string_view>

#include "shape/shape.hpp"

namespace semrange::detail {

using ShapeText = std::array<char, max_shape_length>;

/// `^1.0.0-rc.3f9a0c1` gives `^1.0.0-rc.aaaaaaa`, in the buffer. The text must fit that.
std::string_view without_hashes(std::string_view text, ShapeText& buffer);

}  // namespace semrange::detail

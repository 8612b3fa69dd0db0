#pragma once

#include <optional>
#include <vector>

#include "semrange/explain.hpp"

namespace semrange::detail {

/// Each alternative as a range of its own, or nothing where loose mode dropped every word.
using EachAlone = std::vector<std::optional<Range>>;

/// The notes on whole alternatives and whole pieces, for a range whose alternatives are filled in.
std::vector<Explanation::Note> notes_on(const Explanation& explanation, const EachAlone& alone);

}  // namespace semrange::detail

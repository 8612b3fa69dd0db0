#pragma once

#include <optional>
#include <vector>

#include "semrange/explain.hpp"

namespace semrange::detail {

/// Each alternative on its own; none where loose mode dropped every word.
using EachAlone = std::vector<std::optional<Range>>;

/// The probable slips in a range whose alternatives are explained already.
std::vector<Explanation::Note> notes_on(const Explanation& explanation, const EachAlone& alone);

}  // namespace semrange::detail

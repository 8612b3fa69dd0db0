#pragma once

#include <optional>
#include <vector>

#include "semrange/explain.hpp"
#include "sets/version_set.hpp"

namespace semrange::detail {

/// The set of each alternative on its own; none where loose mode dropped every word.
using AlternativeSets = std::vector<std::optional<VersionSet>>;

/// The probable slips in a range whose alternatives are explained already.
std::vector<Explanation::Note> notes_on(const Explanation& explanation,
                                        const AlternativeSets& sets);

}  // namespace semrange::detail

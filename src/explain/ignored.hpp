#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "semrange/explain.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

/// Adds a note for each part of a piece that npm accepts and then ignores. `text` is the
/// alternative that holds the piece, and starts at `offset` in the whole range.
void note_ignored_parts(const syntax::Piece& piece, std::string_view text, std::size_t offset,
                        std::vector<Explanation::Note>& notes);

}  // namespace semrange::detail

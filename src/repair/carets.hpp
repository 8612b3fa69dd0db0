#pragma once

// A repair never cuts off versions that a typed caret or tilde includes: `<=^4.0.0` means `<5.0.0`.
// Such a bound is known only once the version's own slips are mended. Until then, a mark stands
// between the `<=` or `>` and the version, in the place of the `^` or `~`.

#include <string>
#include <string_view>

#include "semrange/range.hpp"

namespace semrange::repair {

/// Control characters, which no range has: the first for a caret, and the second for a tilde.
inline constexpr std::string_view caret_marks = "\x01\x02";

/// The mark for an operator that starts with `^` or `~`. It is empty for any other operator.
constexpr std::string_view mark_for(std::string_view sign) {
  return sign.starts_with('^')   ? caret_marks.substr(0, 1)
         : sign.starts_with('~') ? caret_marks.substr(1)
                                 : "";
}

/// Writes each marked comparison as one plain comparison. Before an invalid version the mark stays.
std::string with_bounds_for_marks(std::string_view text, Options options);

/// The same, but it also keeps the prereleases that `<=^4.0.0-rc.1` includes. `<5.0.0` does not
/// match them, so they may need an alternative of their own.
std::string without_caret_marks(std::string_view text, Options options);

}  // namespace semrange::repair

#pragma once

// The forms in which versions come on one line: git's list of references, and lists of words or of
// quoted texts. No form spans lines, so a list may be laid out in any way.

#include <functional>
#include <optional>
#include <string_view>

namespace semrange::tools {

/// For a line of `git ls-remote` or `git show-ref`: the name after the hash, such as
/// `refs/tags/v1`.
std::optional<std::string_view> git_reference_in(std::string_view line);

/// Calls `use` on each entry, if the line is a list. Its words must be quoted, or pass `is_entry`.
bool read_list(std::string_view line, const std::function<bool(std::string_view)>& is_entry,
               const std::function<void(std::string_view)>& use);

}  // namespace semrange::tools

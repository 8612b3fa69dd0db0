#pragma once

// A dependency on a git repository, such as `github:acme/widget#semver:^2.1.0`.

#include <optional>
#include <string_view>

namespace semrange::repair {

/// Whether the text names a git repository, with or without a `#` and a branch, a tag or a range.
bool is_git_address(std::string_view text);

/// The range by which a git address chooses a tag, as a view into the text. As a part of a URL, it
/// may have escapes such as `%5E`.
std::optional<std::string_view> range_in_git_address(std::string_view text);

}  // namespace semrange::repair

#pragma once

// The little of URLs that a dependency's specifier needs.

#include <cstddef>
#include <string>
#include <string_view>

namespace semrange::repair {

std::string lower_case(std::string_view text);

/// `git+ssh` for `Git+SSH://host`. It is empty if the text does not start with a name and a colon.
std::string scheme_of(std::string_view text);

/// `%5E1` gives `^1`. A `%` that starts no escape stays.
std::string unescaped(std::string_view text);

/// Where the byte at an offset of `unescaped(text)` stands in `text`.
std::size_t offset_before_unescaping(std::string_view text, std::size_t offset);

/// If the model has escapes, this escapes the spaces and signs of the range, except for those that
/// the model leaves bare.
std::string escaped_like(std::string_view model, std::string_view range);

}  // namespace semrange::repair

#pragma once

// What the pictures are made of.

#include <cstddef>
#include <string>
#include <string_view>

#include "semrange/explain.hpp"

namespace semrange::tools {

inline constexpr std::size_t most_alternatives_shown = 12;
inline constexpr std::size_t most_versions_shown = 12;

/// Typed text, made printable, cut to about `most` bytes, and escaped.
std::string shown(std::string_view text, std::size_t most = 80);
std::string code(std::string_view text);
std::string styled(const std::string& name, const std::string& style, std::string_view inner);
/// A line that says how many were left out, if any.
std::string left_out(std::size_t all, std::size_t shown, const std::string& noun);
/// A box that scrolls sideways, also by keyboard.
std::string scrolling(const std::string& style, const std::string& label, std::string_view inner);
std::string picture_page(std::string_view range, std::string_view body);

/// The diagrams of the rules that one piece went through, with its path lit.
std::string diagrams_of(std::string_view piece, Options options);

std::string number_line(const Explanation& explanation);

}  // namespace semrange::tools

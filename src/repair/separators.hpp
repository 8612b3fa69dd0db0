#pragma once

// A comma, one bar or a word between two bounds may mean "and" or "or". The menders put a mark in
// its place, and the sets of the readings decide.

#include <string>
#include <string_view>
#include <vector>

namespace semrange::repair {

// Control characters, which no range has. A word's own meaning wins if both readings are sound.
inline constexpr std::string_view unclear_mark = " \x1C ";
inline constexpr std::string_view and_mark = " \x1D ";
inline constexpr std::string_view or_mark = " \x1E ";
inline constexpr std::string_view any_mark = "\x1C\x1D\x1E";

/// The only reading in which every typed bound matters. If there is no such reading, or more than
/// one, it gives two readings that could be meant. The bounds must be valid, but may have `!=`.
std::vector<std::string> readings_of(std::string_view marked);

}  // namespace semrange::repair

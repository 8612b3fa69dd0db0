#pragma once

// Each function mends one slip throughout a text, and leaves a text without it as it is.
// What may mean "and" or "or" becomes one of the marks of separators.hpp.

#include <string>
#include <string_view>

namespace semrange::repair::mend {

// Between versions.
std::string quotes(std::string_view text);
std::string dashes(std::string_view text);
std::string maven(std::string_view text);
std::string commas(std::string_view text);
std::string conjunctions(std::string_view text);
std::string single_bars(std::string_view text);
std::string disjunctions(std::string_view text);
std::string reversed_operators(std::string_view text);
std::string foreign_operators(std::string_view text);
std::string missing_spaces(std::string_view text);
std::string exclusions(std::string_view text);

// Inside a version.
std::string capital_v(std::string_view text);
std::string four_numbers(std::string_view text);
std::string leading_zeros(std::string_view text);
std::string missing_hyphen(std::string_view text);
std::string number_after_x(std::string_view text);

}  // namespace semrange::repair::mend

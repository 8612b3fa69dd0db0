#pragma once

// Each function mends one kind of mistake throughout a text, and returns any other text unchanged.
// A separator that may mean "and" or "or" becomes one of the marks of separators.hpp, and a
// caret or a tilde that is to decide a bound becomes one of the marks of carets.hpp.

#include <string>
#include <string_view>

namespace semrange::repair::mend {

// The brackets of other package managers, in mend_brackets.cpp.
std::string conan_with_options(std::string_view text);
std::string conan(std::string_view text);
std::string maven(std::string_view text);

// Between versions, in mend_punctuation.cpp.
std::string quotes(std::string_view text);
std::string dashes(std::string_view text);
std::string commas(std::string_view text);
std::string conjunctions(std::string_view text);
std::string single_bars(std::string_view text);
std::string disjunctions(std::string_view text);
std::string reversed_operators(std::string_view text);
std::string foreign_operators(std::string_view text);
std::string missing_spaces(std::string_view text);
std::string exclusions(std::string_view text);

// Operators that are too many, in mend_operators.cpp. The two functions of each pair differ only
// where two things could be meant, as in `^~1.2` and `^2.3.0 - 2.5.0`.
std::string two_operators_keeping_first(std::string_view text);
std::string two_operators_keeping_last(std::string_view text);
std::string operators_in_hyphen_range(std::string_view text);
std::string hyphen_range_inside_caret(std::string_view text);
std::string spaces_in_hyphen_range(std::string_view text);

// Inside a version, in mend_versions.cpp.
std::string inner_spaces(std::string_view text);
std::string capital_v(std::string_view text);
std::string missing_dot(std::string_view text);
std::string four_numbers(std::string_view text);
std::string leading_zeros(std::string_view text);
std::string missing_hyphen(std::string_view text);
std::string number_after_x(std::string_view text);

}  // namespace semrange::repair::mend

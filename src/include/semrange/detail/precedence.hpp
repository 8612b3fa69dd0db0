#pragma once

#include <compare>
#include <cstddef>
#include <string_view>
#include <type_traits>

#include "semrange/detail/characters.hpp"

namespace semrange::detail {

constexpr std::size_t first_dot_or_end(std::string_view text) {
  // `find` is quicker on a hash, but under UBSan GCC cannot use it in a constant.
  return std::is_constant_evaluated() ? skip_while(text, 0, [](char c) { return c != '.'; })
                                      : text.substr(0, text.find('.')).size();
}

/// Removes the first of some dotted identifiers, and returns it.
constexpr std::string_view take_identifier(std::string_view& identifiers) {
  const std::size_t end = first_dot_or_end(identifiers);
  const std::string_view first = identifiers.substr(0, end);
  identifiers.remove_prefix(end < identifiers.size() ? end + 1 : end);
  return first;
}

constexpr std::string_view without_padding(std::string_view digits) {
  while (digits.size() > 1 && digits[0] == '0') {
    digits.remove_prefix(1);
  }
  return digits;
}

/// Numbers come before words. They are compared as text, so that their size has no limit.
constexpr std::strong_ordering compare_identifier(std::string_view a, std::string_view b) {
  const bool numeric = is_numeric(a);
  if (numeric != is_numeric(b)) {
    return numeric ? std::strong_ordering::less : std::strong_ordering::greater;
  }
  if (numeric) {
    a = without_padding(a);
    b = without_padding(b);
    if (a.size() != b.size()) {
      return a.size() <=> b.size();
    }
  }
  return a <=> b;
}

/// Compares dotted identifiers one by one. A list comes before any longer list that it starts.
constexpr std::strong_ordering compare_identifiers(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty()) {
    const auto order = compare_identifier(take_identifier(a), take_identifier(b));
    if (std::is_neq(order)) {
      return order;
    }
  }
  return a.size() <=> b.size();
}

}  // namespace semrange::detail

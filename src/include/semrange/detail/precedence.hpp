#pragma once

#include <compare>
#include <cstddef>
#include <string_view>

#include "semrange/detail/characters.hpp"

namespace semrange::detail {

/// Removes the first of some dotted identifiers, and returns it.
constexpr std::string_view take_identifier(std::string_view& identifiers) {
  const std::size_t end = skip_while(identifiers, 0, [](char c) { return c != '.'; });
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
/// The first byte that differs decides `rc.b7` and `rc.c`; of `rc.4.a` and `rc.12`, the numbers do.
constexpr std::strong_ordering compare_identifiers(std::string_view a, std::string_view b) {
  std::size_t start = 0;
  std::size_t at = 0;
  for (; at < a.size() && at < b.size() && a[at] == b[at]; ++at) {
    start = a[at] == '.' ? at + 1 : start;
  }
  const auto is_word = [&](std::string_view text) {
    const std::size_t end = skip_while(text, start, is_digit);
    return end < text.size() && text[end] != '.';
  };
  // The end of the text comes before a dot, and a dot before every character.
  const auto byte = [&](std::string_view text) {
    return at == text.size() ? 0 : text[at] == '.' ? 1 : text[at];
  };
  if ((byte(a) <= 1 && byte(b) <= 1) || (is_word(a) && is_word(b))) {
    return byte(a) <=> byte(b);
  }
  a.remove_prefix(start);
  b.remove_prefix(start);
  while (!a.empty() && !b.empty()) {
    const auto order = compare_identifier(take_identifier(a), take_identifier(b));
    if (std::is_neq(order)) {
      return order;
    }
  }
  return a.size() <=> b.size();
}

}  // namespace semrange::detail

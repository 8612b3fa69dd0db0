#pragma once

#include <cstddef>
#include <string_view>

#include "semrange/detail/require_cxx20.hpp"

namespace semrange::detail {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_identifier_character(char c) { return is_digit(c) || is_letter(c) || c == '-'; }
constexpr bool is_version_character(char c) {
  return is_identifier_character(c) || c == '.' || c == '+' || c == '*';
}

/// Where the run of characters that pass `test`, starting at `at`, ends.
template <class Test>
constexpr std::size_t skip_while(std::string_view text, std::size_t at, Test test) {
  while (at < text.size() && test(text[at])) {
    ++at;
  }
  return at;
}

constexpr bool is_numeric(std::string_view text) {
  return !text.empty() && skip_while(text, 0, is_digit) == text.size();
}

constexpr bool is_padded_number(std::string_view text) {
  return text.size() > 1 && text[0] == '0' && is_numeric(text);
}

/// The length in UTF-8 of the JavaScript white space character at `at`, or 0 if there is none.
constexpr std::size_t space_length(std::string_view text, std::size_t at) {
  if (at >= text.size()) {
    return 0;
  }
  if (static_cast<unsigned char>(text[at]) < 0x80) {
    return text[at] == ' ' || (text[at] >= '\t' && text[at] <= '\r') ? 1 : 0;
  }
  const std::string_view three = text.substr(at, 3);
  if (three.starts_with("\xC2\xA0")) {
    return 2;
  }
  const bool typographic = three.size() == 3 && three >= "\xE2\x80\x80" && three <= "\xE2\x80\x8A";
  const bool other = three == "\xE1\x9A\x80" || three == "\xE2\x80\xA8" ||
                     three == "\xE2\x80\xA9" || three == "\xE2\x80\xAF" ||
                     three == "\xE2\x81\x9F" || three == "\xE3\x80\x80" || three == "\xEF\xBB\xBF";
  return typographic || other ? 3 : 0;
}

constexpr std::size_t skip_space(std::string_view text, std::size_t at) {
  while (const std::size_t length = space_length(text, at)) {
    at += length;
  }
  return at;
}

}  // namespace semrange::detail

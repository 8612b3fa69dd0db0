#include "repair/url.hpp"

#include <charconv>
#include <optional>

#include "semrange/detail/characters.hpp"

namespace semrange::repair {
namespace {

constexpr std::size_t escape_length = 3;

std::optional<char> escape_at(std::string_view text, std::size_t at) {
  if (at + escape_length > text.size() || text[at] != '%') {
    return std::nullopt;
  }
  unsigned char byte = 0;
  const char* end = text.data() + at + escape_length;
  if (std::from_chars(&text[at + 1], end, byte, 16).ptr != end) {
    return std::nullopt;
  }
  return static_cast<char>(byte);
}

}  // namespace

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return lower;
}

std::string scheme_of(std::string_view text) {
  const std::size_t end = detail::skip_while(text, 0, [](char c) {
    return detail::is_identifier_character(c) || c == '.' || c == '_' || c == '+';
  });
  const bool has_scheme = text.substr(end).starts_with(':') && detail::is_letter(text[0]);
  return has_scheme ? lower_case(text.substr(0, end)) : "";
}

std::string unescaped(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const std::optional<char> escaped = escape_at(text, at);
    plain += escaped.value_or(text[at]);
    at += escaped ? escape_length : 1;
  }
  return plain;
}

std::size_t offset_before_unescaping(std::string_view text, std::size_t offset) {
  std::size_t at = 0;
  for (; offset > 0; --offset) {
    at += escape_at(text, at) ? escape_length : 1;
  }
  return at;
}

std::string escaped_like(std::string_view model, std::string_view range) {
  if (model.find('%') == std::string_view::npos) {
    return std::string(range);
  }
  constexpr std::string_view hex_digits = "0123456789ABCDEF";
  std::string escaped;
  for (const char c : range) {
    const bool is_safe = (detail::is_version_character(c) && c != '+') || c == '~';
    if (is_safe || (c != '%' && model.find(c) != std::string_view::npos)) {
      escaped += c;
    } else {
      const auto byte = static_cast<unsigned char>(c);
      escaped += {'%', hex_digits[byte / 16U], hex_digits[byte % 16U]};
    }
  }
  return escaped;
}

}  // namespace semrange::repair

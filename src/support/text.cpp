#include "support/text.hpp"

#include <algorithm>

#include "semrange/detail/characters.hpp"

namespace semrange {
namespace {

unsigned byte(char c) { return static_cast<unsigned char>(c); }

/// Controls, and the characters that have no width or that reorder a line.
bool is_hidden(unsigned code) {
  return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x200B && code <= 0x200F) ||
         (code >= 0x2028 && code <= 0x202E) || (code >= 0x2060 && code <= 0x2069) || code == 0xFEFF;
}

std::string escape(unsigned code, bool is_byte) {
  switch (code) {
    case '\t': return "\\t";
    case '\n': return "\\n";
    case '\r': return "\\r";
    default: break;
  }
  std::string text = is_byte ? "\\x" : "\\u";
  for (int shift = is_byte ? 4 : 12; shift >= 0; shift -= 4) {
    text += "0123456789ABCDEF"[code >> shift & 0xFU];
  }
  return text;
}

}  // namespace

namespace detail {

unsigned code_point(std::string_view character) {
  const unsigned lead_bits = character.size() == 1 ? 0x7FU : 0x7FU >> character.size();
  unsigned code = byte(character[0]) & lead_bits;
  for (const char c : character.substr(1)) {
    code = code << 6U | (byte(c) & 0x3FU);
  }
  return code;
}

std::size_t character_length(std::string_view text, std::size_t at) {
  const unsigned lead = byte(text[at]);
  if (lead < 0x80) {
    return 1;
  }
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  const std::string_view character = text.substr(at, length);
  const auto continues = [](char c) { return (byte(c) & 0xC0U) == 0x80; };
  if (lead < 0xC2 || lead > 0xF4 || character.size() < length ||
      !std::all_of(character.begin() + 1, character.end(), continues)) {
    return 0;
  }
  const unsigned code = code_point(character);
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return overlong || surrogate || code > 0x10FFFF ? 0 : length;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separator) {
  std::vector<std::string_view> parts;
  parts.reserve(4);
  for (std::size_t at = 0; at <= text.size(); at += parts.back().size() + separator.size()) {
    parts.push_back(text.substr(at, text.find(separator, at) - at));
  }
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) {
      text += separator;
    }
    text += part;
  }
  return text;
}

}  // namespace detail

std::string printable(std::string_view text) {
  std::string shown;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = detail::character_length(text, at);
    if (length == 0) {
      shown += escape(byte(text[at++]), true);
      continue;
    }
    const std::string_view character = text.substr(at, length);
    const unsigned code = detail::code_point(character);
    shown += is_hidden(code) ? escape(code, length == 1) : std::string(character);
    at += length;
  }
  return shown;
}

std::string quote(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::size_t end = 0;
  while (end < std::min(text.size(), longest)) {
    end += std::max<std::size_t>(detail::character_length(text, end), 1);
  }
  return '\'' + printable(text.substr(0, end)) + (end < text.size() ? "...'" : "'");
}

std::string_view trim(std::string_view text) {
  const std::size_t begin = detail::skip_space(text, 0);
  std::size_t end = begin;
  for (std::size_t at = begin; at < text.size(); at = detail::skip_space(text, end)) {
    end = at + 1;
  }
  return text.substr(begin, end - begin);
}

}  // namespace semrange

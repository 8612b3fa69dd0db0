#include "shape/shape.hpp"

#include "semrange/detail/characters.hpp"

namespace semrange::detail {

void blank(std::string_view text, std::span<char> shape) {
  // Once a number is not zero, or a word is neither x nor v, the rest of it decides nothing.
  bool in_number = false;
  bool in_word = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool digit = detail::is_digit(c);
    const bool keyword = c == 'x' || c == 'X' || c == 'v';
    in_word = in_word ? digit || detail::is_letter(c) : detail::is_letter(c) && !keyword;
    in_number = digit && (in_number || c != '0');
    shape[at] = in_word ? 'a' : in_number ? '1' : c;
  }
}

}  // namespace semrange::detail

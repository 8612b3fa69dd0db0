#include "support/messages.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include "semrange/limits.hpp"
#include "support/text.hpp"

namespace semrange {
namespace detail {

Error make_error(ErrorKind kind, std::size_t offset, std::string message) {
  return {.kind = kind, .offset = offset, .message = std::move(message), .suggestion = {}};
}

void throw_invalid_argument(const Error& error) { throw std::invalid_argument(error.message); }

Error expected(std::string_view wanted, std::string_view text, std::size_t offset) {
  std::string found = "the end";
  if (offset < text.size()) {
    found = quote(text.substr(offset, std::max<std::size_t>(character_length(text, offset), 1)));
  }
  return malformed(offset, "expected " + std::string(wanted) + ", found " + found);
}

Error text_too_long(std::string_view what) {
  return make_error(ErrorKind::too_long, max_text_length,
                    std::string(what) + " may be at most " + std::to_string(max_text_length) +
                        " bytes (64 KiB) long");
}

}  // namespace detail

std::ostream& operator<<(std::ostream& out, const Error& error) {
  out << error.message;
  if (!error.suggestion.empty()) {
    out << "; did you mean '" << printable(error.suggestion) << "'?";
  }
  return out;
}

}  // namespace semrange

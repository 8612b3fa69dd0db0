#pragma once

// The errors that more than one reader gives.

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "semrange/result.hpp"

namespace semrange::detail {

Error make_error(ErrorKind kind, std::size_t offset, std::string message);

inline Error malformed(std::size_t offset, std::string message) {
  return make_error(ErrorKind::syntax, offset, std::move(message));
}

/// "expected WANTED, found ...", naming the character at `offset`.
Error expected(std::string_view wanted, std::string_view text, std::size_t offset);

Error text_too_long(std::string_view what);

}  // namespace semrange::detail

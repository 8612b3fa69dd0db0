#include "c/boundary.hpp"

#include <algorithm>

#include "support/messages.hpp"

namespace semrange::c {
namespace {

/// By name and with no default, so that a new kind is a warning here, and never another's number.
int code_of(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::syntax: return SEMRANGE_ERROR_SYNTAX;
    case ErrorKind::not_a_range: return SEMRANGE_ERROR_NOT_A_RANGE;
    case ErrorKind::too_long: return SEMRANGE_ERROR_TOO_LONG;
    case ErrorKind::too_large: return SEMRANGE_ERROR_TOO_LARGE;
    case ErrorKind::invalid_argument: break;
    case ErrorKind::system: return SEMRANGE_ERROR_SYSTEM;
  }
  return SEMRANGE_ERROR_INVALID_ARGUMENT;
}

struct OwnedError : semrange_error {
  explicit OwnedError(Error given) : semrange_error{}, error(std::move(given)) {
    kind = code_of(error.kind);
    offset = error.offset;
    message = error.message.c_str();
    suggestion = error.suggestion.c_str();
  }

  Error error;
};

/// It needs no memory, and is never freed.
constinit semrange_error exhausted{SEMRANGE_ERROR_SYSTEM, 0, "memory, or another resource, ran out",
                                   ""};

}  // namespace

void refuse(const char* message) {
  throw detail::make_error(ErrorKind::invalid_argument, 0, message);
}

std::string_view text_of(const char* text, std::size_t length) {
  if (text == nullptr && length > 0) {
    refuse("a text is null, but its length is not 0");
  }
  return {text == nullptr ? "" : text, length};
}

Options options_of(unsigned bits) {
  constexpr unsigned known = SEMRANGE_LOOSE | SEMRANGE_INCLUDE_PRERELEASE | SEMRANGE_EDITION_5;
  if ((bits & ~known) != 0) {
    refuse("the options have an unknown bit");
  }
  return {.loose = (bits & SEMRANGE_LOOSE) != 0,
          .include_prerelease = (bits & SEMRANGE_INCLUDE_PRERELEASE) != 0,
          .edition = (bits & SEMRANGE_EDITION_5) != 0 ? Edition::v5 : Edition::v7};
}

char* new_text(std::string_view text, std::size_t* length) {
  char* copy = new char[text.size() + 1];
  *std::copy(text.begin(), text.end(), copy) = '\0';
  if (length != nullptr) {
    *length = text.size();
  }
  return copy;
}

semrange_error* current_error() noexcept {
  try {
    try {
      throw;
    } catch (Error& error) {
      return new OwnedError(std::move(error));
    }
  } catch (...) {
    return &exhausted;
  }
}

}  // namespace semrange::c

void semrange_error_free(semrange_error* error) {
  if (error != &semrange::c::exhausted) {
    delete static_cast<semrange::c::OwnedError*>(error);
  }
}

void semrange_text_free(char* text) { delete[] text; }

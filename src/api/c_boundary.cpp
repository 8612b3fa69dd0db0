#include "api/c_boundary.hpp"

#include <algorithm>

#include "support/messages.hpp"

namespace semrange::c {
namespace {

struct OwnedError : semrange_error {
  explicit OwnedError(Error given) : semrange_error{}, error(std::move(given)) {
    kind = SEMRANGE_ERROR_SYNTAX + static_cast<int>(error.kind);
    offset = error.offset;
    message = error.message.c_str();
    suggestion = error.suggestion.c_str();
  }

  Error error;
};

static_assert(SEMRANGE_ERROR_SYNTAX + static_cast<int>(ErrorKind::invalid_argument) ==
              SEMRANGE_ERROR_INVALID_ARGUMENT);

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

char* new_text(const std::string& text, std::size_t* length) {
  char* copy = new char[text.size() + 1];
  std::copy_n(text.c_str(), text.size() + 1, copy);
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

void semrange_version_free(semrange_version* version) { delete version; }

void semrange_range_free(semrange_range* range) { delete range; }

void semrange_error_free(semrange_error* error) {
  if (error != &semrange::c::exhausted) {
    delete static_cast<semrange::c::OwnedError*>(error);
  }
}

void semrange_text_free(char* text) { delete[] text; }

#pragma once

// How values, errors and exceptions cross between C and the library.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "semrange/range.hpp"
#include "semrange/semrange.h"

struct semrange_version {  // NOLINT(readability-identifier-naming): C's name.
  semrange::Version value;
};
struct semrange_range {  // NOLINT(readability-identifier-naming): C's name.
  semrange::Range value;
};

namespace semrange::c {

// Each of these throws an `Error` for a bad argument, which `guarded` hands to the caller.

[[noreturn]] void refuse(const char* message);
std::string_view text_of(const char* text, std::size_t length);
Options options_of(unsigned bits);

template <class Handle>
const auto& value_of(const Handle* handle) {
  if (handle == nullptr) {
    refuse("a handle is null");
  }
  return handle->value;
}

template <class T>
std::span<const T> list_of(const T* items, std::size_t count) {
  if (items == nullptr && count > 0) {
    refuse("a list is null, but its length is not 0");
  }
  return {items, count};
}

template <class T>
T checked(Result<T> result) {
  if (!result.has_value()) {
    throw std::move(result).error();
  }
  return std::move(result).value();
}

char* new_text(std::string_view text, std::size_t* length);

/// The exception that is being handled, as an error for C.
semrange_error* current_error() noexcept;

/// What `work` returns, or else `failed` and an error.
template <class Work, class T = decltype(std::declval<Work>()())>
T guarded(semrange_error** error, Work work, T failed = {}) noexcept {
  if (error != nullptr) {
    *error = nullptr;
  }
  try {
    return work();
  } catch (...) {
    if (error != nullptr) {
      *error = current_error();
    }
    return failed;
  }
}

}  // namespace semrange::c

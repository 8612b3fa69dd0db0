#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <stdexcept>
#include <string>
#include <utility>
#include <variant>

#include "semrange/detail/export.h"
#include "semrange/detail/require_cxx20.hpp"

namespace semrange {
namespace detail {

/// The library's door to the private parts of its own types.
struct Access;

}  // namespace detail

/// The sort of thing that went wrong.
enum class ErrorKind : std::uint8_t {
  syntax,            ///< The text is not a version or a range.
  not_a_range,       ///< The text is another kind of specifier: a tag, an alias, a path or a URL.
  too_long,          ///< A text is past its length limit.
  too_large,         ///< A number is, or would become, greater than `max_number`.
  invalid_argument,  ///< The arguments are well formed, but the operation has no answer for them.
  system,            ///< Memory ran out. Only the C interface gives this; C++ throws instead.
};

/// Why input was refused.
struct Error {
  ErrorKind kind = ErrorKind::syntax;  ///< The sort of error, for a program to act on.
  std::size_t offset = 0;              ///< Where, in bytes from the start of the refused text.
  std::string message;                 ///< For people: one line, free of control characters.
  std::string suggestion;              ///< A valid range that was probably meant, or empty.

  /// Whether every field is equal.
  friend bool operator==(const Error&, const Error&) = default;
};

/// Writes the message and the suggestion.
SEMRANGE_API std::ostream& operator<<(std::ostream& out, const Error& error);

namespace detail {

/// Out of line, so that the headers need no exceptions. Where nothing catches it, the program ends
/// with its message.
[[noreturn]] SEMRANGE_API void throw_invalid_argument(const Error& error);

}  // namespace detail

/// A value, or the `Error` that prevented it.
template <class T>
class [[nodiscard]] Result {
 public:
  /// Makes a result that holds a value.
  Result(T value) : state_(std::in_place_index<0>, std::move(value)) {}
  /// Makes a result that holds an error.
  Result(Error error) : state_(std::in_place_index<1>, std::move(error)) {}

  /// Whether there is a value.
  [[nodiscard]] bool has_value() const noexcept { return state_.index() == 0; }
  /// Whether there is a value. `Result<bool>` lacks this operator, because `if (gt(a, b))` would
  /// then test whether the versions are valid, and not which is greater.
  explicit operator bool() const noexcept requires(!std::same_as<T, bool>) { return has_value(); }

  /// The value. Throws `std::invalid_argument` with the error's message if there is none.
  [[nodiscard]] const T& value() const& {
    require_value();
    return *std::get_if<0>(&state_);
  }
  /// The value of a temporary, moved out so that it cannot dangle.
  [[nodiscard]] T value() && {
    require_value();
    return std::move(*std::get_if<0>(&state_));
  }
  /// The value, or `fallback` if there is none.
  [[nodiscard]] T value_or(T fallback) const { return has_value() ? value() : fallback; }
  /// As `value()`.
  [[nodiscard]] const T& operator*() const& { return value(); }
  /// As `value()`.
  [[nodiscard]] T operator*() && { return std::move(*this).value(); }
  /// As `value()`.
  const T* operator->() const { return &value(); }

  /// The error. Throws `std::bad_variant_access` if there is a value.
  [[nodiscard]] const Error& error() const& { return std::get<1>(state_); }
  /// The error of a temporary, moved out so that it cannot dangle.
  [[nodiscard]] Error error() && { return std::get<1>(std::move(state_)); }

 private:
  friend struct detail::Access;

  template <class... Arguments>
  explicit Result(std::in_place_t /*tag*/, Arguments&&... arguments)
      : state_(std::in_place_index<0>, std::forward<Arguments>(arguments)...) {}

  void require_value() const {
    if (!has_value()) {
      detail::throw_invalid_argument(error());
    }
  }

  std::variant<T, Error> state_;
};

}  // namespace semrange

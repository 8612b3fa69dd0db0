#pragma once

// Formatters for `Version`, `Comparator` and `Range`, which take what a string's does: `{:>12}`.
// They are there for `std::format` if it exists, and for fmt if it was included first or
// `SEMRANGE_USE_FMT` is defined.

#include <string>
#include <string_view>
#include <version>

#include "semrange/range.hpp"

#ifdef __cpp_lib_format
#include <format>
#endif
#if defined(FMT_VERSION) || defined(SEMRANGE_USE_FMT)
#include <fmt/format.h>
#endif

namespace semrange::detail {

template <class StringFormatter>
struct Formatter : StringFormatter {
  template <class T, class Context>
  auto format(const T& value, Context& context) const {
    // Older releases of fmt can format only through a formatter that is not const.
    StringFormatter formatter = *this;
    return formatter.format(value.to_string(), context);
  }
};

}  // namespace semrange::detail

#ifdef __cpp_lib_format
template <>
struct std::formatter<semrange::Version>
    : semrange::detail::Formatter<std::formatter<std::string_view>> {};
template <>
struct std::formatter<semrange::Comparator> : std::formatter<semrange::Version> {};
template <>
struct std::formatter<semrange::Range> : std::formatter<semrange::Version> {};
#endif

#ifdef FMT_VERSION
template <>
struct fmt::formatter<semrange::Version>
    : semrange::detail::Formatter<fmt::formatter<fmt::string_view>> {};
template <>
struct fmt::formatter<semrange::Comparator> : fmt::formatter<semrange::Version> {};
template <>
struct fmt::formatter<semrange::Range> : fmt::formatter<semrange::Version> {};
#endif

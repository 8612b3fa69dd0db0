#pragma once

/// @file
/// Formatters for `Version`, `Comparator`, `Range` and `VersionSet`. They take the same format as a
/// string does, such as `{:>12}`. They work with `std::format` if the standard library has it. They
/// work with fmt if fmt was included first, or if `SEMRANGE_USE_FMT` is defined.

#include <string>
#include <string_view>
#include <version>

#include "semrange/range.hpp"

// libc++ has `std::format` from 17 on, but says so only from 19 on.
#if defined(__cpp_lib_format) || (defined(_LIBCPP_VERSION) && _LIBCPP_VERSION >= 170000 && \
                                  !defined(_LIBCPP_HAS_NO_LOCALIZATION))
/// Is defined if `std::format` can print semrange's types.
#define SEMRANGE_HAS_STD_FORMAT 1
#include <format>
#endif
#if defined(FMT_VERSION) || defined(SEMRANGE_USE_FMT)
#include <fmt/format.h>
#endif

namespace semrange {
class VersionSet;
}  // namespace semrange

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

#ifdef SEMRANGE_HAS_STD_FORMAT
template <>
struct std::formatter<semrange::Version>
    : semrange::detail::Formatter<std::formatter<std::string_view>> {};
template <>
struct std::formatter<semrange::Comparator> : std::formatter<semrange::Version> {};
template <>
struct std::formatter<semrange::Range> : std::formatter<semrange::Version> {};
template <>
struct std::formatter<semrange::VersionSet> : std::formatter<semrange::Version> {};
#endif

#ifdef FMT_VERSION
template <>
struct fmt::formatter<semrange::Version>
    : semrange::detail::Formatter<fmt::formatter<fmt::string_view>> {};
template <>
struct fmt::formatter<semrange::Comparator> : fmt::formatter<semrange::Version> {};
template <>
struct fmt::formatter<semrange::Range> : fmt::formatter<semrange::Version> {};
template <>
struct fmt::formatter<semrange::VersionSet> : fmt::formatter<semrange::Version> {};
#endif

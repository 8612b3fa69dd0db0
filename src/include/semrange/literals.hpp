#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "semrange/version.hpp"

namespace semrange {
namespace detail {

/// A string literal as a template argument, which gives it static storage.
template <std::size_t Size>
struct LiteralText {
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): that is the type of a string literal.
  constexpr LiteralText(const char (&text)[Size]) : characters(std::to_array(text)) {}
  [[nodiscard]] constexpr std::string_view view() const { return {characters.data(), Size - 1}; }

  std::array<char, Size> characters;
};

struct Literal {
  static constexpr Version version(std::string_view text) {
    const VersionScanner scanned(text, false);
    return {scanned.numbers(), Qualifier::in_literal(scanned.prerelease(), scanned.build())};
  }
};

}  // namespace detail

inline namespace literals {

/// `"1.2.3-rc.1"_version` is a constant `Version`. An invalid one does not compile.
template <detail::LiteralText Text>
[[nodiscard]] constexpr Version operator""_version() {
  static_assert(detail::VersionScanner(Text.view(), false).fault() == detail::ScanFault::none,
                "this literal is not a valid version");
  return detail::Literal::version(Text.view());
}

}  // namespace literals
}  // namespace semrange

#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

#include "semrange/detail/export.h"

namespace semrange::detail {

/// A version's prerelease and build text, as `prerelease+build`.
/// Unlike `std::string` it can be a constant, and while short it moves as plain bytes.
class Qualifier {
 public:
  constexpr Qualifier() = default;

  /// Copies the two texts, which together fit a version.
  Qualifier(std::string_view prerelease, std::string_view build) { set(prerelease, build); }

  /// Refers to the two texts where they stand, side by side in a literal.
  static constexpr Qualifier in_literal(std::string_view prerelease, std::string_view build) {
    Qualifier qualifier;
    qualifier.text_ = measured(prerelease, build);
    if (qualifier.text_.size > 0) {
      qualifier.text_.outside = prerelease.empty() ? build.data() - 1 : prerelease.data();
      qualifier.text_.place = Place::literal;
    }
    return qualifier;
  }

  constexpr Qualifier(const Qualifier& other) : text_(other.text_) {
    if (text_.place == Place::heap) {
      text_.outside = duplicate(other.all());
    }
  }
  constexpr Qualifier(Qualifier&& other) noexcept : text_(std::exchange(other.text_, {})) {}
  constexpr Qualifier& operator=(const Qualifier& other) {
    *this = Qualifier(other);
    return *this;
  }
  constexpr Qualifier& operator=(Qualifier&& other) noexcept {
    std::swap(text_, other.text_);
    return *this;
  }
  constexpr ~Qualifier() {
    if (text_.place == Place::heap) {
      discard(text_.outside);
    }
  }

  /// Fills an empty qualifier where it stands: moving bytes that were just written is slow.
  void set(std::string_view prerelease, std::string_view build);

  /// Turns an empty qualifier into the prerelease `0`, or leaves it empty, without a branch.
  constexpr void set_earliest(bool earliest) {
    text_.inside[0] = '0';
    text_.size = text_.prerelease_size = static_cast<std::uint8_t>(earliest);
  }

  [[nodiscard]] constexpr bool has_prerelease() const { return text_.prerelease_size > 0; }
  [[nodiscard]] constexpr std::string_view prerelease() const {
    return {all().data(), text_.prerelease_size};
  }
  [[nodiscard]] constexpr std::string_view build() const {
    return text_.size > text_.prerelease_size ? all().substr(text_.prerelease_size + 1U) : "";
  }

 private:
  // Not told by a null pointer, which GCC cannot test in a constant under UBSan (bug 71962).
  enum class Place : std::uint8_t { inside, literal, heap };

  struct Text {
    const char* outside = nullptr;
    std::uint8_t prerelease_size = 0;
    std::uint8_t size = 0;
    Place place = Place::inside;
    std::array<char, 21> inside{};
  };

  static constexpr Text measured(std::string_view prerelease, std::string_view build) {
    const auto size = prerelease.size() + (build.empty() ? 0 : build.size() + 1);
    return {.prerelease_size = static_cast<std::uint8_t>(prerelease.size()),
            .size = static_cast<std::uint8_t>(size)};
  }

  SEMRANGE_API static const char* duplicate(std::string_view text);
  SEMRANGE_API static void discard(const char* text);

  [[nodiscard]] constexpr std::string_view all() const {
    return {text_.place == Place::inside ? text_.inside.data() : text_.outside, text_.size};
  }

  Text text_;
};

}  // namespace semrange::detail

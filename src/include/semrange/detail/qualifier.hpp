#pragma once

#include <array>
#include <cstddef>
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
    qualifier.set_sizes(prerelease.size(), build.size());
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
  constexpr Qualifier& operator=(Qualifier other) noexcept {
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

  /// Gives an empty qualifier its sizes, and says where to write. There is room for 24 bytes at
  /// least.
  char* room_for(std::size_t prerelease_size, std::size_t build_size) {
    set_sizes(prerelease_size, build_size);
    if (text_.size <= inside_size) [[likely]] {
      return text_.inside.data();
    }
    char* const room = new char[text_.size];
    text_.outside = room;
    text_.place = Place::heap;
    return room;
  }

  [[nodiscard]] constexpr bool has_prerelease() const { return text_.prerelease_size > 0; }
  [[nodiscard]] constexpr std::string_view prerelease() const {
    return {all().data(), text_.prerelease_size};
  }
  [[nodiscard]] constexpr std::string_view build() const {
    return text_.size > text_.prerelease_size ? all().substr(text_.prerelease_size + 1U) : "";
  }

 private:
  static constexpr std::size_t inside_size = 24;

  // Not told by a null pointer, which GCC cannot test in a constant under UBSan (bug 71962).
  enum class Place : std::uint8_t { inside, literal, heap };

  struct Text {
    union {
      std::array<char, inside_size> inside{};
      const char* outside;
    };
    std::uint8_t prerelease_size = 0;
    std::uint8_t size = 0;
    Place place = Place::inside;
  };

  constexpr void set_sizes(std::size_t prerelease, std::size_t build) {
    text_.prerelease_size = static_cast<std::uint8_t>(prerelease);
    text_.size = static_cast<std::uint8_t>(prerelease + (build == 0 ? 0 : build + 1));
  }

  SEMRANGE_API static const char* duplicate(std::string_view text);
  SEMRANGE_API static void discard(const char* text);

  [[nodiscard]] constexpr std::string_view all() const {
    return {text_.place == Place::inside ? text_.inside.data() : text_.outside, text_.size};
  }

  Text text_;
};

}  // namespace semrange::detail

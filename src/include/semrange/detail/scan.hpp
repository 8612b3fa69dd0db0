#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "semrange/detail/characters.hpp"
#include "semrange/limits.hpp"

namespace semrange::detail {

/// Major, minor and patch.
using Numbers = std::array<std::uint64_t, 3>;

enum class ScanFault : std::uint8_t {
  none,
  too_long,
  too_large,
  leading_zero,
  expected_number,
  expected_dot,
  expected_identifier,
  expected_end,
};

/// Reads one version, as the rule `version` of Npm.g4 describes it.
class VersionScanner {
 public:
  constexpr VersionScanner(std::string_view text, bool loose) : text_(text), loose_(loose) {
    if (text.size() > max_version_length) {
      fail(ScanFault::too_long, max_version_length);
      return;
    }
    skip_prefix();
    if (number(0) && dot() && number(1) && dot() && number(2) && at_ < text.size() && qualifier()) {
      if (skip_space(text, at_) < text.size()) {
        fail(ScanFault::expected_end, skip_space(text, at_));
      }
    }
  }

  [[nodiscard]] constexpr ScanFault fault() const { return fault_; }
  [[nodiscard]] constexpr std::size_t fault_offset() const { return at_; }
  [[nodiscard]] constexpr const Numbers& numbers() const { return numbers_; }
  [[nodiscard]] constexpr std::string_view prerelease() const { return prerelease_; }
  [[nodiscard]] constexpr std::string_view build() const { return build_; }

 private:
  [[nodiscard]] constexpr char next() const { return at_ < text_.size() ? text_[at_] : '\0'; }

  constexpr bool take(char wanted) {
    if (next() != wanted) {
      return false;
    }
    ++at_;
    return true;
  }

  constexpr bool fail(ScanFault fault, std::size_t offset) {
    fault_ = fault;
    at_ = offset;
    return false;
  }

  constexpr void skip_prefix() {
    if (is_digit(next())) {
      return;
    }
    at_ = skip_space(text_, at_);
    while ((take('v') || take('=')) && loose_) {
      at_ = skip_space(text_, at_);
    }
  }

  constexpr bool dot() { return take('.') || fail(ScanFault::expected_dot, at_); }

  constexpr bool number(std::size_t place) {
    const std::size_t start = at_;
    std::uint64_t value = 0;
    for (; is_digit(next()); ++at_) {
      value = value * 10 + static_cast<std::uint64_t>(next() - '0');
      if (value > max_number) {
        return fail(ScanFault::too_large, start);
      }
    }
    if (at_ == start) {
      return fail(ScanFault::expected_number, start);
    }
    if (at_ > start + 1 && text_[start] == '0' && !loose_) {
      return fail(ScanFault::leading_zero, start);
    }
    numbers_[place] = value;
    return true;
  }

  constexpr bool qualifier() {
    if (is_identifier_character(next()) && (loose_ || next() == '-')) {
      // Loose needs no hyphen, so there a hyphen with nothing after it is itself the identifier.
      if (take('-') && loose_ && !is_identifier_character(next())) {
        --at_;
      }
      if (!identifiers(prerelease_, loose_)) {
        return false;
      }
    }
    return !take('+') || identifiers(build_, true);
  }

  constexpr bool identifiers(std::string_view& all, bool may_be_padded) {
    const std::size_t first = at_;
    do {
      const std::size_t start = at_;
      at_ = skip_while(text_, at_, is_identifier_character);
      if (at_ == start) {
        return fail(ScanFault::expected_identifier, start);
      }
      if (!may_be_padded && is_padded_number(text_.substr(start, at_ - start))) {
        return fail(ScanFault::leading_zero, start);
      }
    } while (take('.'));
    all = text_.substr(first, at_ - first);
    return true;
  }

  std::string_view text_;
  bool loose_;
  std::size_t at_ = 0;
  ScanFault fault_ = ScanFault::none;
  Numbers numbers_{};
  std::string_view prerelease_;
  std::string_view build_;
};

}  // namespace semrange::detail

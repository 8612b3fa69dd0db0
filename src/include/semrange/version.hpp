#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "semrange/detail/export.h"
#include "semrange/detail/precedence.hpp"
#include "semrange/detail/qualifier.hpp"
#include "semrange/detail/scan.hpp"
#include "semrange/options.hpp"
#include "semrange/result.hpp"

namespace semrange {
namespace detail {
struct Literal;
}  // namespace detail

/// A SemVer 2.0.0 version. Comparing and hashing ignore its build metadata.
class Version {
 public:
  /// The version 0.0.0.
  constexpr Version() = default;

  /// A release. A number past the limit becomes `max_number`.
  constexpr Version(std::uint64_t major, std::uint64_t minor, std::uint64_t patch)
      : numbers_{major, minor, patch} {
    for (std::uint64_t& number : numbers_) {
      number = number < max_number ? number : max_number;
    }
  }

  /// Reads a version. White space around it, and one `v` or `=` before it, are ignored.
  SEMRANGE_API static Result<Version> parse(std::string_view text, Options options = {});

  // The parentheses keep the macros of <sys/sysmacros.h> away.
  /// The first number. Where `major` is a macro, write `(version.major)()` or use `numbers()`.
  [[nodiscard]] constexpr std::uint64_t(major)() const { return numbers_[0]; }
  /// The second number. Where `minor` is a macro, write `(version.minor)()` or use `numbers()`.
  [[nodiscard]] constexpr std::uint64_t(minor)() const { return numbers_[1]; }
  /// The third number.
  [[nodiscard]] constexpr std::uint64_t patch() const { return numbers_[2]; }
  /// Major, minor and patch, in that order. Unlike `major()` and `minor()`, a call of this compiles
  /// where those two names are macros, as they are on the BSDs and after `<sys/sysmacros.h>`.
  [[nodiscard]] constexpr std::array<std::uint64_t, 3> numbers() const { return numbers_; }
  /// Whether there is a prerelease.
  [[nodiscard]] constexpr bool is_prerelease() const { return qualifier_.has_prerelease(); }
  /// The text after `-`, or nothing. It lives as long as this version.
  [[nodiscard]] constexpr std::string_view prerelease() const { return qualifier_.prerelease(); }
  /// The text after `+`, or nothing. It lives as long as this version.
  [[nodiscard]] constexpr std::string_view build() const { return qualifier_.build(); }

  /// The version as strict SemVer, with its build metadata.
  [[nodiscard]] SEMRANGE_API std::string to_string() const;

  /// SemVer's precedence. It is weak because versions that differ in build are equivalent.
  [[nodiscard]] friend constexpr std::weak_ordering operator<=>(const Version& a,
                                                                const Version& b) {
    for (std::size_t place = 0; place < a.numbers_.size(); ++place) {
      if (a.numbers_[place] != b.numbers_[place]) {
        return a.numbers_[place] <=> b.numbers_[place];
      }
    }
    if (!a.is_prerelease() || !b.is_prerelease()) {
      return b.is_prerelease() <=> a.is_prerelease();
    }
    return detail::compare_identifiers(a.prerelease(), b.prerelease());
  }
  /// Whether the precedence is equal.
  [[nodiscard]] friend constexpr bool operator==(const Version& a, const Version& b) {
    return std::is_eq(a <=> b);
  }

 private:
  friend struct detail::Access;
  friend struct detail::Literal;
  friend class Range;

  constexpr Version(const detail::Numbers& numbers, detail::Qualifier qualifier)
      : qualifier_(std::move(qualifier)), numbers_(numbers) {}

  detail::Qualifier qualifier_;
  detail::Numbers numbers_{};
};

/// Writes `version.to_string()`.
SEMRANGE_API std::ostream& operator<<(std::ostream& out, const Version& version);

/// Precedence, with build metadata to break ties.
[[nodiscard]] SEMRANGE_API std::weak_ordering compare_build(const Version& a, const Version& b);

/// Sorts by `compare_build`, least first. Equal versions keep their order.
[[nodiscard]] SEMRANGE_API std::vector<Version> sort(std::vector<Version> versions);

/// Sorts by `compare_build`, greatest first. Equal versions keep their order.
[[nodiscard]] SEMRANGE_API std::vector<Version> rsort(std::vector<Version> versions);

}  // namespace semrange

/// Hashes a version without its build metadata.
template <>
struct std::hash<semrange::Version> {
  [[nodiscard]] SEMRANGE_API std::size_t operator()(
      const semrange::Version& version) const noexcept;
};

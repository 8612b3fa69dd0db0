#pragma once

#include <cstdint>

#include "semrange/detail/require_cxx20.hpp"

namespace semrange {

/// The release of node-semver whose reading of ranges is followed.
enum class Edition : std::uint8_t {
  v5 = 5,  ///< node-semver 5.7.1: `^1.2.3` is `>=1.2.3 <2.0.0`.
  v7 = 7,  ///< node-semver 7.8.6: `^1.2.3` is `>=1.2.3 <2.0.0-0`.
};

/// How text is read and matched. Name the fields that you want, as in `{.loose = true}`.
struct Options {
  bool loose = false;               ///< Also read `01.2.3` and `1.2.3beta`, and drop unknown words.
  bool include_prerelease = false;  ///< Match prereleases like any other version.
  bool rtl = false;                 ///< For `coerce`: take the last version, not the first.
  Edition edition = Edition::v7;    ///< Which release of node-semver to follow.

  /// Whether every field is equal.
  friend bool operator==(const Options&, const Options&) = default;
};

}  // namespace semrange

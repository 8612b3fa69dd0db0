#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "semrange/version.hpp"

namespace semrange {

/// How a range comes to admit a version. The names are Renovate's.
enum class Strategy : std::uint8_t {
  bump,     ///< The floor rises to the version: `^1.2.3` and 1.4.0 give `^1.4.0`.
  replace,  ///< Only if need be, the range moves to the version's line: 4.5.6 gives `^4.0.0`.
  widen,    ///< Only if need be, the range grows: 4.5.6 gives `^1.2.3 || ^4.0.0`.
};

/// The strategy of that name.
SEMRANGE_API Result<Strategy> parse_strategy(std::string_view name);

/// The range in a manifest's specifier, past any `workspace:`, `npm:name@`, `jsr:name@` or `jsr:`.
[[nodiscard]] SEMRANGE_API std::string_view without_prefix(std::string_view specifier);

/// The range, rewritten in its author's style so that it admits the version. A prefix is kept.
SEMRANGE_API Result<std::string> update(std::string_view range, const Version& version,
                                        Strategy strategy = Strategy::bump, Options options = {});
/// The same, for a version as text.
SEMRANGE_API Result<std::string> update(std::string_view range, std::string_view version,
                                        Strategy strategy = Strategy::bump, Options options = {});

}  // namespace semrange

#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "semrange/version.hpp"

namespace semrange {

/// How `update` changes a range so that it matches a version. The names are those that Renovate
/// uses.
enum class Strategy : std::uint8_t {
  /// The range starts at the version, even if it matched before: `^1.2.3` and 1.4.0 give `^1.4.0`.
  bump,
  /// A range that does not match the version is moved: `^1.2.3` and 4.5.6 give `^4.0.0`.
  replace,
  /// A range that does not match the version grows, and keeps every version that it matched:
  /// `^1.2.3` and 4.5.6 give `^1.2.3 || ^4.0.0`.
  widen,
};

/// The strategy named `bump`, `replace` or `widen`. Any other name is an error.
SEMRANGE_API Result<Strategy> parse_strategy(std::string_view name);

/// The range in a dependency of a package.json: what follows `workspace:`, `npm:name@`, `npm:`,
/// `jsr:name@`, `jsr:`, or `#semver:` in a git address. So `npm:other@^1` gives `^1`, and any other
/// text is returned whole. The result is a view into `specifier`, so an escape such as `%5E` stays.
[[nodiscard]] SEMRANGE_API std::string_view without_prefix(std::string_view specifier);

/// Rewrites a range so that it matches the version, and keeps its operators, its spacing and what
/// stands around it, such as `workspace:` or a git address. It returns an error if the range is not
/// valid, or if the result would be longer than `max_text_length`. A suggestion in that error keeps
/// what stands around the range too.
SEMRANGE_API Result<std::string> update(std::string_view range, const Version& version,
                                        Strategy strategy = Strategy::bump, Options options = {});
/// Rewrites a range so that it matches a version that is given as text. It also returns an error if
/// that text is not a valid version.
SEMRANGE_API Result<std::string> update(std::string_view range, std::string_view version,
                                        Strategy strategy = Strategy::bump, Options options = {});

}  // namespace semrange

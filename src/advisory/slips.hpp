#pragma once

// Mistakes in an advisory that npm reads without complaint.

#include <span>

#include "advisory/intervals.hpp"

namespace semrange::notation {

/// One part of an alternative, such as `>=1.2.0`, `^1.2` or `1.0.0 - 2.0.0`.
struct Comparison {
  std::string_view text;
  Bounds passing;
  /// The version as typed, if there is no operator before it, or only `=`. Otherwise it is empty.
  std::string_view lone_version;
};

/// The doubt about a lone version such as `1.0.0-2.0.0`. A usual prerelease has none: `1.0.0-0.3`.
std::optional<std::string> unspaced_hyphen_in(std::string_view version);

/// What is probably wrong with one alternative, whose comparisons together give `interval`.
std::optional<std::string> slip_in(std::string_view alternative,
                                   std::span<const Comparison> comparisons, const Bounds& interval);

}  // namespace semrange::notation

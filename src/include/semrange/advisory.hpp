#pragma once

// Advisories go by plain order, with no prerelease rule. So what is read is a `Range` with
// `include_prerelease`, and a range without it is written by its bounds: exact for releases.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/sets.hpp"

namespace semrange {

/// One entry of an OSV record's `affected`.
struct OsvAffected {
  /// What an event says of its version.
  enum class Kind : std::uint8_t { introduced, fixed, last_affected, limit };
  /// What a range's versions are. An ecosystem's are taken for npm's, and commits are passed over.
  enum class Type : std::uint8_t { semver, ecosystem, git };

  /// `{"introduced": "0"}` is `{Kind::introduced, "0"}`.
  struct Event {
    Kind kind{};          ///< Its key.
    std::string version;  ///< Its value.
  };

  /// An element of `ranges`.
  struct Timeline {
    Type type{};                ///< Its `type`.
    std::vector<Event> events;  ///< In any order.
  };

  std::vector<Timeline> ranges{};       ///< A version in any of these is affected.
  std::vector<std::string> versions{};  ///< And so is each of these.
};

/// The key of such an event in JSON.
[[nodiscard]] SEMRANGE_API std::string_view to_string(OsvAffected::Kind kind);

/// Reads a vers of the type `npm` or `semver`: `vers:npm/1.2.3|>=2.0.0|<5.0.0`. `vers:all/*` and
/// `vers:none/*` are read too.
SEMRANGE_API Result<Range> from_vers(std::string_view vers);
/// Reads the notation of GitHub's advisories: `>= 1.0.0, < 1.2.3`.
SEMRANGE_API Result<Range> from_github(std::string_view bounds);
/// Evaluates an entry as the OSV schema does. The message of an error starts with the field.
SEMRANGE_API Result<Range> from_osv(const OsvAffected& affected);

/// What any of the advisories affects. Unlike `union_of_all`, it keeps the bounds as typed.
[[nodiscard]] SEMRANGE_API Range merge_advisories(const std::vector<Range>& advisories);

/// A valid vers of the type `npm`.
[[nodiscard]] SEMRANGE_API std::string to_vers(const Range& range);
/// One `SEMVER` range for each interval.
[[nodiscard]] SEMRANGE_API OsvAffected to_osv(const Range& range);
/// The same, as JSON.
[[nodiscard]] SEMRANGE_API std::string to_osv_json(const Range& range);

/// The range by order alone: intervals that do not touch, least first, with their bounds as typed.
/// An open side is `Operator::any`.
[[nodiscard]] SEMRANGE_API std::vector<Bounds> intervals(const Range& range);

}  // namespace semrange

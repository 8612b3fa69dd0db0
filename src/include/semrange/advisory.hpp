#pragma once

// Security advisories say which versions of a package have a flaw. They go by the order of versions
// alone, without npm's prerelease rule. So each range that is read here has `include_prerelease`.
// A range without that option is written by its bounds, which is exact for releases.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/sets.hpp"

namespace semrange {

/// One entry of the list `affected` in an OSV record: the affected versions of one package.
struct OsvAffected {
  /// What an event says of its version.
  enum class Kind : std::uint8_t {
    introduced,     ///< This version is the first affected one. `"0"` is before every version.
    fixed,          ///< This version is the first that is no longer affected.
    last_affected,  ///< This version is the last affected one.
    limit,          ///< The range says nothing of this version or of later ones. `"*"` is no limit.
  };
  /// What the events of a range name.
  enum class Type : std::uint8_t {
    semver,     ///< SemVer versions.
    ecosystem,  ///< Versions of the package's ecosystem, which are read as npm's.
    git,        ///< Commits. Such a range is passed over.
  };

  /// An element of `events`: `{"introduced": "0"}` is `{Kind::introduced, "0"}`.
  struct Event {
    Kind kind{};          ///< The key in JSON.
    std::string version;  ///< The value in JSON.
  };

  /// An element of `ranges`.
  struct Timeline {
    Type type{};                ///< Whether the events name versions or commits.
    std::vector<Event> events;  ///< The events, in any order.
  };

  std::vector<Timeline> ranges{};       ///< A version in any of these ranges is affected.
  std::vector<std::string> versions{};  ///< Each of these versions is affected too.
};

/// The key that such an event has in JSON, such as `last_affected`.
[[nodiscard]] SEMRANGE_API std::string_view to_string(OsvAffected::Kind kind);

/// All that one advisory says. `verdict_on` tells what that means for a version.
struct Advisory {
  /// The versions that are affected, as the advisory is written.
  Range range;
  /// The versions that the advisory names as fixed, least first. `<1.2.3` names 1.2.3, but neither
  /// `<=1.2.2` nor `1.x` names any.
  std::vector<Version> fixes;
  /// Reasons to think that the author meant other versions than `range` has, such as a comparison
  /// without effect. Each is one line for people, which also says what to do.
  std::vector<std::string> doubts;
  /// npm and GitHub read a lone bound such as `>1.2` differently. For such an advisory, this is
  /// the reading that was not taken. GitHub's reading is always the wider of the two.
  std::optional<Comparator> other_reading;
};

/// Reads one advisory in npm's notation, in GitHub's, in interval notation, or as a vers.
/// The text must be one line. For OSV's JSON, fill in an `OsvAffected` and call the overload below.
/// An error never suggests a repair that would leave out affected versions.
SEMRANGE_API Result<Advisory> read_advisory(std::string_view text);
/// Reads one entry of an OSV record, whose ecosystem must order versions as npm does. The errors
/// are those of `from_osv`, except that a version that cannot be read is only a doubt.
SEMRANGE_API Result<Advisory> read_advisory(const OsvAffected& affected);

/// The first fix that the advisory names after the version, and does not itself call affected.
[[nodiscard]] SEMRANGE_API std::optional<Version> fix_for(const Advisory& advisory,
                                                          const Version& version);

/// What some advisories say of a version, or of the versions that a range matches.
struct AdvisoryVerdict {
  /// The three verdicts.
  enum class Kind : std::uint8_t {
    affected,      ///< An advisory covers the version. The optional fields are for this kind alone.
    not_affected,  ///< No advisory covers the version, and none is in doubt.
    unknown,       ///< None covers it, but one has doubts, or its `other_reading` covers it.
  };

  Kind kind = Kind::unknown;  ///< Only `not_affected` is an all-clear.
  /// The indices of the advisories that cover `version`, or of those that make the verdict unknown.
  std::vector<std::size_t> advisories{};
  std::optional<Version> version{};  ///< The least version asked about that is affected.
  std::optional<Bounds> interval{};  ///< The interval around `version` that they cover together.
  /// Of the fixes that they name, the least that no advisory covers, or else the greatest.
  std::optional<Version> fix{};
  std::optional<std::size_t> fix_affected_by{};  ///< The first advisory that covers `fix`, if any.
  std::optional<Version> upgrade{};  ///< The least later fix of any advisory that none covers.
  bool is_upgrade_clear = false;     ///< Whether `upgrade` is not affected, rather than unknown.
};

/// Whether the advisories affect the version, and what fixes it.
[[nodiscard]] SEMRANGE_API AdvisoryVerdict verdict_on(const Version& version,
                                                      const std::vector<Advisory>& advisories);
/// Whether the advisories affect any version that the range matches, such as a declared `^3.1.0`.
[[nodiscard]] SEMRANGE_API AdvisoryVerdict verdict_on(const Range& declared,
                                                      const std::vector<Advisory>& advisories);

/// Reads a vers of the type `npm` or `semver`: `vers:npm/1.2.3|>=2.0.0|<5.0.0`. `vers:all/*` and
/// `vers:none/*` are read too.
SEMRANGE_API Result<Range> from_vers(std::string_view vers);
/// Reads the notation of GitHub's advisories: `>= 1.0.0, < 1.2.3`.
SEMRANGE_API Result<Range> from_github(std::string_view bounds);
/// Reads interval notation: `[1.0.0,1.3.1)`, `(,2.0.0]` or `[1.2.3]`, or several of those joined by
/// commas or spaces. A square bracket includes its version, and a round bracket leaves it out.
SEMRANGE_API Result<Range> from_intervals(std::string_view text);
/// Evaluates an entry as the OSV schema does. A partial version such as `13.0` is read as in
/// GitHub's notation. The message of an error starts with the field.
SEMRANGE_API Result<Range> from_osv(const OsvAffected& affected);

/// The versions that any of the advisories affects. Unlike `union_of_all`, it keeps each bound as
/// it was typed.
[[nodiscard]] SEMRANGE_API Range merge_advisories(const std::vector<Range>& advisories);

/// Writes the range as a valid vers of the type `npm`.
[[nodiscard]] SEMRANGE_API std::string to_vers(const Range& range);
/// Writes the range in GitHub's notation, which needs one text for each interval. A range that
/// matches nothing gives the one text `< 0.0.0-0`.
[[nodiscard]] SEMRANGE_API std::vector<std::string> to_github(const Range& range);
/// Writes the range as an entry of an OSV record, with one `SEMVER` range for each interval.
[[nodiscard]] SEMRANGE_API OsvAffected to_osv(const Range& range);
/// Writes the entry that `to_osv` gives as JSON.
[[nodiscard]] SEMRANGE_API std::string to_osv_json(const Range& range);

/// The range as intervals that do not touch, least first, with their bounds as typed. The
/// prerelease rule plays no part. A side without a bound has `Operator::any`.
[[nodiscard]] SEMRANGE_API std::vector<Bounds> intervals(const Range& range);

}  // namespace semrange

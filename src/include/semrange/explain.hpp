#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semrange/range.hpp"
#include "semrange/tree.hpp"

namespace semrange {

/// How a range was read, and why it admits each version or does not.
struct Explanation {
  /// One hyphen range or simple, as typed.
  struct Piece {
    Span span;                  ///< Where it stands in the range.
    std::string text;           ///< As typed.
    std::string rule;           ///< `hyphen`, `primitive`, `partial`, `tilde`, `caret` or `junk`.
    ComparatorSet comparators;  ///< What it became; none if it sets no bound.
    bool dropped = false;       ///< Loose mode passed over it.
  };

  /// The text between two `||`.
  struct Alternative {
    Span span;                  ///< Where it stands in the range.
    std::string text;           ///< As typed.
    std::vector<Piece> pieces;  ///< None if it is empty, which means `*`.
  };

  /// The sort of slip that a note points out.
  enum class NoteKind : std::uint8_t {
    matches_nothing,  ///< No version satisfies the alternative.
    covered,          ///< Another alternative admits all that this one does.
    folded,           ///< npm drops the alternative, prereleases and all, beside a `*`.
    missing_spaces,   ///< `1.0.0-2.0.0` is one prerelease, not a hyphen range.
    dropped_word,     ///< Loose mode passed over a word.
    idle_bound,       ///< The other pieces of its alternative imply it.
  };

  /// Something valid that is probably not what was meant.
  struct Note {
    NoteKind kind{};      ///< For programs.
    Span span;            ///< What it is about.
    std::string message;  ///< For people.
  };

  /// What keeps a version out of an alternative.
  enum class Cause : std::uint8_t {
    comparator,       ///< It fails a comparator.
    prerelease_rule,  ///< It passes all, but none names a prerelease of its numbers.
    folded,           ///< The alternative would admit it, but npm drops that beside a `*`.
    dropped,          ///< Loose mode dropped every word of the alternative.
  };

  /// Why one alternative does not admit a version.
  struct Obstacle {
    std::size_t alternative = 0;           ///< Its index in `alternatives`.
    Cause cause{};                         ///< For programs.
    std::optional<Comparator> comparator;  ///< The first that fails, if that is the cause.
    std::string message;                   ///< For people, with what would admit a prerelease.
  };

  /// The answer for one version.
  struct Verdict {
    Version version;                         ///< The version asked about.
    std::optional<std::size_t> admitted_by;  ///< The first alternative that admits it, if any.
    std::vector<Obstacle> obstacles;         ///< If none does, one for each alternative.
  };

  Range range;                            ///< The range, as `Range::parse` gives it.
  std::vector<Alternative> alternatives;  ///< In the order typed.
  std::vector<Note> notes;                ///< In the order of their places.
  std::vector<Verdict> verdicts;          ///< One for each version asked about.
};

/// Explains a range, and its answer for each of the versions.
SEMRANGE_API Result<Explanation> explain(std::string_view range,
                                         const std::vector<Version>& versions = {},
                                         Options options = {});

}  // namespace semrange

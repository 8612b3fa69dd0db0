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

/// How a range was read, and why it matches each of some versions or does not.
struct Explanation {
  /// One condition as it was typed, such as `^1.2`, `<3` or the hyphen range `3 - 4`.
  struct Piece {
    Span span;         ///< Where the piece stands in the whole range.
    std::string text;  ///< The piece as it was typed.
    /// The rule of the grammar that read the piece: `hyphen`, `primitive`, `partial`, `tilde`,
    /// `caret`, or `junk` for a word that means nothing.
    std::string rule;
    ComparatorSet comparators;  ///< What the piece expands to. It is empty for `*`.
    bool dropped = false;       ///< Whether the `loose` option dropped the piece as invalid.
  };

  /// One of the parts of a range that `||` separates. A range without `||` has one alternative.
  struct Alternative {
    Span span;                  ///< Where the alternative stands in the whole range.
    std::string text;           ///< The alternative as it was typed.
    std::vector<Piece> pieces;  ///< Its pieces. An empty alternative has none, and means `*`.
  };

  /// The sort of mistake that a note points out.
  enum class NoteKind : std::uint8_t {
    matches_nothing,  ///< No version satisfies the alternative: `>2 <1`.
    covered,          ///< Other alternatives match all that this one does: `~1.4` in `^1 || ~1.4`.
    folded,           ///< npm drops the alternative, and its prereleases, beside a `*`.
    missing_spaces,   ///< `1.0.0-2.0.0` is one prerelease, not a hyphen range.
    dropped_word,     ///< The `loose` option dropped a word that is not valid.
    idle_bound,       ///< The rest of the alternative implies this piece: `<6` in `^1 <6`.
    ignored_part,     ///< npm ignores a part of a piece: `-rc` in `1.2.x-rc`.
  };

  /// Something in the range that is valid, but probably not what its author meant.
  struct Note {
    NoteKind kind{};      ///< The sort of mistake, for a program to test.
    Span span;            ///< The part of the whole range that the note is about.
    std::string message;  ///< The note in English. Its wording may change between releases.
  };

  /// The reason why an alternative does not match a version.
  enum class Cause : std::uint8_t {
    comparator,  ///< The version fails a comparator.
    /// The version passes every comparator, but it is a prerelease, and no comparator names a
    /// prerelease with the same three numbers.
    prerelease_rule,
    folded,   ///< The alternative would match the version, but npm drops it beside a `*`.
    dropped,  ///< The `loose` option dropped every word of the alternative.
  };

  /// Why one alternative does not match a version.
  struct Obstacle {
    std::size_t alternative = 0;           ///< The index of the alternative in `alternatives`.
    Cause cause{};                         ///< The reason, for a program to test.
    std::optional<Comparator> comparator;  ///< The first comparator that the version fails, if any.
    std::string message;  ///< The reason in English, and for a prerelease, what would match it.
  };

  /// The answer for one version.
  struct Verdict {
    Version version;  ///< The version that was asked about.
    /// The index of the first alternative that matches the version. It is empty if the version does
    /// not satisfy the range.
    std::optional<std::size_t> admitted_by;
    /// One reason for each alternative, if the version does not satisfy the range.
    std::vector<Obstacle> obstacles;
  };

  Range range;                            ///< The range, as `Range::parse` gives it.
  std::vector<Alternative> alternatives;  ///< The alternatives, in the order in which they stand.
  std::vector<Note> notes;                ///< The probable mistakes, from left to right.
  std::vector<Verdict> verdicts;          ///< One answer for each version, in the order given.
};

/// Explains how a range is read, and why it matches each of the versions or does not. For an
/// invalid range it returns the error that `Range::parse` returns.
SEMRANGE_API Result<Explanation> explain(std::string_view range,
                                         const std::vector<Version>& versions = {},
                                         Options options = {});

}  // namespace semrange

#pragma once

// What the visitor makes of a range: comparators over places in the text, not over values.
// So one plan serves every text of the same shape.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "semrange/comparator.hpp"
#include "semrange/tree.hpp"

namespace semrange::syntax {

/// The number that stands at `digits`, or zero if that is empty; perhaps plus one.
struct Number {
  Span digits;
  bool plus_one = false;
};

/// A version to be filled in.
struct PlannedVersion {
  std::array<Number, 3> numbers;
  Span prerelease;
  bool earliest = false;  ///< The prerelease is `-0`, which was not typed.
};

/// A comparator to be filled in.
struct PlannedComparator {
  Operator op;
  PlannedVersion version;
  bool is_typed_at_most = false;  ///< `<2.3.5-0` here stands for a typed `<=2.3.4`.
};

/// One `partial` as typed, past any `v`.
struct Partial {
  Span span;
  std::array<Span, 3> fields;  ///< Its numbers and x's.
  std::size_t field_count = 0;
  std::size_t given = 0;         ///< How many numbers stand before the first x.
  std::size_t zeros = 0;         ///< How many of those, from the left, are zero.
  Span prerelease;               ///< Only after three numbers.
  bool zero_prerelease = false;  ///< The prerelease is `-0`.
  Span after_x;                  ///< A number that follows an x, if any.

  [[nodiscard]] bool is_any() const { return given == 0; }
  [[nodiscard]] bool is_whole() const { return given == fields.size(); }
  [[nodiscard]] bool is_prerelease() const { return prerelease.length > 0; }
};

/// The rule that read a piece.
enum class Rule : std::uint8_t { hyphen, primitive, partial, tilde, caret, junk };

/// One `hyphen` or `simple` as typed, and what it became.
struct Piece {
  Span span;
  Rule rule;
  Operator op;  ///< That of a `primitive`; otherwise `equal`.
  std::vector<Partial> partials;
  std::vector<PlannedComparator> comparators;
  bool dropped;  ///< Loose mode passed over it.
};

/// One `range`, between bars.
struct Alternative {
  Span span;
  std::vector<Piece> pieces;
};

/// Why a text is not a range. A later kind is found only when no earlier kind is.
enum class FaultKind : std::uint8_t {
  syntax,
  // Refused by the visitor.
  number_after_x,
  padded_identifier,
  early_build,
  doubled_equals,
  // Found when filling in.
  too_large,
  too_long,
  only_junk,
};

struct Fault {
  FaultKind kind;
  std::size_t offset;
};

struct Plan {
  std::vector<Alternative> alternatives;
  std::optional<Fault> fault;
};

/// Runs ANTLR and the visitor on the text.
Plan desugar(std::string_view text, Options options);

/// The fault in words.
Error describe(Fault fault, std::string_view text);

}  // namespace semrange::syntax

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
struct Point {
  std::array<Number, 3> numbers;
  Span prerelease;
  bool earliest = false;  ///< The prerelease is `-0`, which was not typed.
};

/// A comparator to be filled in.
struct Bound {
  Operator op;
  Point point;
};

/// Where the parts of one `partial` stand, past any `v`.
struct Typed {
  Span span;
  std::array<Span, 3> fields;  ///< Its numbers and x's.
  std::size_t field_count = 0;
  std::size_t given = 0;  ///< How many numbers stand before the first x.
  Span prerelease;
};

/// One `hyphen` or `simple` as typed, and what it became.
struct Piece {
  Span span;
  std::string_view rule;
  std::vector<Bound> bounds;
  bool dropped = false;           ///< Loose mode passed over it.
  Operator op = Operator::equal;  ///< For a `primitive`.
  std::vector<Typed> partials{};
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

}  // namespace semrange::syntax

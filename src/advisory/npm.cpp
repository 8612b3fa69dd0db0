// npm's own notation, as an advisory: `>=1.0.0 <1.2.3 || 2.x`.

#include <utility>

#include "advisory/draft.hpp"
#include "advisory/slips.hpp"
#include "range/builder.hpp"
#include "range/packed.hpp"
#include "shape/cache.hpp"
#include "support/text.hpp"

namespace semrange::notation {
namespace {

/// With prereleases included, npm reads `1.2.3 - 2.3.4` as `>=1.2.3-0 <2.3.5-0`. An advisory means
/// the two versions that it names.
syntax::PlannedComparator as_typed(syntax::PlannedComparator planned, const syntax::Piece& piece) {
  if (planned.is_typed_at_most) {
    planned.op = Operator::less_equal;
    planned.version.numbers.back().plus_one = false;
    planned.version.earliest = false;
  } else if (planned.op == Operator::greater_equal && piece.partials[0].is_whole()) {
    planned.version.earliest = false;
  }
  return planned;
}

Comparison read_piece(const syntax::Piece& piece, std::string_view text, Draft& draft) {
  Comparison comparison{piece.span.in(text), {}, {}};
  for (const syntax::PlannedComparator& planned : piece.comparators) {
    comparison.passing =
        overlap(comparison.passing, bounds_of(*detail::filled(as_typed(planned, piece), text)));
  }
  const syntax::Partial& version = piece.partials[0];
  const bool is_comparison =
      piece.rule == syntax::Rule::primitive || piece.rule == syntax::Rule::partial;
  if (is_comparison && !version.is_any() && piece.op == Operator::equal) {
    comparison.lone_version = version.span.in(text);
  } else if (!version.is_any() && piece.op == Operator::less) {
    draft.add_fix(comparison.passing.upper, version.is_prerelease());
  }
  return comparison;
}

}  // namespace

Draft read_npm(std::string_view text) {
  Draft draft;
  syntax::Plan spare;
  std::vector<Comparison> comparisons;
  for (const std::string_view part : detail::split(text, "||")) {
    const syntax::Alternative& alternative =
        detail::plan_of(part, detail::by_order, spare).alternatives.front();
    Bounds interval;
    comparisons.clear();
    comparisons.reserve(alternative.pieces.size());
    for (const syntax::Piece& piece : alternative.pieces) {
      comparisons.push_back(read_piece(piece, part, draft));
      interval = overlap(interval, comparisons.back().passing);
    }
    if (auto slip = slip_in(alternative.span.in(part), comparisons, interval)) {
      draft.doubts.push_back(std::move(*slip));
    }
    draft.intervals.push_back(std::move(interval));
  }
  return draft;
}

}  // namespace semrange::notation

#include <vector>

#include "range/read.hpp"
#include "semrange/sets.hpp"
#include "update/spelling.hpp"

namespace semrange::detail {
namespace {

using syntax::Piece;

/// Each piece is tried against all the others, and no person writes this many.
constexpr std::size_t most_pieces = 16;

std::vector<Piece> pieces_of(std::string_view alternative, Options options) {
  syntax::Plan spare;
  const syntax::Plan& plan = plan_of(alternative, options, spare);
  return plan.fault ? std::vector<Piece>() : plan.alternatives[0].pieces;
}

/// The text without one of several pieces, and the space on one side of it.
std::string without(std::string_view text, const std::vector<Piece>& pieces, std::size_t index) {
  const bool is_last = index + 1 == pieces.size();
  const Span gone = pieces[index].span;
  const std::size_t first =
      is_last ? pieces[index - 1].span.offset + pieces[index - 1].span.length : gone.offset;
  const std::size_t end = is_last ? gone.offset + gone.length : pieces[index + 1].span.offset;
  return std::string(text).erase(first, end - first);
}

bool is_same_set(std::string_view a, std::string_view b, Options options) {
  const std::optional<Range> first = read_range(a, options);
  const std::optional<Range> second = read_range(b, options);
  return first && second && equivalent(*first, *second);
}

/// `A` for `A - A` and `>=A <=A`, and `2.5` for `2.5.0 - 2.5`. Any other text stays as it is.
std::string with_equal_ends_joined(const std::string& text, const std::vector<Piece>& pieces) {
  const auto has = [&](Operator op) { return pieces[0].op == op || pieces[1].op == op; };
  const bool is_closed = pieces.size() == 1 ? pieces[0].rule == syntax::Rule::hyphen
                                            : pieces.size() == 2 && has(Operator::greater_equal) &&
                                                  has(Operator::less_equal);
  if (!is_closed || pieces.front().dropped || pieces.back().dropped) {
    return text;
  }
  const Piece& upper = pieces.back().op == Operator::greater_equal ? pieces.front() : pieces.back();
  const std::string last(upper.partials.back().span.in(text));
  return is_same_set(last, text, {.loose = true}) ? last : text;
}

}  // namespace

std::string tidied(std::string edited, std::string_view before, Options options) {
  if (edited == before || edited.find_first_of(" \t\n\v\f\r") == std::string::npos) {
    return edited;
  }
  std::vector<Piece> pieces = pieces_of(edited, options);
  const std::vector<Piece> old_pieces = pieces_of(before, options);
  const std::size_t added = pieces.size() - old_pieces.size();
  for (std::size_t index = pieces.size();
       pieces.size() <= most_pieces && pieces.size() > 1 && index-- > added;) {
    std::string shorter = without(edited, pieces, index);
    if (is_same_set(shorter, edited, options) && !old_pieces[index - added].dropped &&
        (old_pieces.size() == 1 ||
         !is_same_set(without(before, old_pieces, index - added), before, options))) {
      edited = std::move(shorter);
      pieces = pieces_of(edited, options);
    }
  }
  return with_equal_ends_joined(edited, pieces);
}

}  // namespace semrange::detail

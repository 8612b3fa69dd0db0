#include "update/draft.hpp"

#include <algorithm>
#include <charconv>

#include "range/builder.hpp"
#include "shape/cache.hpp"

namespace semrange::detail {
namespace {

bool sets_lower_bound(Operator op) { return op != Operator::less && op != Operator::less_equal; }

bool sets_upper_bound(Operator op) {
  return op != Operator::greater && op != Operator::greater_equal;
}

}  // namespace

bool TypedBound::is_x_range() const {
  const bool is_bare = is_lower && is_upper && piece.rule != syntax::Rule::caret &&
                       piece.rule != syntax::Rule::tilde;
  return partial.given < partial.field_count || (is_bare && !partial.is_whole());
}

Draft::Draft(std::string_view alternative, const Aim& aim) : text_(alternative), aim_(aim) {
  for (const syntax::Piece& piece : plan_of(text_, aim_.options, spare_).alternatives[0].pieces) {
    if (piece.dropped) {
      continue;
    }
    if (piece.rule == syntax::Rule::hyphen) {
      bounds_.push_back({piece, piece.partials[0], true, false});
      bounds_.push_back({piece, piece.partials[1], false, true});
    } else {
      bounds_.push_back(
          {piece, piece.partials[0], sets_lower_bound(piece.op), sets_upper_bound(piece.op)});
    }
  }
}

Numbers Draft::typed_numbers(const syntax::Partial& partial) const {
  Numbers numbers{};
  for (std::size_t place = 0; place < partial.given; ++place) {
    const std::string_view digits = typed(partial.fields.at(place));
    std::from_chars(digits.data(), digits.data() + digits.size(), numbers[place]);
  }
  return numbers;
}

bool Draft::is_too_high(const TypedBound& bound) const {
  return bound.is_lower && shuts_out(bound.piece, aim_.version, true);
}

bool Draft::is_too_low(const TypedBound& bound) const {
  return bound.is_upper && shuts_out(bound.piece, aim_.highest, false);
}

bool Draft::shuts_out(const syntax::Piece& piece, const Version& version, bool from_below) const {
  const auto fails = [&](const syntax::PlannedComparator& planned) {
    const Comparator comparator = *filled(planned, text_);
    const bool is_lower = planned.op == Operator::equal ? version < comparator.version()
                                                        : sets_lower_bound(planned.op);
    return is_lower == from_below && !comparator.contains(version);
  };
  return std::any_of(piece.comparators.begin(), piece.comparators.end(), fails);
}

void Draft::replace(Span span, std::string_view text) {
  edited_.append(text_.substr(copied_, span.offset - copied_)).append(text);
  copied_ = span.offset + span.length;
}

void Draft::write_numbers(const syntax::Partial& partial, const Numbers& numbers,
                          std::size_t count) {
  replace(partial.span, "");
  for (std::size_t place = 0; place < std::max(count, partial.field_count); ++place) {
    edited_ += place == 0 ? "" : ".";
    edited_ += place < count ? std::to_string(numbers[place])
                             : std::string(typed(partial.fields.at(place)));
  }
}

void Draft::write_version(const syntax::Partial& partial, const Version& version) {
  replace(partial.span, without_build(version));
}

std::string Draft::finish() {
  replace({text_.size(), 0}, "");
  return std::move(edited_);
}

}  // namespace semrange::detail

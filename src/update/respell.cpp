#include "update/respell.hpp"

#include <algorithm>

#include "range/fill.hpp"
#include "range/read.hpp"

namespace semrange::detail {
namespace {

using syntax::Piece;
using syntax::Typed;

constexpr std::size_t patch_place = 2;

bool has_wildcard(const Typed& typed) { return typed.given < typed.field_count; }
bool is_floor(const Piece& piece) { return piece.op > Operator::equal; }
bool is_ceiling(const Piece& piece) { return piece.op < Operator::equal; }

/// How many of the numbers it takes to name them all: 1.2.0 needs two.
std::size_t significant(const Numbers& numbers) {
  return numbers[2] != 0 ? 3 : numbers[1] != 0 ? 2 : 1;
}

Numbers truncated(Numbers numbers, std::size_t place) {
  std::fill(numbers.begin() + static_cast<std::ptrdiff_t>(place) + 1, numbers.end(), 0);
  return numbers;
}

class Speller {
 public:
  Speller(std::string_view text, const Version& version, Move move, Options options)
      : text_(text),
        version_(version),
        numbers_(numbers_of(version)),
        move_(move),
        must_be_named_(version.is_prerelease() && !options.include_prerelease &&
                       move != Move::raise_floors) {}

  std::string edit(const std::vector<Piece>& pieces) {
    if (move_ != Move::raise_floors) {
      for (const Piece& piece : pieces) {
        survey(piece);
      }
    }
    for (const Piece& piece : pieces) {
      if (!piece.dropped) {
        edit(piece);
      }
    }
    start_at(text_.size());
    return std::move(edited_);
  }

 private:
  void survey(const Piece& piece) {
    if (!piece.dropped) {
      is_moving_down_ = is_moving_down_ || fails(piece, &Reach::sets_first);
      has_floor_ = has_floor_ || !is_ceiling(piece);
      if (!is_floor(piece) && piece.partials.back().given > 0) {
        line_ = std::max(line_.value_or(0), step_of(piece));
      }
    }
  }

  /// Whether the version is beyond a bound of the piece on that side.
  [[nodiscard]] bool fails(const Piece& piece, bool Reach::*side) const {
    return std::any_of(piece.bounds.begin(), piece.bounds.end(), [&](const syntax::Bound& bound) {
      Comparator comparator;
      if (!(reach_of(bound.op, false).*side) || fill(bound, text_, comparator) ||
          comparator.contains(version_)) {
        return false;
      }
      return bound.op != Operator::equal ||
             (version_ < comparator.version()) == (side == &Reach::sets_first);
    });
  }

  /// The place of the number by which the piece's ceiling moves.
  [[nodiscard]] std::size_t step_of(const Piece& piece) const {
    const Typed& typed = piece.partials.back();
    if (piece.rule == "caret") {
      return numbers_[0] != 0 ? 0 : numbers_[1] != 0 ? 1 : patch_place;
    }
    if (piece.rule == "tilde") {
      return std::min<std::size_t>(typed.given, 2) - 1;
    }
    for (std::size_t place = typed.given; piece.op == Operator::less && place-- > 0;) {
      if (typed.fields.at(place).in(text_).find_first_not_of('0') != std::string_view::npos) {
        return place;
      }
    }
    return typed.given - 1;
  }

  void edit(const Piece& piece) {
    const bool is_hyphen = piece.rule == "hyphen";
    if (!is_hyphen && piece.partials[0].given == 0) {
      if (must_be_named_ && piece.bounds.empty() && move_ != Move::raise_ceilings) {
        replace(piece.span).append(">=").append(without_build(version_));
      }
      return;
    }
    if (!is_ceiling(piece) && move_ != Move::raise_ceilings) {
      move_floor(piece);
    }
    if ((is_hyphen || is_ceiling(piece)) && move_ != Move::raise_floors &&
        piece.partials.back().given > 0 &&
        ((is_moving_down_ && move_ != Move::raise_ceilings) || fails(piece, &Reach::sets_end))) {
      move_ceiling(piece);
    }
  }

  void move_floor(const Piece& piece) {
    const Typed& typed = piece.partials[0];
    if (piece.op == Operator::greater) {
      replace({piece.span.offset, 1}) += ">=";
    }
    const bool is_bare =
        piece.op == Operator::equal && (piece.rule == "partial" || piece.rule == "primitive");
    if ((has_wildcard(typed) || (is_bare && typed.given < 3)) && !must_be_named_) {
      write(typed, numbers_, typed.given);
    } else if (move_ == Move::to_line && !version_.is_prerelease()) {
      const bool has_own_line = piece.rule == "caret" || piece.rule == "tilde" || is_bare;
      const std::size_t line = has_own_line ? step_of(piece) : line_.value_or(patch_place);
      const Numbers floor = truncated(numbers_, is_moving_down_ ? patch_place : line);
      write(typed, floor, std::max(typed.given, significant(floor)));
    } else if (piece.op == Operator::greater || !is_the_version(typed)) {
      write_whole(typed);
    }
  }

  void move_ceiling(const Piece& piece) {
    const Typed& typed = piece.partials.back();
    if (piece.op == Operator::less) {
      write(typed, bumped(numbers_, step_of(piece)), typed.given);
      edited_ += typed.prerelease.in(text_) == "0" ? "-0" : "";
    } else if (typed.given == 3 ||
               (must_be_named_ && (move_ == Move::raise_ceilings || !has_floor_))) {
      write_whole(typed);
    } else {
      write(typed, numbers_, typed.given);
    }
  }

  /// `1.0` is 1.0.0 already, and needs no third number to say so.
  [[nodiscard]] bool is_the_version(const Typed& typed) const {
    for (std::size_t place = 0; place < numbers_.size(); ++place) {
      if ((place < typed.given ? typed.fields.at(place).in(text_) : "0") !=
          std::to_string(numbers_[place])) {
        return false;
      }
    }
    return typed.prerelease.in(text_) == version_.prerelease();
  }

  /// Wildcards stay as typed.
  void write(const Typed& typed, const Numbers& numbers, std::size_t count) {
    replace(typed.span);
    for (std::size_t place = 0; place < std::max(count, typed.field_count); ++place) {
      edited_ += place == 0 ? "" : ".";
      edited_ += place < count ? std::to_string(numbers[place])
                               : std::string(typed.fields.at(place).in(text_));
    }
  }

  void write_whole(const Typed& typed) {
    write(typed, numbers_, numbers_.size());
    if (version_.is_prerelease()) {
      edited_.append(1, '-').append(version_.prerelease());
    }
  }

  void start_at(std::size_t offset) { edited_ += text_.substr(copied_, offset - copied_); }

  /// What is appended next takes the place of the span.
  std::string& replace(Span span) {
    start_at(span.offset);
    copied_ = span.offset + span.length;
    return edited_;
  }

  std::string_view text_;
  const Version& version_;
  const Numbers& numbers_;
  Move move_;
  bool must_be_named_;  ///< The prerelease rule keeps the version out of an x-range.
  bool is_moving_down_ = false;
  bool has_floor_ = false;
  std::optional<std::size_t> line_;  ///< The finest step of any ceiling.
  std::string edited_;
  std::size_t copied_ = 0;
};

}  // namespace

std::string respelled(std::string_view alternative, const Version& version, Move move,
                      Options options) {
  std::string edited;
  for_each_plan(alternative, options,
                [&](const syntax::Plan& plan, std::string_view text, std::size_t /*offset*/) {
                  edited = Speller(text, version, move, options).edit(plan.alternatives[0].pieces);
                });
  return edited;
}

}  // namespace semrange::detail

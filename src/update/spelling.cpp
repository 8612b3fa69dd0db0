#include "update/spelling.hpp"

#include <algorithm>

#include "range/builder.hpp"
#include "shape/cache.hpp"
#include "version/parts.hpp"

namespace semrange::detail {
namespace {

using syntax::Partial;
using syntax::Piece;
using syntax::Rule;

constexpr std::size_t patch_place = 2;

/// A partial as typed, and which ends of its piece it sets. That of `^1.2` or `1.x` sets both.
struct End {
  const Piece& piece;
  const Partial& partial;
  bool is_floor;
  bool is_ceiling;

  /// With no operator but `=`.
  [[nodiscard]] bool is_bare() const {
    return is_floor && is_ceiling && piece.rule != Rule::caret && piece.rule != Rule::tilde;
  }
  [[nodiscard]] bool is_x_range() const {
    return partial.given < partial.field_count || (is_bare() && !partial.is_whole());
  }
};

/// How many of the numbers it takes to name them all: 1.2.0 needs two.
std::size_t significant(const Numbers& numbers) {
  return numbers[2] != 0 ? 3 : numbers[1] != 0 ? 2 : 1;
}

/// Rewrites ends of an alternative, from left to right.
class Speller {
 public:
  Speller(std::string_view text, const Aim& aim) : text_(text), aim_(aim) {}

  template <class Use>
  void for_each_end(Use use) const {
    for (const Piece& piece : pieces_) {
      if (piece.rule == Rule::hyphen && !piece.dropped) {
        use(End{piece, piece.partials[0], true, false});
        use(End{piece, piece.partials[1], false, true});
      } else if (!piece.dropped) {
        use(End{piece, piece.partials[0], is_floor(piece.op), is_ceiling(piece.op)});
      }
    }
  }

  /// The prerelease rule keeps the version out unless some comparator names it.
  [[nodiscard]] bool needs_naming() const {
    return aim_.version.is_prerelease() && !aim_.options.include_prerelease;
  }

  [[nodiscard]] bool is_below(const End& end) const { return end.is_floor && fails(end, is_floor); }
  [[nodiscard]] bool is_above(const End& end) const {
    return end.is_ceiling && fails(end, is_ceiling);
  }

  /// The place of the number by which a ceiling moves: `<0.2.0` goes by minor versions.
  [[nodiscard]] std::size_t step_of(const End& end) const {
    const Partial& partial = end.partial;
    std::size_t step = std::max<std::size_t>(partial.given, 1) - 1;
    if (end.piece.rule == Rule::caret) {
      step = numbers_[0] != 0 ? 0 : numbers_[1] != 0 ? 1 : patch_place;
    } else if (end.piece.rule == Rule::tilde) {
      step = std::min<std::size_t>(step, 1);
    } else if (end.piece.op == Operator::less && partial.zeros < partial.given) {
      while (partial.fields.at(step).in(text_).find_first_not_of('0') == std::string_view::npos) {
        --step;
      }
    }
    return std::max(step, aim_.coarsest_step);
  }

  /// `^1.2` and 1.4.0 give `^1.4.0`. An x-range keeps its precision.
  void write_whole_floor(const End& end) {
    if (end.piece.op == Operator::greater || !is_the_version(end.partial)) {
      write_floor(end, patch_place, numbers_.size());
    }
  }

  /// The version, with zeros after the place `line`, in no more numbers than it needs or had.
  void write_floor(const End& end, std::size_t line, std::size_t least_count = 0) {
    const Partial& partial = end.partial;
    if (partial.is_any() && !(needs_naming() && end.piece.rule == Rule::hyphen)) {
      if (needs_naming() && end.piece.comparators.empty()) {
        replace(end.piece.span).append(">=").append(without_build(aim_.version));
      }
      return;
    }
    if (end.piece.op == Operator::greater) {
      replace({end.piece.span.offset, 1}) += ">=";
    }
    if (end.is_x_range() && !needs_naming()) {
      write(partial, numbers_, partial.given);
    } else if (aim_.version.is_prerelease()) {
      if (end.is_x_range() && end.is_bare()) {
        const std::size_t sign = end.piece.span.in(text_).find_first_of("v0123456789");
        replace({end.piece.span.offset, sign}) += partial.given == 1 ? '^' : '~';
      }
      write_version(partial);
    } else {
      Numbers floor = numbers_;
      std::fill(floor.begin() + static_cast<std::ptrdiff_t>(line) + 1, floor.end(), 0);
      write(partial, floor, std::max({least_count, partial.given, significant(floor)}));
    }
  }

  /// `names_version` if no floor is going to, so that the prerelease rule needs the ceiling to.
  void write_ceiling(const End& end, bool names_version) {
    const Partial& partial = end.partial;
    const std::string_view prerelease = partial.prerelease.in(text_);
    const bool is_among_prereleases = partial.is_prerelease() && !partial.zero_prerelease;
    if (partial.is_any()) {
      return;
    }
    if (end.piece.op != Operator::less) {
      if (partial.is_whole() || (names_version && needs_naming())) {
        write_version(partial);
      } else {
        write(partial, numbers_, std::max(partial.given, aim_.coarsest_step + 1));
      }
    } else if (is_among_prereleases && aim_.version.is_prerelease()) {
      write(partial, numbers_, numbers_.size());
    } else {
      const std::size_t step =
          is_among_prereleases && has_the_numbers(partial) ? patch_place : step_of(end);
      write(partial, bumped(numbers_, step), std::max(partial.given, step + 1));
      edited_ += prerelease == "0" ? "-0" : "";
    }
  }

  std::string finish() { return std::move(replace({text_.size(), 0})); }

 private:
  /// Whether a comparator of the piece on that side keeps the version out.
  [[nodiscard]] bool fails(const End& end, bool (*is_on_side)(Operator)) const {
    const auto& all = end.piece.comparators;
    return std::any_of(all.begin(), all.end(), [&](const syntax::PlannedComparator& planned) {
      if (!is_on_side(planned.op)) {
        return false;
      }
      const Comparator comparator = *filled(planned, text_);
      const bool is_below = aim_.version < comparator.version();
      return !comparator.contains(aim_.version) &&
             (planned.op != Operator::equal || is_below == is_on_side(Operator::greater));
    });
  }

  [[nodiscard]] bool has_the_numbers(const Partial& partial) const {
    for (std::size_t place = 0; place < numbers_.size(); ++place) {
      if ((place < partial.given ? partial.fields.at(place).in(text_) : "0") !=
          std::to_string(numbers_[place])) {
        return false;
      }
    }
    return true;
  }

  /// `1.0` is 1.0.0 already, and needs no third number to say so.
  [[nodiscard]] bool is_the_version(const Partial& partial) const {
    return has_the_numbers(partial) && partial.prerelease.in(text_) == aim_.version.prerelease();
  }

  /// The first `count` numbers. Wildcards after them stay as typed.
  void write(const Partial& partial, const Numbers& numbers, std::size_t count) {
    replace(partial.span);
    for (std::size_t place = 0; place < std::max(count, partial.field_count); ++place) {
      edited_ += place == 0 ? "" : ".";
      edited_ += place < count ? std::to_string(numbers[place])
                               : std::string(partial.fields.at(place).in(text_));
    }
  }

  void write_version(const Partial& partial) {
    replace(partial.span) += without_build(aim_.version);
  }

  /// What is appended next takes the place of the span.
  std::string& replace(Span span) {
    edited_ += text_.substr(copied_, span.offset - copied_);
    copied_ = span.offset + span.length;
    return edited_;
  }

  std::string_view text_;
  const Aim& aim_;
  const Numbers& numbers_ = numbers_of(aim_.version);
  syntax::Plan spare_;
  const std::vector<Piece>& pieces_ = plan_of(text_, aim_.options, spare_).alternatives[0].pieces;
  std::string edited_;
  std::size_t copied_ = 0;
};

template <class Edit>
std::string with_each_end(std::string_view alternative, const Aim& aim, Edit edit) {
  Speller speller(alternative, aim);
  speller.for_each_end([&](const End& end) { edit(speller, end); });
  return speller.finish();
}

/// Every floor moves. So does each ceiling that is in the way, and on the way down all of them.
std::string moved(std::string_view alternative, const Aim& aim, bool writes_whole_floors) {
  Speller speller(alternative, aim);
  bool is_going_down = false;
  bool has_floor = false;
  std::optional<std::size_t> finest_step;
  speller.for_each_end([&](const End& end) {
    is_going_down = is_going_down || speller.is_below(end);
    has_floor = has_floor || end.is_floor;
    if (end.is_ceiling && !end.partial.is_any()) {
      finest_step = std::max(finest_step.value_or(0), speller.step_of(end));
    }
  });
  speller.for_each_end([&](const End& end) {
    if (end.is_floor && writes_whole_floors) {
      speller.write_whole_floor(end);
    } else if (end.is_floor) {
      speller.write_floor(end, is_going_down ? patch_place : finest_step.value_or(patch_place));
    } else if (is_going_down || speller.is_above(end)) {
      speller.write_ceiling(end, !has_floor);
    }
  });
  return speller.finish();
}

}  // namespace

std::string with_floors_raised(std::string_view alternative, const Aim& aim) {
  return with_each_end(alternative, aim, [](Speller& speller, const End& end) {
    // The version is admitted already, so no x-range needs to name it.
    if (end.is_floor && !(end.is_x_range() && speller.needs_naming())) {
      speller.write_whole_floor(end);
    }
  });
}

std::string with_floors_lowered(std::string_view alternative, const Aim& aim) {
  return with_each_end(alternative, aim, [](Speller& speller, const End& end) {
    if (speller.is_below(end)) {
      speller.write_floor(end, patch_place);
    }
  });
}

std::string with_ceilings_raised(std::string_view alternative, const Aim& aim) {
  return with_each_end(alternative, aim, [](Speller& speller, const End& end) {
    if (!end.is_floor && speller.is_above(end)) {
      speller.write_ceiling(end, true);
    }
  });
}

std::string moved_to_version(std::string_view alternative, const Aim& aim) {
  return moved(alternative, aim, true);
}

std::string moved_to_line(std::string_view alternative, const Aim& aim) {
  return moved(alternative, aim, false);
}

}  // namespace semrange::detail

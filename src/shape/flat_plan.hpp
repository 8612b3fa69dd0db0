#pragma once

// The visitor's plan for one alternative, with all settled that the shape decides: where each
// number's digits lie, which numbers a bound keeps, and that nothing is to be refused.
// What is left is to read each number once, and to add.

#include <array>
#include <cstdint>
#include <optional>

#include "semrange/detail/range_data.hpp"
#include "shape/reach.hpp"
#include "syntax/plan.hpp"
#include "version/plain.hpp"

namespace semrange::detail {

class FlatPlan {
 public:
  /// Nothing if the text has over two versions, a long number, or anything to drop or refuse.
  static std::optional<FlatPlan> from(const syntax::Plan& plan, const Words& text, Edition edition);

  /// Whether it sets no bound, so that npm drops the alternatives beside it.
  [[nodiscard]] bool is_everything() const { return sources_[0].terms[0].op == Operator::any; }

  /// The releases in the text's comparator set.
  [[nodiscard]] SEMRANGE_INLINE RankSpan releases(const Words& text) const {
    const RankSpan span = sources_[0].releases(sources_[0].read(text));
    return source_count_ == 1 ? span : overlap(span, sources_[1].releases(sources_[1].read(text)));
  }

  /// Adds the text's comparator set to the range, and returns its releases.
  SEMRANGE_INLINE RankSpan fill(const Words& text, RangeData& range) const {
    const RankSpan span = sources_[0].fill(text, range);
    if (source_count_ == 1) {
      return span;
    }
    const RankSpan more = sources_[1].fill(text, range);
    if (may_repeat_) {
      drop_repeats(range);
    }
    return overlap(span, more);
  }

 private:
  /// Some digits of the text, moved to their place in a word. None are the number zero.
  struct Digits {
    Word kept = 0;
    std::uint16_t start = 0;
    std::uint8_t rotation = 0;

    [[nodiscard]] Word in(const Words& text) const {
      return std::rotl(text.at(start), rotation) & kept;
    }
  };

  /// A rank that is made from the typed one: some of its numbers are kept, and something is added.
  struct Derived {
    Rank kept = 0;
    Rank added = 0;

    [[nodiscard]] Rank of(Rank typed) const { return (typed & kept) + added; }
  };

  /// One version as typed, and the one or two terms that come of it.
  struct Source {
    std::array<Digits, 3> digits;
    std::array<Derived, 2> ranks;
    std::array<Term, 2> terms{};
    Derived first{.added = all_ranks.first};
    Derived end{.added = all_ranks.end};
    std::uint8_t term_count = 0;
    bool admits_prereleases = false;
    std::uint16_t prerelease_offset = 0;  ///< That of the first term, if it needs text.
    std::uint16_t prerelease_length = 0;

    bool add(const syntax::Bound& bound, const Words& text);

    [[nodiscard]] SEMRANGE_INLINE Rank read(const Words& text) const {
      return rank_of(
          numbers_from_digits(digits[0].in(text) | digits[1].in(text), digits[2].in(text)), {});
    }
    [[nodiscard]] RankSpan releases(Rank typed) const { return {first.of(typed), end.of(typed)}; }

    SEMRANGE_INLINE RankSpan fill(const Words& text, RangeData& range) const {
      const Rank typed = read(text);
      Term* const filled = range.terms.room_for(terms.size());
      for (std::size_t i = 0; i < terms.size(); ++i) {
        filled[i] = terms[i];
        filled[i].rank = ranks[i].of(typed);
      }
      range.terms.set_size(range.terms.size() + term_count);
      if (admits_prereleases) {
        cover_numbers_of(typed, range.prereleases_of);
        filled->text = range.texts.size();
        char* const out =
            range.texts.room_for(std::max<std::size_t>(prerelease_length + 1, Words::least_copy));
        text.copy(prerelease_offset, prerelease_length, out);
        out[prerelease_length] = '\0';
        range.texts.set_size(filled->text + prerelease_length + 1);
      }
      return releases(typed);
    }
  };

  void drop_repeats(RangeData& range) const;

  std::uint8_t source_count_ = 0;
  bool may_repeat_ = false;  ///< npm counts equal terms once, and two have the same operator.
  std::array<Source, 2> sources_;
};

}  // namespace semrange::detail

#pragma once

// The visitor's plan for one alternative, with all settled that the shape decides. What is left is
// to read each number once, and to add. For the shape of `^4.17.0`:
//
//   typed      the digits at 1, at 3 and 4, and at 6        4.17.0
//   >=         keeps all three numbers, and adds nothing    4.17.0
//   <          keeps the first, and adds 1.0.0-0            5.0.0-0
//   releases   likewise from 4.17.0 up to 5.0.0

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "semrange/detail/range_data.hpp"
#include "shape/operators.hpp"
#include "syntax/plan.hpp"
#include "version/plain.hpp"

namespace semrange::detail {

/// One partial, and the one or two comparators that come of it. Only the first has a prerelease.
class FlatPartial {
 public:
  /// False if a number is too long to be read at once, or the prerelease needs a closer look.
  bool add(const syntax::PlannedComparator& planned, const Words& text);
  void end_set() { comparators_.at(count_ - 1U).ends_set = true; }

  /// The numbers as they were typed.
  [[nodiscard]] SEMRANGE_INLINE Rank read(const Words& text) const {
    return rank_of(
        numbers_from_digits(digits_[0].in(text) | digits_[1].in(text), digits_[2].in(text)), {});
  }

  /// The releases that pass the comparators.
  [[nodiscard]] RankInterval releases(Rank typed) const {
    return {first_.of(typed), end_.of(typed)};
  }

  /// Adds the comparators to the range.
  SEMRANGE_INLINE void fill(Rank typed, const Words& text, RangeData& range) const {
    // Both are always written, which needs no branch; only `count_` are kept.
    PackedComparator* const filled = range.comparators.room_for(comparators_.size());
    for (std::size_t i = 0; i < comparators_.size(); ++i) {
      filled[i] = comparators_[i];
      filled[i].rank = ranks_[i].of(typed);
    }
    range.comparators.set_size(range.comparators.size() + count_);
    if (prerelease_length_ > 0) {
      cover_numbers_of(typed, range.prereleases_of);
      filled->text = range.texts.size();
      char* const out =
          range.texts.room_for(std::max<std::size_t>(prerelease_length_ + 1, Words::least_copy));
      text.copy(prerelease_offset_, prerelease_length_, out);
      out[prerelease_length_] = '\0';
      range.texts.set_size(filled->text + prerelease_length_ + 1);
    }
  }

 private:
  /// The digits of one number, moved to where `numbers_from_digits` wants them. For the minor of
  /// `^4.17.0`, the word is rotated by three bytes to `.0_^4.17`, and `______17` is kept.
  struct Digits {
    Word kept = 0;
    std::uint16_t start = 0;
    std::uint8_t rotation = 0;

    /// Those in `span`, to end before the byte `end` of a word.
    static Digits at(Span span, std::size_t end, const Words& text);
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

  static Derived derived(const syntax::PlannedVersion& version, std::string_view text);

  std::array<Digits, 3> digits_;
  std::array<Derived, 2> ranks_;
  std::array<PackedComparator, 2> comparators_{};
  Derived first_{.added = all_ranks.first};
  Derived end_{.added = all_ranks.end};
  std::uint8_t count_ = 0;
  std::uint16_t prerelease_offset_ = 0;  ///< Only of a comparator that can admit prereleases.
  std::uint16_t prerelease_length_ = 0;
};

class FlatPlan {
 public:
  /// Nothing if the text has a long number, or anything to drop or refuse.
  static std::optional<FlatPlan> from(const syntax::Plan& plan, const Words& text, Options options);

  /// It is `*`, beside which npm drops all other alternatives; or `<0.0.0-0`, which npm drops.
  [[nodiscard]] bool must_stand_alone() const { return must_stand_alone_; }

  /// The releases in the text's comparator set.
  [[nodiscard]] SEMRANGE_INLINE RankInterval releases(const Words& text) const {
    RankInterval passing = first_.releases(first_.read(text));
    for (const FlatPartial& other : others_) {
      passing = overlap(passing, other.releases(other.read(text)));
    }
    return passing;
  }

  /// Adds that set to the range. False if two comparators may be equal, as npm counts those once.
  SEMRANGE_INLINE bool fill(const Words& text, RangeData& range) const {
    Rank typed = first_.read(text);
    range.releases.push_back(first_.releases(typed));
    first_.fill(typed, text, range);
    if (others_.empty()) [[likely]] {
      return true;
    }
    for (const FlatPartial& other : others_) {
      typed = other.read(text);
      range.releases.back() = overlap(range.releases.back(), other.releases(typed));
      other.fill(typed, text, range);
    }
    return !has_repeat(range.comparators.end() - count_, range.comparators.end());
  }

 private:
  static bool has_repeat(const PackedComparator* first, const PackedComparator* end);

  bool must_stand_alone_ = false;
  std::uint16_t count_ = 0;  ///< Of comparators.
  FlatPartial first_;
  std::vector<FlatPartial> others_;
};

}  // namespace semrange::detail

#pragma once

// The visitor's plan for one alternative, with all settled that the shape decides. What is left is
// to read each number once, and to add. For the shape of `^4.17.0`:
//
//   typed      the digits at 1, at 3 and 4, and at 6        4.17.0
//   >=         keeps all three numbers, and adds nothing    4.17.0
//   <          keeps the first, and adds 1.0.0-0            5.0.0-0

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <vector>

#include "semrange/detail/range_data.hpp"
#include "shape/operators.hpp"
#include "syntax/plan.hpp"
#include "version/digits.hpp"

namespace semrange::detail {

/// One partial, and the one or two places of a pair that it fills. They share any prerelease.
class FlatPartial {
 public:
  /// False if a number may be too large, or the prerelease needs a closer look.
  bool add(const syntax::PlannedComparator& planned, const Words& text);
  /// Adds one of `open_ends`.
  void add_open_end(const PackedComparator& open) { push(open, {}); }
  void end_set() { added_.at(count_ - 1U).ends_set = true; }
  [[nodiscard]] std::size_t count() const { return count_; }

  /// Writes the comparators to one or two places of the range.
  SEMRANGE_INLINE void fill(const Words& text, std::span<PackedComparator> filled,
                            RangeData& range) const {
    Block head = head_at(last_digits_, text);
    Word patch = patch_at(last_digits_, text);
    if (has_leading_digits_) [[unlikely]] {
      const Block leading = head_at(leading_digits_, text);
      head = head + Block(leading.low() * ten_to_the_eighth, leading.high() * ten_to_the_eighth);
      patch += patch_at(leading_digits_, text) * ten_to_the_eighth;
    }
    const Rank typed = rank_of({head.low(), head.high(), patch}, {});
    write(0, head, typed.patch_and_tier, filled[0]);
    if (filled.size() == 2) {
      write(1, head, typed.patch_and_tier, filled[1]);
    }
    if (prerelease_length_ > 0) {
      range.prerelease_bits |= numbers_bit(typed);
      filled.front().text = filled.back().text = range.texts.size();
      char* const out =
          range.texts.room_for(std::max<std::size_t>(prerelease_length_ + 1, Words::least_copy));
      text.copy(prerelease_offset_, prerelease_length_, out);
      out[prerelease_length_] = '\0';
      range.texts.set_size(filled[0].text + prerelease_length_ + 1);
    }
  }

 private:
  /// Up to eight digits of one number, moved to the end of a word. For the minor of `^4.17.0`, the
  /// word is rotated by three bytes to `.0_^4.17`, and `______17` is kept.
  struct Digits {
    Word kept = 0;
    std::uint16_t start = 0;
    std::uint8_t rotation = 0;

    static Digits before(std::size_t end, std::size_t count, const Words& text);
    [[nodiscard]] Word in(const Words& text) const {
      return std::rotl(text.at(start), rotation) & kept;
    }
  };

  /// The major and the minor.
  SEMRANGE_INLINE static Block head_at(const std::array<Digits, 3>& digits, const Words& text) {
    return Block(digits[0].in(text), digits[1].in(text)).eight_digit_numbers();
  }
  SEMRANGE_INLINE static Word patch_at(const std::array<Digits, 3>& digits, const Words& text) {
    return Block(digits[2].in(text), 0).eight_digit_numbers().low();
  }

  /// A comparator is two blocks: its head, and its patch with all the rest.
  SEMRANGE_INLINE void write(std::size_t i, Block head, Word patch, PackedComparator& out) const {
    const auto added = std::bit_cast<std::array<Block, 2>>(added_[i]);
    const Block front = added[0] + (head & Block(kept_[i].major, kept_[i].minor));
    const Block back = added[1] + Block(patch & kept_[i].patch_and_tier, 0);
    std::memcpy(&out, &front, block_size);
    std::memcpy(reinterpret_cast<char*>(&out) + block_size, &back, block_size);
  }

  void push(const PackedComparator& added, const Rank& kept);

  std::array<Digits, 3> last_digits_;
  std::array<Rank, 2> kept_{};  ///< Has every bit of each typed number that a comparator keeps.
  std::array<PackedComparator, 2> added_{};
  std::uint8_t count_ = 0;
  bool has_leading_digits_ = false;
  std::uint16_t prerelease_offset_ = 0;  ///< Only of a comparator that can admit prereleases.
  std::uint16_t prerelease_length_ = 0;
  std::array<Digits, 3> leading_digits_;  ///< Those before the last eight of each number.
};

class FlatPlan {
 public:
  /// Nothing if the text has a number that may be too large, or anything to drop or refuse.
  static std::optional<FlatPlan> from(const syntax::Plan& plan, const Words& text, Options options);

  /// It is `*`, beside which npm drops all other alternatives; or `<0.0.0-0`, which npm drops.
  [[nodiscard]] bool must_stand_alone() const { return must_stand_alone_; }

  /// Adds the text's set to the range. False if two comparators may be equal, as npm counts those
  /// once.
  SEMRANGE_INLINE bool fill(const Words& text, RangeData& range) const {
    PackedComparator* const set = range.comparators.room_for(count_);
    range.comparators.set_size(range.comparators.size() + count_);
    // A whole pair needs no branch. If the first partial has only half, the next has the rest.
    first_.fill(text, {set, 2}, range);
    if (others_.empty()) [[likely]] {
      return true;
    }
    PackedComparator* end = set + first_.count();
    for (const FlatPartial& other : others_) {
      other.fill(text, {end, other.count()}, range);
      end += other.count();
    }
    return count_ == 2 || !has_repeat(set, end);
  }

 private:
  static bool has_repeat(const PackedComparator* first, const PackedComparator* end);

  bool must_stand_alone_ = false;
  std::size_t count_ = 0;  ///< Of comparators.
  std::vector<FlatPartial> others_;
  FlatPartial first_;
};

}  // namespace semrange::detail

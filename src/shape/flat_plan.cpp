#include "shape/flat_plan.hpp"

#include <algorithm>
#include <bitset>
#include <vector>

#include "version/parts.hpp"

namespace semrange::detail {
namespace {

using syntax::PlannedComparator;

std::size_t offset_of(const PlannedComparator& planned) {
  return planned.version.numbers[0].digits.offset;
}

/// Which of its numbers are zero, which is the same in every text of a shape.
std::bitset<3> zeros_of(const PlannedComparator& planned, std::string_view text) {
  std::bitset<3> zeros;
  for (std::size_t place = 0; place < zeros.size(); ++place) {
    const auto& [digits, plus_one] = planned.version.numbers[place];
    zeros[place] = !plus_one && digits.in(text).find_first_not_of('0') == std::string::npos;
  }
  return zeros;
}

}  // namespace

std::optional<FlatPlan> FlatPlan::from(const syntax::Plan& plan, const Words& text) {
  if (plan.fault || plan.alternatives.size() != 1) {
    return std::nullopt;
  }
  std::vector<PlannedComparator> all;
  for (const syntax::Piece& piece : plan.alternatives[0].pieces) {
    if (piece.dropped) {
      return std::nullopt;
    }
    all.insert(all.end(), piece.comparators.begin(), piece.comparators.end());
  }
  FlatPlan flat;
  if (all.empty()) {
    flat.is_everything_ = true;
    all.push_back({Operator::any, {}});
  }
  for (auto planned = all.begin(); planned != all.end(); ++planned) {
    if (planned == all.begin() || offset_of(*planned) != offset_of(planned[-1])) {
      ++flat.count_;
    }
    // npm counts equal comparators once, and drops a set with `<0.0.0-0`: the builder does both.
    const std::bitset<3> zeros = zeros_of(*planned, text.text());
    const bool may_repeat = std::any_of(all.begin(), planned, [&](const PlannedComparator& other) {
      return other.op == planned->op && zeros_of(other, text.text()) == zeros;
    });
    const bool is_below_zero = planned->op == Operator::less && zeros.all();
    if (may_repeat || is_below_zero || flat.count_ > flat.partials_.size() ||
        !flat.partials_.at(flat.count_ - 1U).add(*planned, text)) {
      return std::nullopt;
    }
  }
  flat.partials_.at(flat.count_ - 1U).end_set();
  return flat;
}

FlatPartial::Digits FlatPartial::Digits::at(Span span, std::size_t end, const Words& text) {
  const std::size_t start = text.start_for(span.offset);
  const std::size_t from = span.offset - start;
  const std::size_t to = end - span.length;
  return {.kept = ~Word{0} >> (64 - 8 * span.length) << (8 * to),
          .start = static_cast<std::uint16_t>(start),
          .rotation = static_cast<std::uint8_t>(8 * (to - from) % 64)};
}

FlatPartial::Derived FlatPartial::derived(const syntax::PlannedVersion& version,
                                          std::string_view text) {
  constexpr Numbers every_bit = numbers_in(~Rank{0});
  Numbers kept{};
  Numbers added{};
  for (std::size_t place = 0; place < kept.size(); ++place) {
    kept[place] = version.numbers[place].digits.length > 0 ? every_bit[place] : 0;
    added[place] = version.numbers[place].plus_one ? 1 : 0;
  }
  const Tier tier = version.earliest ? earliest_tier : tier_for(version.prerelease.in(text));
  return {rank_of(kept, {}), rank_of(added, tier)};
}

bool FlatPartial::add(const PlannedComparator& planned, const Words& text) {
  constexpr std::array<std::size_t, 3> most = {most_digits, most_digits, most_patch_digits};
  constexpr std::array<std::size_t, 3> end_in_word = {most_digits, sizeof(Word), sizeof(Word)};
  for (std::size_t place = 0; place < digits_.size(); ++place) {
    const Span span = planned.version.numbers[place].digits;
    if (span.length > most[place]) {
      return false;
    }
    digits_[place] = span.length > 0 ? Digits::at(span, end_in_word[place], text) : digits_[place];
  }

  const Derived rank = derived(planned.version, text.text());
  const RankInterval passing = releases_passing(planned.op, rank.added);
  first_ = is_floor(planned.op) ? Derived{rank.kept, passing.first} : first_;
  end_ = is_ceiling(planned.op) ? Derived{rank.kept, passing.end} : end_;
  ranks_.at(count_) = rank;
  comparators_.at(count_++) = {.op = planned.op, .is_typed_at_most = planned.is_typed_at_most};

  const std::string_view prerelease = planned.version.prerelease.in(text.text());
  if (prerelease.empty() || !may_admit_prereleases(planned.op, tier_of(rank.added))) {
    return true;
  }
  prerelease_offset_ = static_cast<std::uint16_t>(planned.version.prerelease.offset);
  prerelease_length_ = static_cast<std::uint16_t>(prerelease.size());
  constexpr std::size_t longest_numbers = std::string_view("9999.9999.99999999-").size();
  return count_ == 1 && !has_padding(prerelease) &&
         longest_numbers + prerelease.size() <= max_version_length;
}

}  // namespace semrange::detail

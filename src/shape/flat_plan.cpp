#include "shape/flat_plan.hpp"

#include <algorithm>

#include "version/parts.hpp"

namespace semrange::detail {
namespace {

using syntax::PlannedComparator;

/// Whether it is `<0.0.0-0`, which holds for all the texts of a shape or for none.
bool is_below_all(const PlannedComparator& planned, std::string_view text) {
  const auto& [numbers, prerelease, earliest] = planned.version;
  return planned.op == Operator::less && (earliest || prerelease.in(text) == "0") &&
         std::all_of(numbers.begin(), numbers.end(), [&](const syntax::Number& number) {
           return !number.plus_one &&
                  number.digits.in(text).find_first_not_of('0') == std::string::npos;
         });
}

}  // namespace

std::optional<FlatPlan> FlatPlan::from(const syntax::Plan& plan, const Words& text,
                                       Options options) {
  if (plan.fault || plan.alternatives.size() != 1) {
    return std::nullopt;
  }
  FlatPlan flat;
  std::vector<FlatPartial> partials;
  bool is_nothing = false;
  for (const syntax::Piece& piece : plan.alternatives[0].pieces) {
    if (piece.dropped) {
      return std::nullopt;
    }
    for (const PlannedComparator& planned : piece.comparators) {
      if (&planned == piece.comparators.data() || piece.rule == syntax::Rule::hyphen) {
        partials.emplace_back();
      }
      if (!partials.back().add(planned, text)) {
        return std::nullopt;
      }
      ++flat.count_;
      is_nothing |= options.edition != Edition::v5 && is_below_all(planned, text.text());
    }
  }
  if (partials.empty() || is_nothing) {
    flat.must_stand_alone_ = true;
    partials = {FlatPartial()};
    partials[0].add({is_nothing ? Operator::less : Operator::any, {.earliest = is_nothing}}, text);
  }
  partials.back().end_set();
  flat.first_ = partials[0];
  flat.others_.assign(partials.begin() + 1, partials.end());
  return flat;
}

bool FlatPlan::has_repeat(const PackedComparator* first, const PackedComparator* end) {
  for (; first != end; ++first) {
    for (const PackedComparator* later = first + 1; later != end; ++later) {
      if (later->op == first->op && later->rank == first->rank) {
        return true;
      }
    }
  }
  return false;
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
  return unpadded(prerelease) == prerelease &&
         longest_numbers + prerelease.size() <= max_version_length;
}

}  // namespace semrange::detail

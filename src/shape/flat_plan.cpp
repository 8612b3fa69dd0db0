#include "shape/flat_plan.hpp"

#include <vector>

#include "version/parts.hpp"

namespace semrange::detail {
namespace {

using syntax::Bound;

std::size_t offset_of(const Bound& bound) { return bound.point.numbers[0].digits.offset; }

/// npm drops a whole set that has `<0.0.0-0`.
bool is_below_zero(const Bound& bound, std::string_view text) {
  const auto is_zero = [&](const syntax::Number& number) {
    return !number.plus_one && number.digits.in(text).find_first_not_of('0') == std::string::npos;
  };
  const auto& numbers = bound.point.numbers;
  return bound.op == Operator::less && std::all_of(numbers.begin(), numbers.end(), is_zero);
}

}  // namespace

std::optional<FlatPlan> FlatPlan::from(const syntax::Plan& plan, const Words& text,
                                       Edition edition) {
  if (plan.fault || plan.alternatives.size() != 1) {
    return std::nullopt;
  }
  FlatPlan flat;
  std::vector<Bound> bounds;
  for (const syntax::Piece& piece : plan.alternatives[0].pieces) {
    if (piece.dropped) {
      return std::nullopt;
    }
    for (const Bound& bound : piece.bounds) {
      if (bounds.empty() || offset_of(bound) != offset_of(bounds.back())) {
        ++flat.source_count_;
      }
      if (flat.source_count_ > flat.sources_.size() || is_below_zero(bound, text.text()) ||
          !flat.sources_.at(flat.source_count_ - 1U).add(bound, text)) {
        return std::nullopt;
      }
      flat.may_repeat_ = flat.may_repeat_ ||
                         (edition != Edition::v5 &&
                          std::any_of(bounds.begin(), bounds.end(),
                                      [&](const Bound& other) { return other.op == bound.op; }));
      bounds.push_back(bound);
    }
  }
  if (flat.may_repeat_ && flat.sources_[0].prerelease_length > 0 &&
      flat.sources_[1].prerelease_length > 0) {
    return std::nullopt;  // Their ranks would not tell whether they are equal.
  }
  if (bounds.empty()) {
    flat.sources_.at(flat.source_count_++).add({Operator::any, {}}, text);
  }
  Source& last = flat.sources_.at(flat.source_count_ - 1U);
  last.terms.at(last.term_count - 1U).ends_set = true;
  return flat;
}

void FlatPlan::drop_repeats(RangeData& range) const {
  Term* const second = range.terms.end() - sources_[1].term_count;
  const Term* end = std::remove_if(second, range.terms.end(), [&](const Term& later) {
    return std::any_of(second - sources_[0].term_count, second, [&](const Term& earlier) {
      return earlier.op == later.op && earlier.rank == later.rank;
    });
  });
  range.terms.set_size(static_cast<std::size_t>(end - range.terms.begin()));
  range.terms.back().ends_set = true;
}

bool FlatPlan::Source::add(const Bound& bound, const Words& text) {
  constexpr std::array<std::size_t, 3> most = {most_digits, most_digits, most_patch_digits};
  constexpr std::array<std::size_t, 3> end_in_word = {most_digits, sizeof(Word), sizeof(Word)};
  constexpr Numbers every_bit = numbers_in(~Rank{0});
  Numbers kept{};
  Numbers added{};
  for (std::size_t place = 0; place < digits.size(); ++place) {
    const auto& [span, plus_one] = bound.point.numbers[place];
    if (span.length > most[place]) {
      return false;
    }
    if (span.length > 0) {
      const std::size_t start = text.start_for(span.offset);
      const std::size_t to = end_in_word[place] - span.length;
      digits[place] = {~Word{0} >> (64 - 8 * span.length) << (8 * to),
                       static_cast<std::uint16_t>(start),
                       static_cast<std::uint8_t>(8 * (to - (span.offset - start)) % 64)};
      kept[place] = every_bit[place];
    }
    added[place] = plus_one ? 1 : 0;
  }

  const std::string_view prerelease = bound.point.prerelease.in(text.text());
  const Tier tier = bound.point.earliest || prerelease == "0" ? earliest_tier
                    : prerelease.empty()                      ? release_tier
                                                              : prerelease_tier;
  const Derived release{rank_of(kept, {}), rank_of(added, release_tier)};
  const Derived next{release.kept, release.added + one_patch};
  const Reach reach = reach_of(bound.op, tier != release_tier);
  if (reach.sets_first) {
    first = reach.first_is_next ? next : release;
  }
  if (reach.sets_end) {
    end = reach.end_is_next ? next : release;
  }
  if (!prerelease.empty()) {
    admits_prereleases = may_admit_prereleases(bound.op, tier);
    prerelease_offset = static_cast<std::uint16_t>(bound.point.prerelease.offset);
    prerelease_length = static_cast<std::uint16_t>(prerelease.size());
  }
  ranks.at(term_count) = {release.kept, rank_of(added, tier)};
  terms.at(term_count++).op = bound.op;

  constexpr std::size_t longest_numbers = std::string_view("9999.9999.99999999-").size();
  return prerelease.empty() || (term_count == 1 && !has_padding(prerelease) &&
                                longest_numbers + prerelease.size() <= max_version_length);
}

}  // namespace semrange::detail

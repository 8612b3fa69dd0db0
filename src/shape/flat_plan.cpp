#include "shape/flat_plan.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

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

std::size_t comparators_in(const std::vector<FlatPartial>& partials) {
  return std::transform_reduce(partials.begin(), partials.end(), std::size_t{0}, std::plus(),
                               std::mem_fn(&FlatPartial::count));
}

/// Gives the last pair the upper bound that it lacks, if it does.
void close_pair(std::vector<FlatPartial>& partials) {
  if (comparators_in(partials) % 2 == 1) {
    partials.back().add_open_end(open_ends[1]);
  }
}

/// Puts a comparator on its own side of a pair. False as for `FlatPartial::add`.
bool add_planned(const PlannedComparator& planned, bool starts_partial, const Words& text,
                 std::vector<FlatPartial>& partials) {
  if (is_floor(planned.op)) {
    close_pair(partials);
  }
  if (starts_partial) {
    partials.emplace_back();
  }
  if (needs_open_end(planned.op, comparators_in(partials))) {
    partials.back().add_open_end(open_ends[0]);
  }
  return partials.back().add(planned, text);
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
      const bool starts_partial =
          &planned == piece.comparators.data() || piece.rule == syntax::Rule::hyphen;
      if (!add_planned(planned, starts_partial, text, partials)) {
        return std::nullopt;
      }
      is_nothing |= options.edition != Edition::v5 && is_below_all(planned, text.text());
    }
  }
  if (partials.empty() || is_nothing) {
    flat.must_stand_alone_ = true;
    partials = {FlatPartial()};
    partials[0].add_open_end(open_ends[0]);
  }
  if (is_nothing) {
    partials[0].add({Operator::less, {.earliest = true}}, text);
  }
  close_pair(partials);
  flat.count_ = comparators_in(partials);
  partials.back().end_set();
  flat.first_ = partials[0];
  flat.others_.assign(partials.begin() + 1, partials.end());
  return flat;
}

bool FlatPlan::has_repeat(const PackedComparator* first, const PackedComparator* end) {
  for (; first != end; ++first) {
    for (const PackedComparator* later = first + 1; later != end; ++later) {
      if (later->op == first->op && later->op != Operator::any && later->rank == first->rank) {
        return true;
      }
    }
  }
  return false;
}

FlatPartial::Digits FlatPartial::Digits::before(std::size_t end, std::size_t count,
                                                const Words& text) {
  const std::size_t start = text.start_for(end - count);
  return {.kept = last_bytes[count],
          .start = static_cast<std::uint16_t>(start),
          .rotation = static_cast<std::uint8_t>(8 * (start - end) % 64)};
}

void FlatPartial::push(const PackedComparator& added, const Rank& kept) {
  kept_.at(count_) = kept;
  added_.at(count_++) = added;
}

bool FlatPartial::add(const PlannedComparator& planned, const Words& text) {
  Numbers kept{};
  Numbers added{};
  for (std::size_t place = 0; place < kept.size(); ++place) {
    const auto& [span, plus_one] = planned.version.numbers[place];
    if (span.length > most_digits) {
      return false;
    }
    if (span.length > 0) {
      const std::size_t end = span.offset + span.length;
      const std::size_t last = std::min(span.length, sizeof(Word));
      last_digits_[place] = Digits::before(end, last, text);
      leading_digits_[place] = Digits::before(end - last, span.length - last, text);
      has_leading_digits_ |= span.length > last;
      kept[place] = max_number;
    }
    added[place] = plus_one ? 1 : 0;
  }

  const std::string_view prerelease = planned.version.prerelease.in(text.text());
  const Tier tier = planned.version.earliest ? earliest_tier : tier_for(prerelease);
  push({.rank = rank_of(added, tier),
        .op = planned.op,
        .is_typed_at_most = planned.is_typed_at_most,
        .text_size = static_cast<std::uint8_t>(prerelease.size())},
       rank_of(kept, {}));
  if (planned.op == Operator::equal) {
    push({.rank = rank_of(added, tier), .op = Operator::any}, rank_of(kept, {}));
  }
  if (prerelease.empty() || !may_admit_prereleases(planned.op, tier)) {
    return true;
  }
  prerelease_offset_ = static_cast<std::uint16_t>(planned.version.prerelease.offset);
  prerelease_length_ = static_cast<std::uint16_t>(prerelease.size());
  constexpr std::size_t longest_numbers = 3 * (most_digits + 1);
  return unpadded(prerelease) == prerelease &&
         longest_numbers + prerelease.size() <= max_version_length;
}

}  // namespace semrange::detail

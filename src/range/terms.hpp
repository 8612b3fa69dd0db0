#pragma once

// Reading and writing the terms of a range.

#include <cstddef>
#include <optional>
#include <span>

#include "range/cut.hpp"
#include "semrange/range.hpp"
#include "shape/reach.hpp"
#include "version/parts.hpp"

namespace semrange::detail {

using Terms = std::span<const Term>;

/// Under these, a range is its comparators alone, with no prerelease rule.
inline constexpr Options by_order{.include_prerelease = true};

inline const RangeData& data_of(const Range& range) { return Access::data(range); }

inline Terms terms_of(const RangeData& range) { return {range.terms.begin(), range.terms.size()}; }

inline Cut cut_of(const Term& term, const RangeData& range) {
  return {term.rank, range.texts.begin() + term.text};
}

inline Comparator comparator_of(const Term& term, const RangeData& range) {
  return {term.op, version_at(cut_of(term, range))};
}

/// Removes the first comparator set from `terms`, and returns it.
inline Terms take_set(Terms& terms) {
  std::size_t count = 1;
  while (!terms[count - 1].ends_set) {
    ++count;
  }
  const Terms set = terms.first(count);
  terms = terms.subspan(count);
  return set;
}

/// Takes the `*` out of a default range, so that terms can be added.
inline void start_range(RangeData& range, Options options) {
  range.terms.set_size(0);
  range.options = options;
  range.prereleases_of = options.include_prerelease ? all_ranks : no_ranks;
}

/// Adds a term that does not end its set.
inline void add_term(RangeData& range, Operator op, Cut cut) {
  range.terms.push_back({cut.rank, range.texts.size(), op, false});
  if (needs_text(cut.rank)) {
    range.texts.append(cut.text, std::string_view(cut.text).size() + 1);
  }
  if (may_admit_prereleases(op, tier_of(cut.rank))) {
    cover_numbers_of(cut.rank, range.prereleases_of);
  }
}

void add_term(RangeData& range, const Comparator& comparator);

/// The range of one set of comparators. None make `*`.
Range conjunction(const ComparatorSet& comparators, Options options);

/// The releases that pass every term of one set, unless a number is too large for that.
inline std::optional<RankSpan> releases_of(Terms set) {
  RankSpan span = all_ranks;
  Rank every_bit = 0;
  for (const Term& term : set) {
    const Reach reach = reach_of(term.op, tier_of(term.rank) != release_tier);
    const Rank own = in_tier(term.rank, release_tier);
    // Products in place of choices, which would be mispredicted.
    span = overlap(span, {(own + one_patch * reach.first_is_next) * reach.sets_first,
                          (own + one_patch * reach.end_is_next) | (Rank{reach.sets_end} - 1)});
    every_bit |= own | (own + one_patch);
  }
  return is_narrow(numbers_in(every_bit)) ? std::optional(span) : std::nullopt;
}

/// Works out the span of a range whose terms are complete.
inline void summarize(RangeData& range) {
  Terms rest = terms_of(range);
  const Terms set = take_set(rest);
  const std::optional<RankSpan> span = rest.empty() ? releases_of(set) : std::nullopt;
  range.has_span = span.has_value();
  range.releases = span.value_or(all_ranks);
}

/// As `summarize`, for a union of any number of sets. That of none is `<0.0.0-0`.
inline void finish_union(RangeData& range) {
  if (range.terms.empty()) {
    range.terms.push_back({before_all.rank, 0, Operator::less, true});
  }
  summarize(range);
}

}  // namespace semrange::detail

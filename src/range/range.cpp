#include "semrange/range.hpp"

#include <algorithm>
#include <ostream>
#include <utility>

#include "range/packed.hpp"
#include "support/hash.hpp"

namespace semrange {
namespace {

using detail::PackedComparator;
using detail::PackedSet;

/// Only a comparator with the version's own numbers and a text needs more than the ranks.
SEMRANGE_INLINE bool prerelease_passes(std::string_view text, const detail::Rank& rank,
                                       const PackedComparator& packed, const char* texts) {
  if (packed.op == Operator::any) {
    return true;
  }
  if (rank != packed.rank || !detail::needs_text(rank)) {
    return detail::passes(packed.op, rank < packed.rank, rank == packed.rank);
  }
  const std::string_view bound(texts + packed.text, packed.text_size);
  if (packed.op == Operator::equal) {
    return text == bound;  // Two hashes are told apart sooner than they are put in order.
  }
  const std::strong_ordering order = detail::compare_identifiers(text, bound);
  return detail::passes(packed.op, std::is_lt(order), std::is_eq(order));
}

}  // namespace

bool Range::admits_release(const Version& version) const {
  const detail::Rank release = detail::rank_of(version.numbers_, detail::release_tier);
  bool is_inside = false;
  bool passes_set = true;
  for (const auto* pair = data_.comparators.begin(); pair != data_.comparators.end(); pair += 2) {
    passes_set &= detail::lies_between(release, pair[0], pair[1]);
    is_inside |= passes_set & pair[1].ends_set;
    passes_set |= pair[1].ends_set;
  }
  return is_inside;
}

bool Range::admits_prerelease(const Version& version) const {
  const detail::Rank rank = detail::rank_of(version);
  const std::string_view text = version.prerelease();
  bool is_inside = false;
  bool passes_set = true;
  bool is_named = false;  // Some comparator of the set is a prerelease with the same numbers.
  for (const PackedComparator& packed : data_.comparators) {
    passes_set &= prerelease_passes(text, rank, packed, data_.texts.begin());
    is_named = is_named || packed.rank == in_tier(rank, detail::prerelease_tier) ||
               packed.rank == in_tier(rank, detail::earliest_tier);
    if (packed.ends_set) {
      is_inside |= passes_set & (is_named || data_.options.include_prerelease);
      passes_set = true;
      is_named = false;
    }
  }
  return is_inside;
}

std::vector<ComparatorSet> Range::sets() const {
  std::vector<ComparatorSet> sets;
  for (PackedSet rest = detail::comparators_of(data_); !rest.empty();) {
    ComparatorSet& set = sets.emplace_back();
    for (const PackedComparator& packed : detail::take_set(rest)) {
      if (packed.op != Operator::any) {
        set.emplace_back(packed.op, version_at(detail::cut_of(packed, data_)));
      }
    }
    if (set.empty()) {
      set.emplace_back();  // `Operator::any` shows only where a set has nothing else.
    }
  }
  return sets;
}

std::string Range::to_string() const {
  std::string text;
  const char* gap = "";
  for (const ComparatorSet& set : sets()) {
    for (const Comparator& comparator : set) {
      text.append(std::exchange(gap, " ")).append(comparator.to_string());
    }
    gap = "||";
  }
  return text.empty() ? "*" : text;
}

bool operator==(const Range& a, const Range& b) {
  const auto is_same = [&](const PackedComparator& x, const PackedComparator& y) {
    return x.op == y.op && x.ends_set == y.ends_set &&
           detail::cut_of(x, a.data_) == detail::cut_of(y, b.data_);
  };
  Options options = a.options();
  options.rtl = b.options().rtl;
  return options == b.options() &&
         std::equal(a.data_.comparators.begin(), a.data_.comparators.end(),
                    b.data_.comparators.begin(), b.data_.comparators.end(), is_same);
}

std::ostream& operator<<(std::ostream& out, const Range& range) { return out << range.to_string(); }

}  // namespace semrange

std::size_t std::hash<semrange::Range>::operator()(const semrange::Range& range) const noexcept {
  using namespace semrange::detail;
  std::size_t mixed = 0;
  for (const PackedComparator& packed : data_of(range).comparators) {
    // It makes no `Version` of the bound, since that could allocate.
    const auto [rank, text] = cut_of(packed, data_of(range));
    const std::size_t prerelease = needs_text(rank) ? std::hash<std::string_view>()(text) : 0;
    for (const std::uint64_t part :
         {rank.major, rank.minor, rank.patch_and_tier, std::uint64_t{prerelease},
          static_cast<std::uint64_t>(packed.op)}) {
      mixed = mix(mixed, part);
    }
  }
  return mixed;
}

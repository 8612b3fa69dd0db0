#include "semrange/range.hpp"

#include <algorithm>
#include <ostream>

#include "range/packed.hpp"
#include "support/hash.hpp"

namespace semrange {
namespace {

using detail::PackedComparator;
using detail::PackedSet;

bool version_passes(const Version& version, detail::Rank rank, Operator op, detail::Cut cut) {
  if (rank != cut.rank || !detail::needs_text(rank)) {
    return detail::passes(op, rank <=> cut.rank);
  }
  if (cut.is_wide()) {
    return detail::passes(op, version <=> version_at(cut));
  }
  // Two hashes are told apart sooner than they are put in order.
  return op == Operator::equal
             ? version.prerelease() == cut.text
             : detail::passes(op, detail::compare_identifiers(version.prerelease(), cut.text));
}

/// Whether the comparator's version is a prerelease with the numbers of this one.
bool names_prerelease_of(const Version& version, detail::Rank rank, detail::Cut named) {
  if (named.is_wide()) {
    const Version wide = version_at(named);
    return wide.is_prerelease() && detail::numbers_of(wide) == detail::numbers_of(version);
  }
  return detail::tier_of(named.rank) != detail::release_tier &&
         in_tier(named.rank, detail::release_tier) == in_tier(rank, detail::release_tier);
}

}  // namespace

bool Range::any_set_admits(const Version& version) const {
  const detail::Rank rank = detail::rank_of(version);
  const bool needs_naming = version.is_prerelease() && !data_.options.include_prerelease;
  const auto passes = [&](const PackedComparator& packed) {
    return version_passes(version, rank, packed.op, detail::cut_of(packed, data_));
  };
  const auto names = [&](const PackedComparator& packed) {
    return names_prerelease_of(version, rank, detail::cut_of(packed, data_));
  };
  for (PackedSet rest = detail::comparators_of(data_); !rest.empty();) {
    const PackedSet set = detail::take_set(rest);
    if (std::all_of(set.begin(), set.end(), passes) &&
        (!needs_naming || std::any_of(set.begin(), set.end(), names))) {
      return true;
    }
  }
  return false;
}

std::vector<ComparatorSet> Range::sets() const {
  std::vector<ComparatorSet> sets;
  for (PackedSet rest = detail::comparators_of(data_); !rest.empty();) {
    ComparatorSet& set = sets.emplace_back();
    for (const PackedComparator& packed : detail::take_set(rest)) {
      set.push_back(detail::unpacked(packed, data_));
    }
  }
  return sets;
}

std::string Range::to_string() const {
  std::string text;
  for (const PackedComparator& packed : data_.comparators) {
    text += detail::unpacked(packed, data_).to_string();
    if (&packed != &data_.comparators.back()) {
      text += packed.ends_set ? "||" : " ";
    }
  }
  return text.empty() ? "*" : text;
}

bool operator==(const Range& a, const Range& b) {
  const auto is_same = [&](const PackedComparator& x, const PackedComparator& y) {
    return x.op == y.op && x.ends_set == y.ends_set &&
           detail::cut_of(x, a.data_) == detail::cut_of(y, b.data_);
  };
  return a.options() == b.options() &&
         std::equal(a.data_.comparators.begin(), a.data_.comparators.end(),
                    b.data_.comparators.begin(), b.data_.comparators.end(), is_same);
}

std::ostream& operator<<(std::ostream& out, const Range& range) { return out << range.to_string(); }

}  // namespace semrange

std::size_t std::hash<semrange::Range>::operator()(const semrange::Range& range) const noexcept {
  using namespace semrange::detail;
  std::size_t mixed = 0;
  for (const PackedComparator& packed : data_of(range).comparators) {
    mixed = mix(mixed, std::hash<semrange::Comparator>()(unpacked(packed, data_of(range))));
  }
  return mixed;
}

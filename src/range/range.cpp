#include "semrange/range.hpp"

#include <algorithm>
#include <array>
#include <ostream>

#include "range/terms.hpp"
#include "support/hash.hpp"

namespace semrange {
namespace {

using detail::Term;
using detail::Terms;

/// How a version stands to that of a term.
struct Standing {
  unsigned order;         ///< 0 below, 1 equal, 2 above.
  bool is_named_by_term;  ///< The term is a prerelease of the same numbers.
};

SEMRANGE_NOINLINE Standing standing_by_text(const Version& version, detail::Cut cut) {
  const auto place = [](std::weak_ordering order) {
    return std::is_lt(order) ? 0U : std::is_eq(order) ? 1U : 2U;
  };
  if (!cut.is_wide()) {
    return {place(detail::compare_identifiers(version.prerelease(), cut.text)), true};
  }
  const Version named = detail::version_at(cut);
  return {place(version <=> named),
          named.is_prerelease() && detail::numbers_of(named) == detail::numbers_of(version)};
}

/// For each operator, a bit for each order that passes.
constexpr std::array<std::uint8_t, 6> passing_orders = {0b111, 0b001, 0b011, 0b010, 0b110, 0b100};

/// In bits, since which term fails first is more than the processor can guess. The compiler makes a
/// leaner loop for a release that its rank says all about.
template <bool IsPlainRelease>
bool admits(const detail::RangeData& range, const Version& version, detail::Rank rank) {
  const unsigned is_exempt =
      IsPlainRelease || !version.is_prerelease() || range.options.include_prerelease ? 1 : 0;
  unsigned admitted = 0;
  unsigned passes = 1;
  unsigned is_named = 0;
  for (const Term& term : range.terms) {
    // The ranks of two prereleases of the same numbers differ in the last bit at most.
    Standing standing{(rank >= term.rank ? 1U : 0U) + (rank > term.rank ? 1U : 0U),
                      (rank ^ term.rank) < 2};
    if (!IsPlainRelease && detail::needs_text(rank) && rank == term.rank) {
      standing = standing_by_text(version, detail::cut_of(term, range));
    }
    const unsigned ends_set = term.ends_set ? 1 : 0;
    passes &= unsigned{passing_orders[static_cast<std::size_t>(term.op)]} >> standing.order;
    is_named |= standing.is_named_by_term ? 1U : 0U;
    admitted |= ends_set & passes & (is_named | is_exempt);
    passes |= ends_set;
    is_named &= ~ends_set;
  }
  return admitted != 0;
}

}  // namespace

bool Range::any_set_admits(const Version& version) const {
  const detail::Rank rank = detail::rank_of(version);
  return detail::tier_of(rank) == detail::release_tier ? admits<true>(data_, version, rank)
                                                       : admits<false>(data_, version, rank);
}

std::vector<ComparatorSet> Range::sets() const {
  std::vector<ComparatorSet> sets;
  for (Terms rest = detail::terms_of(data_); !rest.empty();) {
    ComparatorSet& set = sets.emplace_back();
    for (const Term& term : detail::take_set(rest)) {
      set.push_back(detail::comparator_of(term, data_));
    }
  }
  return sets;
}

std::string Range::to_string() const {
  std::string text;
  for (const Term& term : data_.terms) {
    text += detail::comparator_of(term, data_).to_string();
    if (&term != &data_.terms.back()) {
      text += term.ends_set ? "||" : " ";
    }
  }
  return text.empty() ? "*" : text;
}

bool operator==(const Range& a, const Range& b) {
  const auto is_same = [&](const Term& x, const Term& y) {
    return x.op == y.op && x.ends_set == y.ends_set &&
           detail::cut_of(x, a.data_) == detail::cut_of(y, b.data_);
  };
  return a.options() == b.options() &&
         std::equal(a.data_.terms.begin(), a.data_.terms.end(), b.data_.terms.begin(),
                    b.data_.terms.end(), is_same);
}

std::ostream& operator<<(std::ostream& out, const Range& range) { return out << range.to_string(); }

}  // namespace semrange

std::size_t std::hash<semrange::Range>::operator()(const semrange::Range& range) const noexcept {
  using namespace semrange::detail;
  std::size_t mixed = 0;
  for (const Term& term : data_of(range).terms) {
    mixed = mix(mixed, std::hash<semrange::Comparator>()(comparator_of(term, data_of(range))));
  }
  return mixed;
}

#include "semrange/range.hpp"

#include <algorithm>
#include <ostream>

#include "range/terms.hpp"
#include "support/hash.hpp"

namespace semrange {
namespace {

using detail::Term;
using detail::Terms;

bool admits(Terms set, const Version& version, Options options) {
  const auto passes = [&](const Term& term) { return term.comparator.contains(version); };
  const auto opts_in = [&](const Term& term) {
    const Version& named = term.comparator.version();
    return named.is_prerelease() && detail::numbers_of(named) == detail::numbers_of(version);
  };
  return std::all_of(set.begin(), set.end(), passes) &&
         (!version.is_prerelease() || options.include_prerelease ||
          std::any_of(set.begin(), set.end(), opts_in));
}

}  // namespace

bool Range::any_set_admits(const Version& version) const {
  for (Terms rest = data_.terms(); !rest.empty();) {
    if (admits(detail::take_set(rest), version, data_.options)) {
      return true;
    }
  }
  return false;
}

std::vector<ComparatorSet> Range::sets() const {
  std::vector<ComparatorSet> sets;
  for (Terms rest = data_.terms(); !rest.empty();) {
    ComparatorSet& set = sets.emplace_back();
    for (const Term& term : detail::take_set(rest)) {
      set.push_back(term.comparator);
    }
  }
  return sets;
}

std::string Range::to_string() const {
  const Terms terms = data_.terms();
  std::string text;
  for (const Term& term : terms) {
    text += term.comparator.to_string();
    if (&term != &terms.back()) {
      text += term.ends_set ? "||" : " ";
    }
  }
  return text.empty() ? "*" : text;
}

bool operator==(const Range& a, const Range& b) {
  const Terms left = a.data_.terms();
  const Terms right = b.data_.terms();
  return a.options() == b.options() &&
         std::equal(left.begin(), left.end(), right.begin(), right.end());
}

std::ostream& operator<<(std::ostream& out, const Range& range) { return out << range.to_string(); }

}  // namespace semrange

std::size_t std::hash<semrange::Range>::operator()(const semrange::Range& range) const noexcept {
  std::size_t mixed = 0;
  for (const semrange::detail::Term& term : semrange::detail::data_of(range).terms()) {
    mixed = semrange::detail::mix(mixed, std::hash<semrange::Comparator>()(term.comparator));
  }
  return mixed;
}

#include "syntax/comparator_writer.hpp"

#include <utility>

namespace semrange::syntax {
namespace {

/// The first `count` numbers, and zeros after them.
PlannedVersion first_of(const Partial& partial, std::size_t count, bool earliest) {
  PlannedVersion version{.numbers = {}, .prerelease = {}, .earliest = earliest};
  for (std::size_t place = 0; place < count; ++place) {
    version.numbers.at(place).digits = partial.fields.at(place);
  }
  return version;
}

PlannedVersion first_after(const Partial& partial, std::size_t count, bool earliest) {
  PlannedVersion version = first_of(partial, count, earliest);
  version.numbers.at(count - 1).plus_one = true;
  return version;
}

PlannedVersion as_typed(const Partial& partial, bool earliest) {
  PlannedVersion version = first_of(partial, partial.given, earliest);
  version.prerelease = partial.prerelease;
  return version;
}

}  // namespace

void ComparatorWriter::exactly(Operator op, const Partial& partial) {
  if (op == Operator::greater_equal) {
    from(partial);
  } else {
    comparators_.push_back({op, as_typed(partial, false)});
  }
}

void ComparatorWriter::from(const Partial& partial) {
  at_least(partial, starts_early() && !partial.is_whole());
}

void ComparatorWriter::from_start_of(const Partial& partial) {
  at_least(partial, starts_early() && !partial.is_prerelease());
}

void ComparatorWriter::through(const Partial& partial) {
  if (partial.is_prerelease() || (partial.is_whole() && !starts_early())) {
    exactly(Operator::less_equal, partial);
  } else if (!partial.is_any()) {
    within(partial, partial.given);
    comparators_.back().is_typed_at_most = partial.is_whole();
  }
}

void ComparatorWriter::past(const Partial& partial) {
  comparators_.push_back(
      {Operator::greater_equal, first_after(partial, partial.given, starts_early())});
}

void ComparatorWriter::before(const Partial& partial) {
  comparators_.push_back({Operator::less, first_of(partial, partial.given, is_modern())});
}

void ComparatorWriter::within(const Partial& partial, std::size_t count) {
  if (count > 0) {
    comparators_.push_back({Operator::less, first_after(partial, count, is_modern())});
  }
}

std::vector<PlannedComparator> ComparatorWriter::take() { return std::exchange(comparators_, {}); }

void ComparatorWriter::at_least(const Partial& partial, bool earliest) {
  // npm leaves out a bound at the least version that it would consider.
  const bool least =
      partial.zeros == partial.given &&
      (starts_early() ? earliest || partial.zero_prerelease : !partial.is_prerelease());
  if (!partial.is_any() && !(least && is_modern())) {
    comparators_.push_back({Operator::greater_equal, as_typed(partial, earliest)});
  }
}

}  // namespace semrange::syntax

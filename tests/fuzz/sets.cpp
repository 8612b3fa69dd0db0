#include "fuzz.hpp"

namespace semrange::fuzz {

namespace {

/// The versions at the bounds of the ranges, and just after them.
std::vector<Version> probes_of(std::initializer_list<const Range*> ranges) {
  std::vector<Version> probes;
  for (const Range* range : ranges) {
    for (const ComparatorSet& set : range->sets()) {
      for (const Comparator& comparator : set) {
        probes.push_back(comparator.version());
        for (const Level level : {Level::patch, Level::prerelease}) {
          probes.push_back(inc(comparator.version(), level).value_or({}));
        }
      }
    }
  }
  return probes;
}

}  // namespace

/// The text is two ranges with a semicolon between them.
void check(std::string_view text, Options options) {
  const Result<Range> a = Range::parse(text.substr(0, text.find(';')), options);
  const Result<Range> b = Range::parse(text.substr(text.find(';') + 1), options);
  if (!a || !b) {
    return;
  }
  const Range both = *intersection(*a, *b);
  const Range either = *union_of(*a, *b);
  const Range rest = *difference(*a, *b);
  for (const Version& probe : probes_of({&*a, &*b, &rest})) {
    const bool in_a = a->contains(probe);
    const bool in_b = b->contains(probe);
    require(both.contains(probe) == (in_a && in_b), "the intersection is exact");
    require(either.contains(probe) == (in_a || in_b), "the union is exact");
    require(rest.contains(probe) == (in_a && !in_b), "the difference is exact");
    require(!in_a || (!gtr(probe, *a) && !ltr(probe, *a)), "a member is on neither side");
  }
  for (const Range* result : {&both, &either, &rest}) {
    require(*Range::parse(normalize(*result), options) == *result,
            "a result is what its text reads as");
  }
  require(intersects(*a, *b) != is_empty(both), "intersects agrees");
  require(subset(*a, *b) == is_empty(rest), "subset agrees");
  require(equivalent(*Range::parse(normalize(*a), options), *a), "the normal form reads back");
  require(normalize(*union_of(rest, both)) == normalize(*a), "equal sets have equal text");
}

}  // namespace semrange::fuzz

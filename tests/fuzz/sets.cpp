#include "../helpers/set_laws.hpp"
#include "fuzz.hpp"

namespace semrange::fuzz {

namespace {

/// The second range is also read under the other rule for prereleases.
void check_version_sets(const Range& a, const Range& b, std::string_view second_text) {
  Options other = b.options();
  other.include_prerelease = !other.include_prerelease;
  const Range c = Range::parse(second_text, other).value_or(b);
  const std::vector<Version> probes = test::probes_around({a, b, c});
  // To list thousands of patch numbers is right, but would take the fuzzer all its time.
  const auto is_far = [](const Version& x, const Version& y) {
    const std::uint64_t patches = (y.patch() - x.patch()) & max_number;
    return patches > 100 && patches < 2 * max_text_length;
  };
  if (std::adjacent_find(probes.begin(), probes.end(), is_far) != probes.end()) {
    return;
  }
  const auto modelled = [&](const auto& source) { return test::Modelled::from(source, probes); };
  const test::Modelled mixed = modelled(a) - modelled(c);
  for (const std::string_view broken :
       {test::broken_by_sets(modelled(a), modelled(b), probes),
        test::broken_by_sets(~mixed, modelled(b.sets().back().back()), probes),
        test::broken_by_showing(mixed.set)}) {
    require(broken.empty(), broken.data());
  }
  require(VersionSet(a).to_range().has_value(), "the set of a range has a range");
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
  for (const Version& probe : test::probes_around({*a, *b, rest})) {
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
  check_version_sets(*a, *b, text.substr(text.find(';') + 1));
}

}  // namespace semrange::fuzz

#include <cstdlib>
#include <set>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "helpers/set_laws.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_version_set_laws)

/// Set the variable SEMRANGE_SEED to try other sets.
Generator seeded(unsigned own) {
  const char* seed = std::getenv("SEMRANGE_SEED");
  return Generator(own + (seed == nullptr ? 0 : 100 * static_cast<unsigned>(std::stoul(seed))));
}

/// Three ranges, each with options of its own, and the sets that can be made from them.
class Makings {
 public:
  Makings(Generator& generator, bool is_wide) : generator_(generator) {
    for (int i = 0; i < 3; ++i) {
      const std::string text = is_wide ? generator.wide_range() : generator.range();
      ranges_.push_back(range(text, generator.options()));
    }
    probes_ = probes_around(ranges_);
  }

  [[nodiscard]] const std::vector<Version>& probes() const { return probes_; }

  Modelled set(int depth = 2) {
    if (depth == 0) {
      return simple_set();
    }
    Modelled first = set(depth - 1);
    switch (generator_.below(6)) {
      case 0: return ~first;
      case 1: return first & set(depth - 1);
      case 2: return first | set(depth - 1);
      case 3: return first - set(depth - 1);
      default: return first;
    }
  }

 private:
  Modelled simple_set() {
    const Range& source = ranges_[generator_.below(ranges_.size())];
    const Version bound = source.sets().back().back().version();
    switch (generator_.below(5)) {
      case 0:
        return {VersionSet(bound),
                Modelled::members_of(Comparator(Operator::equal, bound), probes_)};
      case 1:
        return Modelled::from(Comparator(static_cast<Operator>(generator_.below(6)), bound),
                              probes_);
      default: return Modelled::from(source, probes_);
    }
  }

  Generator& generator_;
  std::vector<Range> ranges_;
  std::vector<Version> probes_;
};

BOOST_AUTO_TEST_CASE(every_operation_agrees_with_plain_membership) {
  Generator generator = seeded(1);
  for (int i = 0; i < 1200; ++i) {
    Makings makings(generator, i % 2 == 0);
    const Modelled a = makings.set(i % 3);
    const Modelled b = makings.set(i % 3);
    for (const std::string_view broken :
         {broken_by_sets(a, b, makings.probes()), broken_by_showing(a.set)}) {
      if (!broken.empty()) {
        BOOST_FAIL("it is not so that " << broken << ", for " << a.set << " and " << b.set);
      }
    }
    BOOST_TEST_REQUIRE(((a.set | ~a.set) == VersionSet::all()));
  }
}

// The bounds have numbers up to 3, so the members at 1000 stand for an endless stretch. There, a
// range has either no prereleases, or else prereleases and releases alike.
BOOST_AUTO_TEST_CASE(a_range_is_found_whenever_one_exists) {
  std::vector<std::pair<Version, Version>> far;
  for (const std::uint64_t major : {0U, 1U, 2U, 3U, 1000U}) {
    for (const std::uint64_t minor : {0U, 1U, 2U, 3U, 1000U}) {
      const Version release(major, minor, 1000);
      far.emplace_back(release, version(release.to_string() + "-a"));
    }
  }
  Generator generator = seeded(2);
  std::set<std::pair<bool, bool>> kinds;
  for (int i = 0; i < 1000; ++i) {
    const VersionSet set = Makings(generator, false).set().set;
    bool is_plain = true;
    bool is_by_order = true;
    for (const auto& [release, prerelease] : far) {
      is_plain = is_plain && !set.contains(prerelease);
      is_by_order = is_by_order && set.contains(prerelease) == set.contains(release);
    }
    const std::optional<Range> found = set.to_range();
    BOOST_TEST_REQUIRE(found.has_value() == (is_plain || is_by_order), "round " << i);
    BOOST_TEST_REQUIRE((!found || found->options().include_prerelease != is_plain), "round " << i);
    kinds.emplace(is_plain, is_by_order);
  }
  BOOST_TEST(kinds.size() == 4U);
}

BOOST_AUTO_TEST_CASE(the_order_is_total_and_hashes_differ) {
  Generator generator = seeded(3);
  std::set<VersionSet> distinct;
  for (int i = 0; i < 400; ++i) {
    distinct.insert(Makings(generator, false).set().set);
  }
  std::set<std::size_t> hashes;
  for (auto a = distinct.begin(); a != distinct.end(); ++a) {
    hashes.insert(std::hash<VersionSet>()(*a));
    BOOST_TEST(std::all_of(std::next(a), distinct.end(),
                           [&](const VersionSet& b) { return *a < b && b > *a && *a != b; }));
  }
  BOOST_TEST(distinct.size() > 100U);
  BOOST_TEST(hashes.size() == distinct.size());
}

BOOST_AUTO_TEST_CASE(an_index_answers_as_a_scan_of_the_list_does) {
  Generator generator = seeded(4);
  for (int i = 0; i < 500; ++i) {
    Makings makings(generator, i % 2 == 0);
    std::vector<Version> versions;
    for (std::size_t count = generator.below(20); count > 0; --count) {
      const Version& probe = makings.probes()[generator.below(makings.probes().size())];
      versions.push_back(version(probe.to_string() + generator.one_of({"", "", "+a", "+b"})));
    }
    const VersionIndex index(versions);
    const VersionSet set = makings.set().set;
    std::erase_if(versions, [&](const Version& one) { return !set.contains(one); });
    versions = semrange::sort(versions);
    BOOST_TEST(shown(index.min_in(set)) == (versions.empty() ? "none" : shown(versions.front())));
    BOOST_TEST(shown(index.max_in(set)) == (versions.empty() ? "none" : shown(versions.back())));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

#include "helpers/allocator.hpp"
#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(range_allocation)

template <class Work>
std::size_t allocations_in(Work work) {
  const std::size_t before = allocator.count;
  const bool succeeded = work();
  const std::size_t count = allocator.count - before;
  BOOST_TEST(succeeded);
  return count;
}

BOOST_AUTO_TEST_CASE(the_counter_counts) {
  BOOST_TEST(allocations_in([] { return Range::parse("1 || 2 || 3 || 4 || 5").has_value(); }) > 0U);
}

BOOST_AUTO_TEST_CASE(versions_allocate_nothing) {
  for (const char* text : {"1.2.3", "v10.20.30001234", "1.2.3-beta.11+sha.abcdef123456"}) {
    BOOST_TEST(allocations_in([&] { return Version::parse(text).has_value(); }) == 0U, text);
  }
}

BOOST_AUTO_TEST_CASE(known_shapes_of_one_pair_of_bounds_allocate_nothing) {
  for (const char* text :
       {"*", "^4.17.21", "^10.20.30000", "^20240317.0.0", "~0.1.202403170915", ">= 1.2.3 < 2",
        "1.2 - 3", "~1.2.3-beta.2", "1.0.0-fifteen-letters", ">=1.0.0-rc.1 <2.0.0"}) {
    range(text);
    BOOST_TEST(allocations_in([&] { return Range::parse(text).has_value(); }) == 0U, text);
  }
}

BOOST_AUTO_TEST_CASE(known_shapes_of_up_to_four_alternatives_allocate_once) {
  for (const char* text : {"1||2", "^1.0.0-a || ^2.0.0", "^1 || >=2 <3 || 4 - 5 || 6.0.0"}) {
    range(text);
    BOOST_TEST(allocations_in([&] { return Range::parse(text).has_value(); }) == 1U, text);
  }
}

static_assert(sizeof(Range) <= 128);

// These functions are `noexcept`, so a failed allocation would end the program.
BOOST_AUTO_TEST_CASE(hashes_allocate_nothing) {
  const std::string text = "1.2.3-" + std::string(200, 'a');
  const auto allocations_to_hash = []<class T>(const T& value) {
    return allocations_in([&] { return std::hash<T>()(value) != std::hash<T>()(T()); });
  };
  BOOST_TEST(allocations_to_hash(version(text)) == 0U);
  BOOST_TEST(allocations_to_hash(Comparator::parse('>' + text).value()) == 0U);
  BOOST_TEST(allocations_to_hash(range('^' + text)) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

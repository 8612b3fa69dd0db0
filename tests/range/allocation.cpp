#include <cstdlib>
#include <new>

#include "helpers/common.hpp"

namespace {
std::size_t allocations = 0;
}  // namespace

void* operator new(std::size_t size) {
  ++allocations;
  return std::malloc(size);
}
void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(range_allocation)

template <class Work>
std::size_t allocations_in(Work work) {
  const std::size_t before = allocations;
  const bool succeeded = work();
  const std::size_t count = allocations - before;
  BOOST_TEST(succeeded);
  return count;
}

BOOST_AUTO_TEST_CASE(the_counter_counts) {
  BOOST_TEST(allocations_in([] { return Range::parse("1 || 2 || 3").has_value(); }) > 0U);
}

BOOST_AUTO_TEST_CASE(versions_allocate_nothing) {
  for (const char* text : {"1.2.3", "v10.20.30001234", "1.2.3-beta.11+sha.abcdef123456"}) {
    BOOST_TEST(allocations_in([&] { return Version::parse(text).has_value(); }) == 0U, text);
  }
}

BOOST_AUTO_TEST_CASE(ranges_of_a_known_shape_with_up_to_four_comparators_allocate_nothing) {
  for (const char* text : {"*", "^4.17.21", "^10.20.30000", ">= 1.2.3 < 2", "1.2 - 3",
                           "~1.2.3-beta.2", "^1.0.0-a || ^2.0.0"}) {
    range(text);
    BOOST_TEST(allocations_in([&] { return Range::parse(text).has_value(); }) == 0U, text);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

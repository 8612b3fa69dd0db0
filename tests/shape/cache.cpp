#include "api/parse.hpp"
#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "range/read.hpp"
#include "shape/shape.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(shape_cache)

std::string shape_of(const std::string& text) {
  std::string shape(text.size(), ' ');
  detail::blank(text, shape);
  return shape;
}

BOOST_AUTO_TEST_CASE(blanking) {
  BOOST_TEST(shape_of("^4.17.0") == "^1.11.0");
  BOOST_TEST(shape_of("v007.x.20-beta2.0") == "v001.x.11-aaaaa.0");
}

BOOST_AUTO_TEST_CASE(cached_and_uncached_give_the_same_results_and_errors) {
  Generator generator(5);
  for (int i = 0; i < 5000; ++i) {
    const Options options = generator.options();
    const std::string first = i % 2 == 0 ? generator.range() : generator.soup();
    // The repeat finds what the first has left in the cache.
    for (const std::string& text : {first, first, generator.relettered(first)}) {
      const Result<Range> cached = Range::parse(text, options);
      const Result<Range> uncached = detail::parse_uncached(text, options);
      const std::string probe =
          generator.one_of({"0.0.0", "1.0.0", "1.2.2", "2.0.0", "2.1.0", "1.1.1-a"});
      BOOST_TEST_CONTEXT(text << " and " << probe) {
        BOOST_TEST_REQUIRE(shown(cached) == shown(uncached));
        BOOST_TEST((cached ? *cached == *uncached : cached.error() == uncached.error()));
        const bool expected = uncached && uncached->contains(version(probe));
        BOOST_TEST(satisfies(probe, text, options) == expected);
        BOOST_TEST((cached && cached->contains(version(probe))) == expected);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(one_entry_serves_a_shape_valid_or_not) {
  detail::ShapeCache cache;
  for (const char* text : {"^4.17.0", "^9.20.0", "^1.2.", "^3.4."}) {
    cache.plan(text, {});
  }
  BOOST_TEST(cache.size() == 2U);
  BOOST_TEST(cache.plan("^5.6.", {}).fault.has_value());
  cache.plan("^4.17.0", loose);
  BOOST_TEST(cache.size() == 3U);
}

BOOST_AUTO_TEST_CASE(new_shapes_stay_within_the_bound) {
  detail::ShapeCache cache;
  constexpr unsigned count = 2000;
  for (unsigned index = 0; index < count; ++index) {
    std::string text;
    for (unsigned bit = 0; bit < 11; ++bit) {
      text += (index >> bit & 1U) == 0 ? "~1 " : "^1 ";
    }
    cache.plan(text, {});
    BOOST_TEST_REQUIRE(cache.bytes() <= detail::ShapeCache::max_bytes);
  }
  BOOST_TEST(cache.size() < count);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

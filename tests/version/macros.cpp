// Some systems define `major` and `minor` as macros, which a caller cannot always avoid.

#if __has_include(<sys/sysmacros.h>)
#include <sys/sysmacros.h>
#endif

#include <array>
#include <cstdint>

#include "helpers/common.hpp"

#if defined(__GLIBC__) && !(defined(major) && defined(minor))
#error "this suite needs the macros major and minor"
#endif

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(version_macros)

using Numbers = std::array<std::uint64_t, 3>;

BOOST_AUTO_TEST_CASE(numbers_are_major_minor_and_patch) {
  const Version version = *Version::parse("20240317.2.9007199254740991-rc.4+5");
  BOOST_TEST((version.numbers() == Numbers{20240317, 2, max_number}));
}

BOOST_AUTO_TEST_CASE(numbers_of_a_constant_are_constant) {
  constexpr Numbers numbers = Version(1, 2, 3).numbers();
  BOOST_TEST((numbers == Numbers{1, 2, 3}));
}

BOOST_AUTO_TEST_CASE(parentheses_keep_the_macros_away) {
  const Version version(1, 2, 3);
  BOOST_TEST((version.major)() == 1U);
  BOOST_TEST((version.minor)() == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

// The tests are compiled in groups, so the macros would reach the next file.
#undef major
#undef minor

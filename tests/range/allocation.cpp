#include <new>

#include "helpers/allocator.hpp"
#include "helpers/common.hpp"

#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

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

BOOST_AUTO_TEST_CASE(known_shapes_of_up_to_four_pairs_of_bounds_allocate_nothing) {
  for (const char* text :
       {"*", "^4.17.21", "^10.20.30000", "^20240317.0.0", "~0.1.202403170915", ">= 1.2.3 < 2",
        "1.2 - 3", "~1.2.3-beta.2", "^1.0.0-a || ^2.0.0", "^1 || ^2 || ^3 || ^4"}) {
    range(text);
    BOOST_TEST(allocations_in([&] { return Range::parse(text).has_value(); }) == 0U, text);
  }
}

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

#ifndef _WIN32
enum Ending { answered, never_failed, refused, wrong };

/// In a process of its own, as ANTLR 4.9 is lost after it.
Ending parse_after_failure(std::size_t count) {
  signal(SIGALRM, SIG_DFL);
  alarm(20);  // A hang becomes a failure.
  allocator.fail(count, 1);
  try {
    static_cast<void>(Range::parse("~> v1.x.x+a 2.0.0-b", loose));
  } catch (const std::bad_alloc&) {
    const Result<Range> next = Range::parse("^= v3.X.1+a <4", loose);
    if (next) {
      return next->to_string() == ">=3.0.0 <4.0.0-0" ? answered : wrong;
    }
    return next.error().kind == ErrorKind::system ? refused : wrong;
  }
  return never_failed;
}

BOOST_AUTO_TEST_CASE(after_an_allocation_fails_the_next_parse_answers_or_refuses) {
  int failures = 0;
  for (std::size_t count = 1;; count += 1 + count / 20) {
    const pid_t child = fork();
    if (child == 0) {
      _exit(parse_after_failure(count));
    }
    int status = -1;
    waitpid(child, &status, 0);
    BOOST_TEST_REQUIRE((WIFEXITED(status) && WEXITSTATUS(status) < wrong), count << ": " << status);
    if (WEXITSTATUS(status) == never_failed) {
      break;
    }
    ++failures;
  }
  BOOST_TEST(failures > 50);
}
#endif

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <thread>

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(shape_fork)

BOOST_AUTO_TEST_CASE(a_child_parses_though_another_thread_was_parsing) {
  std::atomic<bool> is_done = false;
  std::atomic<int> parses = 0;
  std::thread parser([&] {
    const std::string uncached = std::string(600, ' ') + "^1 >=1.2 <1.9";
    for (; !is_done; std::this_thread::yield()) {
      parses += satisfies("1.5.0", uncached) ? 1 : 0;
    }
  });
  for (int i = 0; i < 20; ++i) {
    for (const int before = parses; parses == before;) {
      std::this_thread::yield();
    }
    const pid_t child = fork();
    if (child == 0) {
      signal(SIGALRM, SIG_DFL);
      alarm(20);  // A hang becomes a failure.
      _exit(satisfies("1.5.0", "~>  1.5  <=   1.777") ? 0 : 1);
    }
    int status = -1;
    waitpid(child, &status, 0);
    BOOST_TEST(status == 0);
    i = status == 0 ? i : 20;
  }
  is_done = true;
  parser.join();
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

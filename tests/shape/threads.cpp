#include <atomic>
#include <thread>

#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(shape_threads)

std::string work(unsigned seed, const Range& shared, const VersionIndex& index) {
  Generator generator(seed);
  std::string log;
  for (int i = 0; i < 200; ++i) {
    const std::string text = i % 3 == 0 ? generator.soup() : generator.range();
    const Result<Range> parsed = Range::parse(text, generator.options());
    log += shown(parsed) + shown(in_bnf(text));
    if (parsed) {
      log += normalize(*parsed) + shown(subset(*parsed, shared)) +
             shown(index.max_satisfying(*parsed));
    }
  }
  return log;
}

BOOST_AUTO_TEST_CASE(many_threads_get_the_answers_of_one) {
  constexpr unsigned count = 16;
  const Range shared = range("^1.0.0-a || 2.1");
  const VersionIndex index({version("1.0.0-b"), version("1.2.0"), version("2.1.1")});
  Texts logs(count);
  std::vector<std::thread> threads;
  for (unsigned seed = 0; seed < count; ++seed) {
    threads.emplace_back([&, seed] { logs[seed] = work(seed, shared, index); });
  }
  for (std::thread& thread : threads) {
    thread.join();
  }
  for (unsigned seed = 0; seed < count; ++seed) {
    BOOST_TEST((logs[seed] == work(seed, shared, index)));
  }
}

BOOST_AUTO_TEST_CASE(threads_read_on_while_another_outgrows_the_table) {
  std::atomic<bool> is_done = false;
  std::atomic<int> wrong = 0;
  std::thread reader([&] {
    while (!is_done) {
      wrong += satisfies("1.5.0", "^1.2") && !satisfies("1.5.0", "~1.2.3 || 2") ? 0 : 1;
      std::this_thread::yield();
    }
  });
  for (std::size_t spaces = 1; spaces < 1500; ++spaces) {
    const std::string text =
        std::string(spaces / 40, ' ') + "^1" + std::string(spaces % 40 + 1, ' ');
    wrong += satisfies("1.5.0", text + "1 1 1 1 1 1 1 1") ? 0 : 1;
  }
  is_done = true;
  reader.join();
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_CASE(a_destructor_can_parse_after_the_threads_cache_is_gone) {
  static bool answer = false;  // Not a member: MinGW frees those before the destructor runs.
  struct Late {
    ~Late() { answer = satisfies("1.5.0", "^1.2"); }
  };
  std::thread([] {
    static thread_local const Late late;
    answer = !satisfies("1.5.0", "^1.2");
  }).join();
  BOOST_TEST(answer);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

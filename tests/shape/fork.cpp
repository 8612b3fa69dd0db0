#include <pthread.h>

#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>

#include "helpers/child.hpp"
#include "helpers/common.hpp"
#include "syntax/runtime.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(shape_fork)

/// The host's handlers. The tests are linked before the library, so these are registered first.
struct HostHandlers {
  void (*before)() = [] {};
  void (*in_parent)() = [] {};
  void (*in_child)() = [] {};
};
constinit HostHandlers host;
const int registration =
    pthread_atfork([] { host.before(); }, [] { host.in_parent(); }, [] { host.in_child(); });

/// A text this long is never remembered, so each call runs ANTLR.
Result<Range> parse_in_antlr() { return Range::parse(std::string(600, ' ') + "^1 >=1.2 <1.9"); }

bool parses_a_new_shape() { return satisfies("1.5.0", "~>  1.5  <=   1.777"); }

bool refuses_a_new_shape() {
  const Result<Range> refused = Range::parse("~>  1.5  <=   1.777");
  return !refused && refused.error().kind == ErrorKind::system &&
         has(refused.error().message, "forked");
}

/// Whether each of some children parses, which are forked while another thread parses.
bool children_parse_beside_a_parsing_thread(int children) {
  std::atomic<bool> is_done = false;
  std::atomic<bool> has_parsed = false;
  std::thread parser([&] {
    while (!is_done) {
      has_parsed = parse_in_antlr().has_value();
    }
  });
  bool all_parsed = true;
  for (int i = 0; i < children && all_parsed; ++i) {
    has_parsed = false;
    yield_until(has_parsed);
    all_parsed = holds_in_child(parses_a_new_shape);
  }
  is_done = true;
  parser.join();
  return all_parsed;
}

struct TableLock {
  std::scoped_lock<syntax::LibraryMutex> lock{syntax::library_mutex()};
};

BOOST_AUTO_TEST_CASE(a_child_parses_though_another_thread_was_parsing) {
  BOOST_TEST(children_parse_beside_a_parsing_thread(20));
}

// Each case below has a process of its own, as the library remembers a wait that ran out.

BOOST_AUTO_TEST_CASE(a_slow_handler_of_the_host_does_not_harm_the_child) {
  BOOST_TEST(holds_in_child([] {
    host.before = [] { std::this_thread::sleep_for(std::chrono::milliseconds(50)); };
    return children_parse_beside_a_parsing_thread(5);
  }));
}

BOOST_AUTO_TEST_CASE(a_thread_may_parse_while_it_holds_the_mutex_of_the_hosts_handler) {
  static std::mutex mutex;
  static std::atomic<bool> is_forking = false;
  BOOST_TEST(holds_in_child([] {
    host.before = [] {
      is_forking = true;
      mutex.lock();
    };
    host.in_parent = host.in_child = [] { mutex.unlock(); };
    // If each round waited as long as the first does, the alarm would ring.
    bool all_parsed = true;
    for (int round = 0; round < 70 && all_parsed; ++round) {
      std::atomic<bool> is_holding = false;
      bool has_parsed = false;
      is_forking = false;
      std::thread parser([&] {
        const std::scoped_lock lock(mutex);
        is_holding = true;
        yield_until(is_forking);
        has_parsed = satisfies("1.0.0", "1" + std::string(static_cast<std::size_t>(round), '\t'));
        has_parsed = has_parsed && *in_bnf("1");
      });
      yield_until(is_holding);
      all_parsed = holds_in_child(parses_a_new_shape);
      parser.join();
      all_parsed = all_parsed && has_parsed;
    }
    return all_parsed;
  }));
}

BOOST_AUTO_TEST_CASE(the_hosts_handlers_may_parse) {
  static int parses = 0;
  BOOST_TEST(holds_in_child([] {
    host.before = host.in_parent = host.in_child = [] { parses += parse_in_antlr() ? 1 : 0; };
    return holds_in_child([] { return parses == 2 && parses_a_new_shape(); }) && parses == 2;
  }));
}

BOOST_AUTO_TEST_CASE(the_child_of_a_thread_stuck_in_antlr_parses_only_known_shapes) {
  BOOST_TEST(holds_in_child([] {
    std::thread([] { range("^1.2.3  ||  4"); }).join();
    return holds_in_child_of_a_stuck_thread<syntax::RuntimeLock>([] {
             return satisfies("1.5.0", "^1.4.1  ||  7") && refuses_a_new_shape() &&
                    holds_in_child(refuses_a_new_shape);
           }) &&
           parses_a_new_shape();
  }));
}

BOOST_AUTO_TEST_CASE(the_child_of_a_thread_stuck_in_the_table_leaves_the_table_alone) {
  BOOST_TEST(holds_in_child([] {
    range("^1.2.3");
    return holds_in_child_of_a_stuck_thread<TableLock>(
        [] { return satisfies("1.5.0", "^1.4.1") && refuses_a_new_shape() && *in_bnf("1"); });
  }));
}

BOOST_AUTO_TEST_CASE(a_handler_in_the_child_of_a_stuck_thread_gets_an_error) {
  static bool was_refused = false;
  BOOST_TEST(holds_in_child([] {
    host.in_child = [] { was_refused = refuses_a_new_shape(); };
    return holds_in_child_of_a_stuck_thread<syntax::RuntimeLock>([] { return was_refused; });
  }));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

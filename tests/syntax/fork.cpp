// Nothing waits for another thread's parse, and the child of a `fork` can always parse.

#include <pthread.h>

#include <atomic>
#include <future>
#include <thread>

#include "antlr4-runtime.h"
#include "helpers/child.hpp"
#include "helpers/common.hpp"
#include "shape/cache.hpp"
#include "syntax/lock.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_fork)

using syntax::Shared;

/// The host's handlers. The tests are linked before the library, so these are registered first.
struct HostHandlers {
  void (*before)() = [] {};
  void (*in_parent)() = [] {};
  void (*in_child)() = [] {};
};
constinit HostHandlers host;
const int registration =
    pthread_atfork([] { host.before(); }, [] { host.in_parent(); }, [] { host.in_child(); });

/// Another thread, which holds one of the library's locks for as long as this object lives.
class StuckThread {
 public:
  explicit StuckThread(Shared shared)
      : thread_([this, shared] {
          const syntax::Lock lock(shared);
          holding_.set_value();
          released_.get_future().wait();
        }) {
    holding_.get_future().wait();
  }
  ~StuckThread() {
    released_.set_value();
    thread_.join();
  }

 private:
  std::promise<void> holding_;
  std::promise<void> released_;
  std::thread thread_;
};

/// The tests call this only in children, so its shapes are new each time.
bool parses_new_shapes() {
  return satisfies("1.5.0", "~>  1.5  <=   1.777") && !Range::parse("1  -  2.  ") &&
         in_bnf("^1.2 || 3").value();
}

/// Some of these functions also parse ranges of their own making.
bool answers_every_kind_of_call() {
  return parses_new_shapes() && shown(read_advisory(">  1.2")->range) == ">1.2.0" &&
         shown(from_intervals("[1.0.0,1.2.3)")) == ">=1.0.0 <1.2.3" &&
         shown(update("^1.2.3  ||  ^2", "3.1.0", Strategy::widen)) == "^1.2.3  ||  ^2  ||  ^3" &&
         satisfies("1.5.0", "junk  ^1", loose);
}

// A wait for the stuck thread would never end, and `holds_in_child` makes that a failure.

BOOST_AUTO_TEST_CASE(a_known_shape_does_not_wait_for_a_parse_even_in_a_new_thread) {
  BOOST_TEST(holds_in_child([] {
    range("^1.2.3");
    const StuckThread stuck(Shared::runtime);
    return std::async(std::launch::async, [] { return satisfies("4.6.0", "^4.5.6"); }).get();
  }));
}

BOOST_AUTO_TEST_CASE(a_fork_does_not_wait_and_the_child_and_its_child_can_parse) {
  for (const Shared shared : {Shared::runtime, Shared::shape_table}) {
    BOOST_TEST(holds_in_child([shared] {
      const StuckThread stuck(shared);
      return holds_in_child([] {
        return holds_in_child(answers_every_kind_of_call) && answers_every_kind_of_call();
      });
    }));
  }
}

BOOST_AUTO_TEST_CASE(the_child_abandons_the_table_only_if_a_thread_was_changing_it) {
  BOOST_TEST(holds_in_child([] {
    range("~1.2.3    <2");
    const auto keeps_the_table = [before = detail::thread_table] {
      return parses_new_shapes() && detail::thread_table == before;
    };
    const bool is_kept = holds_in_child(keeps_the_table);
    const StuckThread stuck(Shared::shape_table);
    return is_kept && !holds_in_child(keeps_the_table);
  }));
}

BOOST_AUTO_TEST_CASE(the_hosts_handlers_may_parse) {
  static int parses = 0;
  BOOST_TEST(holds_in_child([] {
    host.before = host.in_parent = host.in_child = [] { parses += *in_bnf("1") ? 1 : 0; };
    return holds_in_child([] { return parses == 2 && parses_new_shapes(); }) && parses == 2;
  }));
}

BOOST_AUTO_TEST_CASE(a_handler_that_runs_before_ours_may_parse_in_the_child_of_a_stuck_thread) {
  static bool has_parsed = false;
  BOOST_TEST(holds_in_child([] {
    host.in_child = [] {
      alarm(60);
      has_parsed = parses_new_shapes();
    };
    const StuckThread stuck(Shared::runtime);
    return holds_in_child([] { return has_parsed && answers_every_kind_of_call(); });
  }));
}

#ifndef ANTLRCPP_VERSION_MINOR
BOOST_AUTO_TEST_CASE(the_child_can_parse_though_a_parser_of_the_host_held_the_locks_of_4_9) {
  struct Heir : antlr4::atn::ATNSimulator {
    using ATNSimulator::_edgeLock, ATNSimulator::_stateLock;
  };
  BOOST_TEST(holds_in_child([] {
    Heir::_stateLock.writeLock();
    Heir::_edgeLock.writeLock();
    return holds_in_child(parses_new_shapes);
  }));
}
#endif

// The allocator of GCC 12's AddressSanitizer can itself be left locked by a `fork`.
#ifndef __SANITIZE_ADDRESS__
BOOST_AUTO_TEST_CASE(two_thousand_children_parse_beside_a_thread_that_parses_new_shapes) {
  std::atomic<bool> is_done = false;
  std::thread parser([&] {
    for (unsigned round = 0; !is_done; ++round) {
      std::string text;
      for (unsigned digits = round; digits > 0; digits /= 4) {
        text += std::array{"^1 ", "~1.2 ", "<2.0.0-a ", "1.x "}.at(digits % 4);
      }
      range(text);
    }
  });
  int children = 0;
  while (children < 2000 && holds_in_child([] { return satisfies("1.5.0", "~>  v1.5+b"); })) {
    ++children;
  }
  is_done = true;
  parser.join();
  BOOST_TEST(children == 2000);
}
#endif

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

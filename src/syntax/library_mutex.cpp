#include "syntax/library_mutex.hpp"

#include <atomic>
#include <chrono>
#include <memory>
#include <thread>

#ifndef _WIN32
#include <pthread.h>
#include <unistd.h>
#endif

namespace semrange::syntax {
namespace {

using Clock = std::chrono::steady_clock;
using std::chrono::milliseconds;

/// A time limit on waiting. It is long, so that only a wait that would never end reaches it. A host
/// that has caused one such wait will cause more, so for the next minute the limit is short.
class Patience {
 public:
  explicit Patience(milliseconds limit) : limit_(limit) {}

  /// Sleeps for a moment, unless the limit has passed since `start`. Returns whether it slept.
  bool wait_a_little(Clock::time_point start) {
    const Clock::time_point now = Clock::now();
    const bool is_short = now < short_until_.load();
    if (now - start < (is_short ? milliseconds(2) : limit_)) {
      std::this_thread::sleep_for(std::chrono::microseconds(100));
      return true;
    }
    if (!is_short) {
      short_until_ = now + std::chrono::minutes(1);
    }
    return false;
  }

 private:
  milliseconds limit_;
  std::atomic<Clock::time_point> short_until_{Clock::time_point::min()};
};

constexpr unsigned use_bits = 3;
constexpr unsigned one_fork = use_bits + 1;

struct LockState {
  std::mutex mutex;
  /// The holder's `Use`, plus `one_fork` for each `fork` that is under way.
  std::atomic<unsigned> activity = 0;
  /// The bits of each `Use` that was half done when this process, or an ancestor, was forked.
  unsigned given_up = 0;
  /// When a `fork` last showed that it was not stuck in a handler of the host's.
  std::atomic<Clock::time_point> last_progress{};
  Patience with_forks{milliseconds(1000)};
  Patience with_parses{milliseconds(2000)};
};

LockState& lock_state();

#ifdef _WIN32
void watch_forks() {}
bool is_in_fork_handler() { return false; }
#else
/// The process in which this thread called `fork`, from our first handler until our last.
constinit thread_local pid_t forking_process = 0;

void before_fork() {
  LockState& state = lock_state();
  const Clock::time_point start = Clock::now();
  forking_process = getpid();
  state.last_progress = start;
  state.activity += one_fork;
  while ((state.activity & use_bits) != 0 && state.with_parses.wait_a_little(start)) {
    state.last_progress = Clock::now();
  }
}

void after_fork_in_parent() {
  lock_state().last_progress = Clock::now();
  lock_state().activity -= one_fork;
  forking_process = 0;
}

void after_fork_in_child() {
  if (forking_process != 0) {
    LockState& state = lock_state();
    state.given_up |= state.activity.exchange(0) & use_bits;
    std::construct_at(&state.mutex);  // Its holder, if it had one, is not in this process.
    forking_process = 0;
  }
}

void watch_forks() { pthread_atfork(before_fork, after_fork_in_parent, after_fork_in_child); }

/// A handler that the host registered before ours runs between ours, and it may parse.
bool is_in_fork_handler() {
  if (forking_process != 0 && forking_process != getpid()) {
    after_fork_in_child();
  }
  return forking_process != 0;
}
#endif

LockState& lock_state() {
  // Never destroyed, since a user's destructors may still parse.
  static LockState* const state = [] {
    auto* made = new LockState;
    watch_forks();
    return made;
  }();
  return *state;
}

}  // namespace

void LibraryMutex::lock(Use use) {
  LockState& state = lock_state();
  const auto bit = static_cast<unsigned>(use);
  bool waits_for_forks = !is_in_fork_handler();
  if ((state.given_up & bit) != 0) {
    throw RuntimeLost(
        "this process was forked in the middle of another thread's parse, so it cannot parse a new "
        "form of range");
  }
  while (waits_for_forks) {
    state.mutex.lock();
    if (unsigned quiet = 0; state.activity.compare_exchange_strong(quiet, bit)) {
      return;
    }
    state.mutex.unlock();
    waits_for_forks = state.with_forks.wait_a_little(state.last_progress);
  }
  state.mutex.lock();
  state.activity |= bit;
}

void LibraryMutex::unlock() {
  LockState& state = lock_state();
  state.activity &= ~use_bits;
  state.mutex.unlock();
}

LibraryMutex& library_mutex() {
  static constinit LibraryMutex mutex;
  return mutex;
}

}  // namespace semrange::syntax

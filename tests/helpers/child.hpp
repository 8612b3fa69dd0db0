#pragma once

// Runs checks in a child process.

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <functional>
#include <mutex>
#include <thread>

namespace semrange::test {

/// Whether `check` is true in a child process. A hang becomes a failure.
inline bool holds_in_child(const std::function<bool()>& check) {
  const pid_t child = fork();
  if (child == 0) {
    signal(SIGALRM, SIG_DFL);
    alarm(60);
    _exit(check() ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  return status == 0;
}

inline void yield_until(const std::atomic<bool>& is_set) {
  while (!is_set) {
    std::this_thread::yield();
  }
}

/// Forks while another thread holds a `Lock` and cannot go on, as when the host's handler has
/// locked the allocator.
template <class Lock>
bool holds_in_child_of_a_stuck_thread(const std::function<bool()>& check) {
  std::atomic<bool> is_holding = false;
  std::mutex needed;
  needed.lock();
  std::thread stuck([&] {
    const Lock lock;
    is_holding = true;
    const std::scoped_lock waiting(needed);
  });
  yield_until(is_holding);
  const bool holds = holds_in_child(check);
  needed.unlock();
  stuck.join();
  return holds;
}

}  // namespace semrange::test

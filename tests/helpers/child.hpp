#pragma once

// Runs checks in a child process.

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <functional>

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

}  // namespace semrange::test

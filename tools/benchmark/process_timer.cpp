#include "process_timer.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <iostream>

namespace semrange::bench {

int measure_process(char** command) {
  posix_spawn_file_actions_t silence;
  posix_spawn_file_actions_init(&silence);
  posix_spawn_file_actions_addopen(&silence, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t id = 0;
  int status = 0;
  rusage usage{};
  const auto start = std::chrono::steady_clock::now();
  const bool ran = posix_spawnp(&id, command[0], &silence, nullptr, command, environ) == 0 &&
                   wait4(id, &status, 0, &usage) == id;
  const std::chrono::nanoseconds time = std::chrono::steady_clock::now() - start;
  posix_spawn_file_actions_destroy(&silence);
  if (!ran || status != 0) {
    std::cerr << command[0] << " failed\n";
    return 1;
  }
  std::cout << time.count() << ' ' << usage.ru_maxrss << '\n';
  return 0;
}

}  // namespace semrange::bench

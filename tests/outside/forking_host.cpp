// A host that guards a mutex of its own with `pthread_atfork`, before semrange can register its
// handlers. One thread parses while it holds that mutex, and another thread forks meanwhile.
// With LOADS_SEMRANGE defined, the host loads the library that its argument names.

#include <dlfcn.h>
#include <pthread.h>
#include <semrange/semrange.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <mutex>
#include <string>
#include <thread>

namespace {

std::mutex mutex;
std::atomic<bool> is_forking = false;

void before_fork() {
  is_forking = true;
  mutex.lock();
}
void after_fork() { mutex.unlock(); }
const int registration = pthread_atfork(before_fork, after_fork, after_fork);

decltype(&semrange_satisfies) satisfies = nullptr;

/// Each number of spaces makes a shape that semrange has not seen.
bool parses_new_shape(std::size_t spaces) {
  const std::string range = ">=1.2" + std::string(spaces + 1, ' ') + "<2";
  return satisfies("1.5.0", 5, range.data(), range.size(), 0);
}

void wait_until(const std::atomic<bool>& is_set) {
  while (!is_set) {
    usleep(100);
  }
}

bool parent_and_child_parse(std::size_t round) {
  std::atomic<bool> is_holding = false;
  bool has_parsed = false;
  is_forking = false;
  std::thread parser([&] {
    const std::scoped_lock lock(mutex);
    is_holding = true;
    wait_until(is_forking);
    has_parsed = parses_new_shape(round);
  });
  wait_until(is_holding);
  const pid_t child = fork();
  if (child == 0) {
    _exit(parses_new_shape(100 + round) ? 0 : 1);
  }
  int status = -1;
  waitpid(child, &status, 0);
  parser.join();
  return has_parsed && status == 0;
}

}  // namespace

int main([[maybe_unused]] int count, [[maybe_unused]] char** words) {
#ifdef LOADS_SEMRANGE
  void* library = count == 2 ? dlopen(words[1], RTLD_NOW) : nullptr;
  if (library == nullptr) {
    std::puts("the argument must name a library that can be loaded");
    return 1;
  }
  satisfies = reinterpret_cast<decltype(satisfies)>(dlsym(library, "semrange_satisfies"));
#else
  satisfies = semrange_satisfies;
#endif
  std::size_t round = 0;
  while (round < 20 && parent_and_child_parse(round)) {
    ++round;
  }
  std::printf("%zu children parsed\n", round);
}

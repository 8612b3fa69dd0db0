// Loads the plugin that its first argument names, calls it and closes it, three times. After each
// time it says whether the plugin has left the process. The calls are made by a thread that ends,
// or by the main thread if there is a second argument.

#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <thread>

namespace {

bool answers_rightly(void* plugin, bool is_in_main_thread) {
  const auto accepts = reinterpret_cast<bool (*)(const char*)>(dlsym(plugin, "accepts"));
  bool is_right = false;
  const auto ask = [&] { is_right = accepts("1.4.0") && !accepts("2.0.0"); };
  if (is_in_main_thread) {
    ask();
  } else {
    std::thread(ask).join();
  }
  return is_right;
}

/// A `pthread_atfork` handler that outlived its plugin would crash here.
bool can_fork() {
  if (fork() == 0) {
    _exit(0);
  }
  int status = -1;
  return wait(&status) > 0 && status == 0;
}

}  // namespace

int main(int count, char** words) {
  for (int round = 0; round < 3; ++round) {
    void* plugin = count > 1 ? dlopen(words[1], RTLD_NOW) : nullptr;
    if (plugin == nullptr || !answers_rightly(plugin, count > 2)) {
      return 1;
    }
    dlclose(plugin);
    if (!can_fork()) {
      return 1;
    }
    std::printf("%s ", dlopen(words[1], RTLD_NOW | RTLD_NOLOAD) == nullptr ? "gone" : "stays");
  }
}

// Forks before `main`, beside a thread that parses. Linked with a static runtime, that thread keeps
// swapping stand-ins for ANTLR's globals. Each child goes on to `main`, and parses in every phase.

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <semrange/semrange.hpp>
#include <string>
#include <thread>

namespace {

void parse_or_fail(const char* range) {
  if (!semrange::satisfies("1.5.0", range) || !*semrange::in_bnf("^1")) {
    _exit(1);
  }
}

struct Outermost {
  Outermost() {
    static std::atomic<bool> is_done = false;
    // A child has no such thread, and so must not destroy this object.
    static auto* const parser = new std::thread([] {
      const std::string never_remembered = std::string(600, ' ') + "^1 ~1.5 1.x <2.0.0-a";
      while (!is_done) {
        parse_or_fail(never_remembered.c_str());
      }
    });
    int parsed = 0;
    for (int round = 0; round < 200; ++round) {
      const pid_t child = fork();
      if (child == 0) {
        alarm(20);
        if (round % 2 == 0) {
          parse_or_fail("~>1");
        }
        return;
      }
      int status = -1;
      waitpid(child, &status, 0);
      parsed += status == 0 ? 1 : 0;
    }
    is_done = true;
    parser->join();
    std::printf("%d children parsed\n", parsed);
  }
  ~Outermost() { parse_or_fail("1 - 2 || 3"); }
} const outermost;

}  // namespace

int main() { parse_or_fail(">= 1.2"); }

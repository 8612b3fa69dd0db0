// Parses before `main` and after it, with shapes that nothing else has put in the cache. The
// variable PARSE_IN may leave out "early" or "main", so that a later one is the first to parse.

#include <cstdlib>
#include <iostream>
#include <semrange/semrange.hpp>
#include <string_view>

namespace {

void parse_in(std::string_view phase, const char* range, const char* report) {
  const char* chosen = std::getenv("PARSE_IN");
  if (chosen != nullptr && std::string_view(chosen).find(phase) == std::string_view::npos) {
    std::cout << report;
    return;
  }
  const bool is_right =
      semrange::satisfies("1.4.0", range) && *semrange::in_bnf(range) &&
      semrange::satisfies("1.4.0", std::string("junk ") + range, {.loose = true}) &&
      !semrange::Range::parse(range + std::string(" \u00E9"));
  std::cout << (is_right ? report : "wrong") << std::flush;
  if (!is_right) {
    std::_Exit(EXIT_FAILURE);
  }
}

struct Outermost {
  Outermost() { parse_in("early", "~1.4 || 3", "early "); }
  ~Outermost() { parse_in("late", "1.4 || 1 - 2 || 5.0.0-rc", " late\n"); }
} const outermost;

}  // namespace

int main() { parse_in("main", ">1.3", "1.4.0"); }

#include <iostream>
#include <semrange/semrange.hpp>

namespace {

/// Parses before `main` and after it, with shapes that nothing else has put in the cache.
struct Outermost {
  Outermost() { std::cout << (semrange::satisfies("1.4.0", "~1.4 || 3") ? "early " : "wrong "); }
  ~Outermost() {
    std::cout << (*semrange::intersects("1.4 || 5", "1 - 2") ? " late\n" : " wrong\n");
  }
} const outermost;

}  // namespace

int main() {
  const auto least = semrange::min_version(">1.3").value_or({});
  std::cout << least.value_or(semrange::Version());
}

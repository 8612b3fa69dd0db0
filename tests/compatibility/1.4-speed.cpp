// What release 1.4 promised of a range as a value.

#undef NDEBUG

#include <cassert>
#include <semrange/semrange.hpp>
#include <utility>

int main() {
  using semrange::Range;
  Range source = *Range::parse("1||2||3||4||5");
  const Range target = std::move(source);
  // NOLINTNEXTLINE(bugprone-use-after-move,clang-analyzer-cplusplus.Move): that is the promise.
  assert(source == Range());
  assert(target == *Range::parse("1||2||3||4||5", {.rtl = true}));
}

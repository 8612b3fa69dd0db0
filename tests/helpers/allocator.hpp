#pragma once

// A program that links allocator.cpp has its `operator new` replaced by one that counts and fails.

#include <cstddef>
#include <utility>

namespace semrange::test {

struct Allocator {
  std::size_t count = 0;    ///< All allocations so far, with those that failed.
  std::size_t unfreed = 0;  ///< The allocations that have not been freed yet.
  std::size_t first_failure = 0;
  std::size_t failures = 0;

  /// Makes `how_many` allocations fail in a row. If `nth` is 1, the next allocation is the first.
  void fail(std::size_t nth, std::size_t how_many) {
    first_failure = count + nth;
    failures = how_many;
  }

  /// Lets all later allocations succeed. Returns whether any has failed.
  bool recover() { return std::exchange(failures, 0) > 0 && count >= first_failure; }
};

extern Allocator allocator;

}  // namespace semrange::test

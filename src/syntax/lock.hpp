#pragma once

namespace semrange::syntax {

/// What threads share. Each has a mutex of its own, so a known shape never waits for a parse.
enum class Shared { shape_table, runtime };

/// A scoped lock that the child of a `fork` can always take, since the child gets new mutexes.
class Lock {
 public:
  explicit Lock(Shared shared);
  Lock(const Lock&) = delete;
  Lock& operator=(const Lock&) = delete;
  ~Lock();

  /// Whether the last holder was a thread of the parent process, which may have left a change half
  /// done. The caller must then abandon what the lock guards, without reading or destroying it.
  [[nodiscard]] bool was_interrupted() const { return was_interrupted_; }

 private:
  Shared shared_;
  bool was_interrupted_;
};

}  // namespace semrange::syntax

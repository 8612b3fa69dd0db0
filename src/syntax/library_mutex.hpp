#pragma once

#include <cstdint>
#include <mutex>
#include <new>

namespace semrange::syntax {

/// Thrown where an earlier mishap has left this process unable to parse a new shape.
class RuntimeLost : public std::bad_alloc {
 public:
  explicit RuntimeLost(const char* reason) : reason_(reason) {}
  [[nodiscard]] const char* what() const noexcept override { return reason_; }

 private:
  const char* reason_;
};

/// What a thread changes while it holds the library's mutex. Each is a bit.
enum class Use : std::uint8_t { nothing = 0, shape_table = 1, runtime = 2 };

/// The library's one lock.
///
/// A child process must not inherit a change that is half done. So `fork` waits for the thread that
/// holds the lock, and other threads wait for the `fork` to end. But a host's own `pthread_atfork`
/// handler may in turn be waiting for one of those threads, so both waits have a time limit. If a
/// change is then under way at the moment of the `fork`, the child gives up what was being changed.
struct LibraryMutex {
  /// Throws `RuntimeLost` if this process has given up what the caller wants to use.
  static void lock(Use use = Use::shape_table);
  static void unlock();
};

/// The lock as an object, for `std::scoped_lock`.
LibraryMutex& library_mutex();

}  // namespace semrange::syntax

#include "syntax/lock.hpp"

#include <array>
#include <atomic>
#include <mutex>
#include <thread>

#include "syntax/runtime.hpp"

#ifndef _WIN32
#include <pthread.h>
#include <unistd.h>
#endif

namespace semrange::syntax {
namespace {

/// It has no constructor or destructor to run, since a user's globals may parse at any time.
struct Slot {
  alignas(std::mutex) std::array<std::byte, sizeof(std::mutex)> room{};
  std::mutex* mutex = nullptr;
  std::atomic<bool> is_held = false;
};
constinit std::array<Slot, 2> slots;

Slot& slot_of(Shared shared) { return slots[static_cast<std::size_t>(shared)]; }

#ifdef _WIN32
int process_id() { return 1; }
void run_in_each_child(void (* /*handler*/)()) {}
#else
int process_id() { return getpid(); }
void run_in_each_child(void (*handler)()) { pthread_atfork(nullptr, nullptr, handler); }
#endif

/// Makes the mutexes, once in each process. Every `Lock` calls this too, because a handler of the
/// host's may run before ours, and may parse or start threads that do.
void start_afresh() {
  static constinit std::atomic<int> owner = 0;  // It is negative while the mutexes are being made.
  const int self = process_id();
  for (int seen = owner; seen != self; seen = owner) {
    if (seen == -self || !owner.compare_exchange_strong(seen, -self)) {
      std::this_thread::yield();
      continue;
    }
    for (Slot& slot : slots) {
      slot.mutex = new (slot.room.data()) std::mutex;
    }
    if (seen == 0) {
      run_in_each_child(start_afresh);
    } else {
      renew_antlrs_locks();
    }
    owner = self;
  }
}

}  // namespace

Lock::Lock(Shared shared) : shared_(shared) {
  start_afresh();
  slot_of(shared).mutex->lock();
  was_interrupted_ = slot_of(shared).is_held.exchange(true);
}

Lock::~Lock() {
  slot_of(shared_).is_held = false;
  slot_of(shared_).mutex->unlock();
}

}  // namespace semrange::syntax

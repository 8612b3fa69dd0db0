#pragma once

#include <memory>

namespace semrange::detail {

/// One `T` for each thread, made on first use.
template <class T>
class PerThread {
 public:
  /// Null while the thread ends, when destructors may still parse.
  static T* get() { return current != nullptr ? current : create(); }

 private:
  struct Owner {
    std::unique_ptr<T> value = std::make_unique<T>();
    ~Owner() { current = nullptr; }
  };

  static T* create() {
    if (!created) {
      static thread_local const Owner owner;
      current = owner.value.get();
      created = true;
    }
    return current;
  }

  static inline constinit thread_local T* current = nullptr;
  static inline constinit thread_local bool created = false;
};

}  // namespace semrange::detail

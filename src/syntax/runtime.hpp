#pragma once

#include <mutex>

namespace semrange::syntax {

/// The sole use of ANTLR's runtime, which in 4.9 has data races even between separate parsers.
///
/// The runtime has globals. From a static archive they are built after a user's own and destroyed
/// before them, so a user's constructor or destructor may find them missing. Stand-ins then take
/// their places, for as long as this object lives.
class RuntimeLock {
 public:
  RuntimeLock();
  RuntimeLock(const RuntimeLock&) = delete;
  RuntimeLock& operator=(const RuntimeLock&) = delete;
  ~RuntimeLock();

  /// What ANTLR learns refers to the globals, so it does not carry over between the two kinds.
  [[nodiscard]] bool uses_stand_ins() const { return uses_stand_ins_; }

 private:
  std::scoped_lock<std::mutex> lock_;
  bool uses_stand_ins_;
};

}  // namespace semrange::syntax

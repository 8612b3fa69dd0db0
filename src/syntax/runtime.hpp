#pragma once

#include <mutex>

#include "semrange/result.hpp"
#include "syntax/library_mutex.hpp"

namespace semrange::syntax {

/// What `read` returns, or else the loss of the runtime as an error.
template <class Read>
auto unless_runtime_is_lost(Read read) -> decltype(read()) {
  try {
    return read();
  } catch (const RuntimeLost& lost) {
    return Error{.kind = ErrorKind::system, .message = lost.what()};
  }
}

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

  /// For an exception from inside a parser. Runtime 4.9 leaves its own locks taken after one, so
  /// from then on the constructor throws `RuntimeLost` rather than wait forever.
  static void note_failure();

 private:
  std::scoped_lock<LibraryMutex> lock_;
  bool uses_stand_ins_;
};

/// Reads a grammar's tables before `main`. That needs statics of the runtime, which a user's
/// destructor could not rely on.
template <class Lexer, class Parser>
struct Prepared {
  Prepared() {
    const RuntimeLock lock;
    Lexer::initialize();
    Parser::initialize();
  }
};

}  // namespace semrange::syntax

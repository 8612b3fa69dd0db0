#pragma once

#include "syntax/lock.hpp"

namespace semrange::syntax {

/// The sole use of ANTLR's runtime, which in 4.9 has data races even between separate parsers.
class RuntimeLock : Lock {
 public:
  RuntimeLock();
  ~RuntimeLock();

  /// The holder raises this number to abandon all that ANTLR has learnt.
  static inline unsigned era = 0;
};

/// Runtime 4.9 has two locks for the whole process. A `fork` or an exception can leave them taken.
void renew_antlrs_locks();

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

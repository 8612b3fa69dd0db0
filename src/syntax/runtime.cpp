// A user's globals may parse, before `main` and after it. But a parse follows pointers in three
// globals of ANTLR's runtime, and from a static archive those are built after the user's globals
// and destroyed before them. Such a parse would follow null or dangling pointers.
//
// So a parse that finds the three missing swaps stand-ins into their places until it ends. It does
// so as bytes, since a global that is unbuilt or destroyed is no object and cannot be assigned to.
// Once the real globals are seen, a share in each keeps their targets alive, and the swaps stop.

#include "syntax/runtime.hpp"

#include <atomic>
#include <cstring>
#include <limits>
#include <memory>
#include <tuple>

#include "NpmLexer.h"
#include "NpmParser.h"

namespace semrange::syntax {
namespace {

namespace atn = antlr4::atn;

const auto& no_predicate() {
#if defined(ANTLRCPP_VERSION_MINOR) && ANTLRCPP_VERSION_MINOR >= 11
  return atn::SemanticContext::Empty::Instance;
#else
  return atn::SemanticContext::NONE;
#endif
}

auto new_empty_context() {
#ifdef ANTLRCPP_VERSION_MINOR
  return std::make_shared<atn::SingletonPredictionContext>(
      nullptr, atn::PredictionContext::EMPTY_RETURN_STATE);
#else
  return std::make_shared<atn::EmptyPredictionContext>();
#endif
}

/// The three globals. The runtime's others work while all their bytes are zero.
auto globals() {
  return std::tie(atn::PredictionContext::EMPTY, no_predicate(), atn::ATNSimulator::ERROR);
}
using Globals =
    decltype(std::tuple(atn::PredictionContext::EMPTY, no_predicate(), atn::ATNSimulator::ERROR));

Globals* stand_ins = nullptr;  // None of these three is ever destroyed.
Globals* displaced = nullptr;
const Globals* shares = nullptr;
std::atomic<bool> are_displaced = false;
std::atomic<bool> is_exiting = false;

/// A swap is done as copies, since a child can repeat a copy that `fork` has cut short.
void copy_bytes(const auto& to, const auto& from) {
  const auto copy = []<class T>(const T& target, const T& source) {
    std::memcpy(static_cast<void*>(const_cast<T*>(&target)), static_cast<const void*>(&source),
                sizeof(T));
  };
  copy(std::get<0>(to), std::get<0>(from));
  copy(std::get<1>(to), std::get<1>(from));
  copy(std::get<2>(to), std::get<2>(from));
}

void put_stand_ins_in_place() {
  constexpr std::size_t none = std::numeric_limits<std::size_t>::max();
  if (stand_ins == nullptr) {
    displaced = new Globals;
    stand_ins = new Globals{
        new_empty_context(), std::make_shared<atn::SemanticContext::Predicate>(none, none, false),
        std::make_shared<antlr4::dfa::DFAState>(std::numeric_limits<int>::max())};
  }
  if (!are_displaced) {
    copy_bytes(*displaced, globals());
    are_displaced = true;
  }
  copy_bytes(globals(), *stand_ins);
}

/// Linkers put this file between a user's objects and the runtime's, and so does its lifetime.
struct Lifetime : Prepared<generated::NpmLexer, generated::NpmParser> {
  ~Lifetime() { is_exiting = true; }
} const lifetime;

}  // namespace

RuntimeLock::RuntimeLock() : Lock(Shared::runtime) {
  era += was_interrupted() ? 1U : 0U;
  const auto [context, predicate, error] = globals();
  if (shares == nullptr && !are_displaced && !is_exiting && context && predicate && error) {
    shares = new Globals(globals());
    ++era;  // What was learnt so far points to the stand-ins.
  } else if (shares == nullptr) {
    put_stand_ins_in_place();
  }
}

RuntimeLock::~RuntimeLock() {
  if (are_displaced) {
    copy_bytes(globals(), *displaced);
    are_displaced = false;
  }
}

void renew_antlrs_locks() {
#ifndef ANTLRCPP_VERSION_MINOR
  struct Heir : atn::ATNSimulator {
    using ATNSimulator::_edgeLock, ATNSimulator::_stateLock;
  };
  std::construct_at(&Heir::_stateLock);
  std::construct_at(&Heir::_edgeLock);
#endif
}

}  // namespace semrange::syntax

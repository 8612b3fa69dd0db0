// A user's globals may parse, before `main` and after it. But a parse follows pointers in three
// globals of ANTLR's runtime, and from a static archive those are built after the user's globals
// and destroyed before them. Such a parse would follow null or dangling pointers.
//
// So a parse that finds the three missing puts stand-ins in their places, and takes them out again
// when it ends. It swaps bytes, since a global that is unbuilt or destroyed cannot be assigned to.
// Once the real globals are seen, a share in each keeps their targets alive, and the swaps stop.

#include "syntax/runtime.hpp"

#include <algorithm>
#include <limits>
#include <memory>

#include "NpmLexer.h"
#include "NpmParser.h"
#include "antlr4-runtime.h"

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

/// The runtime's other globals work while all their bytes are zero.
struct Globals {
  std::remove_cvref_t<decltype(atn::PredictionContext::EMPTY)> empty_context;
  std::remove_cvref_t<decltype(no_predicate())> predicate;
  std::remove_cvref_t<decltype(atn::ATNSimulator::ERROR)> error_state;
};

Globals* stand_ins = nullptr;  // Neither of these two is ever destroyed.
const Globals* shares = nullptr;
bool are_traded = false;
bool is_exiting = false;

template <class T>
void trade_places(const T& global, T& stand_in) {
  auto* bytes = reinterpret_cast<unsigned char*>(const_cast<T*>(&global));
  std::swap_ranges(bytes, bytes + sizeof(T), reinterpret_cast<unsigned char*>(&stand_in));
}

void trade_with_stand_ins() {
  constexpr std::size_t none = std::numeric_limits<std::size_t>::max();
  if (stand_ins == nullptr) {
    stand_ins = new Globals{
        new_empty_context(), std::make_shared<atn::SemanticContext::Predicate>(none, none, false),
        std::make_shared<antlr4::dfa::DFAState>(std::numeric_limits<int>::max())};
  }
  trade_places(atn::PredictionContext::EMPTY, stand_ins->empty_context);
  trade_places(no_predicate(), stand_ins->predicate);
  trade_places(atn::ATNSimulator::ERROR, stand_ins->error_state);
  are_traded = !are_traded;
}

/// Linkers put this file between a user's objects and the runtime's, and so does its lifetime.
struct Lifetime : Prepared<generated::NpmLexer, generated::NpmParser> {
  ~Lifetime() {
    const RuntimeLock lock;
    is_exiting = true;
  }
} const lifetime;

}  // namespace

RuntimeLock::RuntimeLock() : Lock(Shared::runtime) {
  era += was_interrupted() ? 1U : 0U;
  if (shares != nullptr || are_traded) {  // An interrupted parse leaves the stand-ins in place.
    return;
  }
  if (!is_exiting && atn::PredictionContext::EMPTY && no_predicate() && atn::ATNSimulator::ERROR) {
    shares = new Globals{atn::PredictionContext::EMPTY, no_predicate(), atn::ATNSimulator::ERROR};
    ++era;  // What was learnt so far points to the stand-ins.
  } else {
    trade_with_stand_ins();
  }
}

RuntimeLock::~RuntimeLock() {
  if (are_traded) {
    trade_with_stand_ins();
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

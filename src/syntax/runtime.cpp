#include "syntax/runtime.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>

#include "NpmLexer.h"
#include "NpmParser.h"
#include "antlr4-runtime.h"

namespace semrange::syntax {
namespace {

namespace atn = antlr4::atn;

// Whatever is made with `new` here is never destroyed, since a user's destructors may still parse.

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

/// The globals that a parse follows a pointer from. The others work while all their bytes are zero.
struct Globals {
  std::remove_cvref_t<decltype(atn::PredictionContext::EMPTY)> empty_context;
  std::remove_cvref_t<decltype(no_predicate())> predicate;
  std::remove_cvref_t<decltype(atn::ATNSimulator::ERROR)> error_state;
};

/// As bytes, because the global is not an object at this time: unbuilt, or destroyed.
template <class T>
void trade_places(const T& global, T& stand_in) {
  auto* bytes = reinterpret_cast<unsigned char*>(const_cast<T*>(&global));
  std::swap_ranges(bytes, bytes + sizeof(T), reinterpret_cast<unsigned char*>(&stand_in));
}

void trade_with_stand_ins() {
  constexpr std::size_t none = std::numeric_limits<std::size_t>::max();
  static auto* const stand_ins = new Globals{
      new_empty_context(), std::make_shared<atn::SemanticContext::Predicate>(none, none, false),
      std::make_shared<antlr4::dfa::DFAState>(std::numeric_limits<int>::max())};
  trade_places(atn::PredictionContext::EMPTY, stand_ins->empty_context);
  trade_places(no_predicate(), stand_ins->predicate);
  trade_places(atn::ATNSimulator::ERROR, stand_ins->error_state);
}

bool is_exiting = false;
bool is_lost = false;

/// Once the real globals are seen, a share in each keeps what they point to alive for good.
bool has_real_globals() {
  static const Globals* shares = nullptr;
  if (shares == nullptr && !is_exiting && atn::PredictionContext::EMPTY && no_predicate() &&
      atn::ATNSimulator::ERROR) {
    shares = new Globals{atn::PredictionContext::EMPTY, no_predicate(), atn::ATNSimulator::ERROR};
  }
  return shares != nullptr;
}

std::scoped_lock<LibraryMutex> lock_for(Use use) {
  LibraryMutex::lock(use);
  return std::scoped_lock(std::adopt_lock, library_mutex());
}

/// Linkers put this file between a user's objects and the runtime's, and so does its lifetime.
struct Lifetime : Prepared<generated::NpmLexer, generated::NpmParser> {
  ~Lifetime() {
    const auto lock = lock_for(Use::nothing);
    is_exiting = true;
  }
} const lifetime;

}  // namespace

RuntimeLock::RuntimeLock() : lock_(lock_for(Use::runtime)), uses_stand_ins_(!has_real_globals()) {
  if (is_lost) {
    throw RuntimeLost("memory ran out in an earlier parse, after which ANTLR 4.9 cannot be used");
  }
  if (uses_stand_ins_) {
    trade_with_stand_ins();
  }
}

void RuntimeLock::note_failure() {
#ifndef ANTLRCPP_VERSION_MINOR
  is_lost = true;
#endif
}

RuntimeLock::~RuntimeLock() {
  if (uses_stand_ins_) {
    trade_with_stand_ins();
  }
}

}  // namespace semrange::syntax

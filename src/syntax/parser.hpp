#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <string_view>
#include <type_traits>

#include "BnfLexer.h"
#include "BnfParser.h"
#include "NpmLexer.h"
#include "NpmParser.h"
#include "syntax/input.hpp"
#include "syntax/predictor.hpp"
#include "syntax/runtime.hpp"

namespace semrange::syntax {

/// Remembers the furthest token looked at. No reading of the text got past that one.
class WatchedTokens final : public antlr4::CommonTokenStream {
 public:
  using CommonTokenStream::CommonTokenStream;

  void consume() override {
    CommonTokenStream::consume();
    furthest_ = std::max(furthest_, index());
  }
  antlr4::Token& furthest() { return *get(furthest_); }

 private:
  std::size_t furthest_ = 0;
};

/// One use of a generated parser, which prints nothing and stops at the first error.
template <class Lexer, class Parser>
class Parse {
 public:
  explicit Parse(std::string_view text, bool loose = false) : input_(text) {
    Memory& learnt = memory_of(lexer_, false);
    lexer_.setInterpreter(
        new atn::LexerATNSimulator(&lexer_, learnt.network, learnt.decisions, learnt.contexts));
    lexer_.setTokenFactory(&token_factory_);
    lexer_.removeErrorListeners();
    parser_.removeErrorListeners();
    parser_.setErrorHandler(std::make_shared<antlr4::BailErrorStrategy>());
    parser_.setInterpreter(new Predictor(parser_, memory_of(parser_, loose), loose));
    if constexpr (std::is_same_v<Parser, generated::NpmParser>) {
      parser_.loose = loose;
    }
  }

  /// The tree of `rule`, which lives as long as this object, or null after a syntax error.
  template <class Context>
  Context* run(Context* (Parser::*rule)()) {
    try {
      return (parser_.*rule)();
    } catch (const antlr4::ParseCancellationException&) {
      return nullptr;
    } catch (...) {
      ++RuntimeLock::era;  // A failed allocation can leave a dangling pointer in a DFA.
      renew_antlrs_locks();
      throw;
    }
  }

  [[nodiscard]] std::size_t error_offset() { return input_.span(tokens_.furthest()).offset; }
  [[nodiscard]] const Input& input() const { return input_; }
  [[nodiscard]] const Lexer& lexer() const { return lexer_; }
  [[nodiscard]] Parser& parser() { return parser_; }

 private:
  template <class Recogniser>
  static Memory& memory_of(const Recogniser& recogniser, bool loose) {
    static std::array<Memory*, 2> memories{};
    Memory*& memory = memories.at(loose ? 1 : 0);
    if (memory == nullptr || memory->era != RuntimeLock::era) {
#ifdef ANTLRCPP_VERSION_MINOR  // From 4.10 on the locks are in the ATN, so each era needs its own.
      atn::ATNDeserializer reader(atn::ATNDeserializationOptions{});  // 4.10 frees its default.
      auto* network = reader.deserialize(recogniser.getSerializedATN()).release();
#else
      const auto* network = &recogniser.getATN();
#endif
      memory = new Memory(*network, RuntimeLock::era, memory);
    }
    return *memory;
  }

  RuntimeLock lock_;
  antlr4::CommonTokenFactory token_factory_;  ///< The default one is among the runtime's globals.
  Input input_;
  Lexer lexer_{&input_};
  WatchedTokens tokens_{&lexer_};
  Parser parser_{&tokens_};
};

using BnfParse = Parse<generated::BnfLexer, generated::BnfParser>;
using NpmParse = Parse<generated::NpmLexer, generated::NpmParser>;

}  // namespace semrange::syntax

#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <mutex>
#include <string_view>
#include <type_traits>

#include "BnfLexer.h"
#include "BnfParser.h"
#include "NpmLexer.h"
#include "NpmParser.h"
#include "syntax/predictor.hpp"
#include "syntax/source.hpp"

namespace semrange::syntax {

/// Held while ANTLR runs: runtime 4.9 has data races even between separate parsers.
inline constinit std::mutex antlr_mutex;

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

/// One run of a generated parser, which prints nothing and stops at the first error.
template <class Lexer, class Parser>
class Run {
 public:
  explicit Run(std::string_view text, bool loose = false) : source_(text) {
    lexer_.removeErrorListeners();
    parser_.removeErrorListeners();
    parser_.setErrorHandler(std::make_shared<antlr4::BailErrorStrategy>());
    parser_.setInterpreter(new Predictor(parser_, memory(loose)));
    if constexpr (std::is_same_v<Parser, generated::NpmParser>) {
      parser_.loose = loose;
    }
  }

  /// The tree of `rule`, which lives as long as this run, or null after a syntax error.
  template <class Context>
  Context* parse(Context* (Parser::*rule)()) {
    try {
      return (parser_.*rule)();
    } catch (const antlr4::ParseCancellationException&) {
      return nullptr;
    }
  }

  [[nodiscard]] std::size_t error_offset() { return source_.span(tokens_.furthest()).offset; }
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] const Lexer& lexer() const { return lexer_; }
  [[nodiscard]] Parser& parser() { return parser_; }

 private:
  Predictor::Memory& memory(bool loose) {
    // Never destroyed, since a user's static destructors may still parse.
    static std::array<Predictor::Memory*, 2> memories{};
    Predictor::Memory*& one = memories.at(loose ? 1 : 0);
    if (one == nullptr) {
      one = new Predictor::Memory(parser_.getATN(), loose);
    }
    return *one;
  }

  std::scoped_lock<std::mutex> lock_{antlr_mutex};
  Source source_;
  Lexer lexer_{&source_};
  WatchedTokens tokens_{&lexer_};
  Parser parser_{&tokens_};
};

using BnfRun = Run<generated::BnfLexer, generated::BnfParser>;
using NpmRun = Run<generated::NpmLexer, generated::NpmParser>;

}  // namespace semrange::syntax

#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <mutex>
#include <string_view>
#include <type_traits>

#include "BnfLexer.h"
#include "BnfParser.h"
#include "NpmLexer.h"
#include "NpmParser.h"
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

/// Stops at the first error, and remembers the rule that it was in.
class StopAtError final : public antlr4::BailErrorStrategy {
 public:
  void recover(antlr4::Parser* parser, std::exception_ptr error) override {
    rule_ = parser->getContext()->getRuleIndex();
    BailErrorStrategy::recover(parser, error);
  }
  [[nodiscard]] std::size_t rule() const { return rule_; }

 private:
  std::size_t rule_ = 0;
};

/// One run of a generated parser, which prints nothing and stops at the first error.
template <class Lexer, class Parser>
class Run {
 public:
  explicit Run(std::string_view text) : source_(text) {
    lexer_.removeErrorListeners();
    parser_.removeErrorListeners();
    parser_.setErrorHandler(stop_);
    // The grammars are simple enough that full-context prediction would only cost time.
    parser_.template getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
        antlr4::atn::PredictionMode::SLL);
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

  [[nodiscard]] std::size_t error_offset() {
    // Prediction looks past {loose}? guards. If one fails inside a word, that is where the error
    // is.
    const bool guarded =
        std::is_same_v<Parser, generated::NpmParser> && stop_->rule() != Parser::RuleSimple;
    return source_.span(guarded ? *parser_.getCurrentToken() : tokens_.furthest()).offset;
  }
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] const Lexer& lexer() const { return lexer_; }
  [[nodiscard]] Parser& parser() { return parser_; }

 private:
  std::scoped_lock<std::mutex> lock_{antlr_mutex};
  Source source_;
  antlr4::ANTLRInputStream input_{source_.for_antlr()};
  Lexer lexer_{&input_};
  WatchedTokens tokens_{&lexer_};
  Parser parser_{&tokens_};
  std::shared_ptr<StopAtError> stop_ = std::make_shared<StopAtError>();
};

using BnfRun = Run<generated::BnfLexer, generated::BnfParser>;
using NpmRun = Run<generated::NpmLexer, generated::NpmParser>;

}  // namespace semrange::syntax

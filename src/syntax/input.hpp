#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "antlr4-runtime.h"
#include "semrange/tree.hpp"

namespace semrange::syntax {

/// A text as ANTLR's stream of code points, and the way back from those to the text's bytes.
/// ANTLR's own stream throws on bad UTF-8, and in 4.9 crashes when a thread's destructors use it.
class Input final : public antlr4::CharStream {
 public:
  explicit Input(std::string_view text);

  [[nodiscard]] Span span(const antlr4::Token& token) const;
  [[nodiscard]] Span span(const antlr4::ParserRuleContext& rule) const;
  [[nodiscard]] std::string_view text(Span span) const { return span.in(text_); }

  std::size_t LA(ssize_t ahead) override;
  void consume() override { ++next_; }
  void seek(std::size_t index) override { next_ = index; }
  std::size_t index() override { return next_; }
  std::size_t size() override { return offsets_.size() - 1; }
  ssize_t mark() override { return -1; }
  void release(ssize_t /*marker*/) override {}
  std::string getText(const antlr4::misc::Interval& interval) override;
  [[nodiscard]] std::string toString() const override { return std::string(text_); }
  [[nodiscard]] std::string getSourceName() const override { return "range"; }

 private:
  [[nodiscard]] Span span(std::size_t first, std::size_t last) const;

  std::string_view text_;
  std::vector<std::size_t> offsets_;
  std::size_t next_ = 0;
};

}  // namespace semrange::syntax

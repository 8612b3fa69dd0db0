#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "antlr4-runtime.h"
#include "semrange/tree.hpp"

namespace semrange::syntax {

/// A text as ANTLR gets it, and the way back from ANTLR's code points to the text's bytes.
class Source {
 public:
  explicit Source(std::string_view text);

  [[nodiscard]] const std::string& for_antlr() const { return well_formed_; }
  [[nodiscard]] Span span(const antlr4::Token& token) const;
  [[nodiscard]] Span span(const antlr4::ParserRuleContext& rule) const;
  [[nodiscard]] std::string_view text(Span span) const { return span.in(text_); }

 private:
  std::string_view text_;
  std::string well_formed_;
  std::vector<std::size_t> offsets_;
};

}  // namespace semrange::syntax

#include "syntax/input.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace semrange::syntax {

Input::Input(std::string_view text) : text_(text) {
  for (std::size_t at = 0; at < text.size();) {
    offsets_.push_back(at);
    at += std::max<std::size_t>(detail::character_length(text, at), 1);
  }
  offsets_.push_back(text.size());
}

std::size_t Input::LA(ssize_t ahead) {
  // 1 is the next character, and -1 the one before it.
  const std::size_t at = next_ + static_cast<std::size_t>(ahead > 0 ? ahead - 1 : ahead);
  if (at >= size()) {
    return antlr4::Token::EOF;
  }
  const bool is_well_formed = detail::character_length(text_, offsets_[at]) > 0;
  return is_well_formed ? detail::code_point(text(span(at, at))) : U'\uFFFD';
}

std::string Input::getText(const antlr4::misc::Interval& interval) {
  return std::string(
      text(span(static_cast<std::size_t>(interval.a), static_cast<std::size_t>(interval.b))));
}

Span Input::span(std::size_t first, std::size_t last) const {
  const auto offset = [&](std::size_t at) { return offsets_[std::min(at, offsets_.size() - 1)]; };
  return {offset(first), offset(std::max(first, last + 1)) - offset(first)};
}

Span Input::span(const antlr4::Token& token) const {
  return span(token.getStartIndex(), token.getStopIndex());
}

Span Input::span(const antlr4::ParserRuleContext& rule) const {
  const std::size_t begin = span(*rule.start).offset;
  // A rule that matched nothing stops before it starts.
  const Span last = rule.stop == nullptr ? Span{} : span(*rule.stop);
  return {begin, std::max(begin, last.offset + last.length) - begin};
}

}  // namespace semrange::syntax

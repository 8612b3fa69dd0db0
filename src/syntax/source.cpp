#include "syntax/source.hpp"

#include <algorithm>

#include "version/text.hpp"

namespace semrange::syntax {

// ANTLR strips one byte-order mark, so it is given one of ours, and it throws on bad UTF-8.
Source::Source(std::string_view text) : text_(text), well_formed_("\xEF\xBB\xBF") {
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = detail::character_length(text, at);
    well_formed_ += length == 0 ? "?" : text.substr(at, length);
    offsets_.push_back(at);
    at += std::max<std::size_t>(length, 1);
  }
  offsets_.push_back(text.size());
}

Span Source::span(const antlr4::Token& token) const {
  if (token.getType() == antlr4::Token::EOF) {
    return {text_.size(), 0};
  }
  const std::size_t begin = offsets_.at(token.getStartIndex());
  return {begin, offsets_.at(token.getStopIndex() + 1) - begin};
}

Span Source::span(const antlr4::ParserRuleContext& rule) const {
  const std::size_t begin = span(*rule.start).offset;
  // A rule that matched nothing stops before it starts.
  const Span last = rule.stop == nullptr ? Span{} : span(*rule.stop);
  return {begin, std::max(begin, last.offset + last.length) - begin};
}

}  // namespace semrange::syntax

#include "inspect/language/bnf.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <map>
#include <utility>

#include "inspect/embedded.hpp"
#include "io/output.hpp"
#include "semrange/detail/characters.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

using Kind = Expression::Kind;

// Whatever walks a BNF recurses, and writes each rule out wherever it is used.
constexpr std::size_t max_depth = 200;
constexpr std::size_t max_expanded_size = 20000;

constexpr std::string_view defines = "::=";

Expression of_parts(Kind kind, std::vector<Expression> parts) {
  return {.kind = kind, .parts = std::move(parts)};
}

Expression one_or_all(Kind kind, std::vector<Expression> parts) {
  return parts.size() == 1 ? std::move(parts[0]) : of_parts(kind, std::move(parts));
}

class Reader {
 public:
  explicit Reader(std::string_view text) : text_(text), without_comments_(text) {}

  Bnf read() {
    do {
      skip_space();
      if (!at_definition()) {
        expect("a rule, such as \"name ::= 'text'\"");
      }
      const std::size_t start = at_;
      const std::size_t index = rule_named(take_name());
      if (!rules_[index].production.empty()) {
        fail(start, "the rule " + quote(rules_[index].name) + " is defined twice");
      }
      skip_space();
      at_ += defines.size();
      Expression body = choice(0);
      rules_[index].body = std::move(body);
      rules_[index].production =
          trim(std::string_view(without_comments_).substr(start, at_ - start));
      rules_[index].offset = start;
    } while (at_ < text_.size());
    for (const Rule& rule : rules_) {
      if (rule.production.empty()) {
        fail(rule.offset, "the rule " + quote(rule.name) + " is not defined");
      }
    }
    return std::move(rules_);
  }

 private:
  Expression choice(std::size_t depth) {
    std::vector<Expression> alternatives;
    do {
      std::vector<Expression> items;
      skip_space();
      while (at_ < text_.size() && next() != '|' && next() != ')' && !at_definition()) {
        items.push_back(repeated(depth));
      }
      alternatives.push_back(one_or_all(Kind::sequence, std::move(items)));
    } while (take('|'));
    return one_or_all(Kind::choice, std::move(alternatives));
  }

  Expression repeated(std::size_t depth) {
    if (depth > max_depth) {
      fail(at_, "parentheses may nest at most " + std::to_string(max_depth) + " deep");
    }
    std::vector<Expression> item;
    item.push_back(atom(depth));
    skip_space();
    for (const auto& [mark, kind] :
         {std::pair{'?', Kind::optional}, {'*', Kind::star}, {'+', Kind::plus}}) {
      if (take(mark)) {
        skip_space();
        return of_parts(kind, std::move(item));
      }
    }
    return std::move(item[0]);
  }

  Expression atom(std::size_t depth) {
    if (take('(')) {
      Expression inner = choice(depth + 1);
      if (!take(')')) {
        expect("')'");
      }
      return inner;
    }
    if (next() == '\'' || next() == '"') {
      return literal();
    }
    if (take('[')) {
      return character_class();
    }
    if (is_numbered_character(at_)) {
      return {.kind = Kind::bytes, .bytes = ByteSet().set(take_numbered_character())};
    }
    if (!detail::is_letter(next())) {
      expect("a name, a quoted text, '[' or '('");
    }
    return {.kind = Kind::reference, .rule = rule_named(take_name())};
  }

  Expression literal() {
    std::vector<Expression> bytes;
    for (const char quote = text_[at_++]; !take(quote);) {
      bytes.push_back({.kind = Kind::bytes, .bytes = ByteSet().set(take_byte("a closing quote"))});
    }
    return one_or_all(Kind::sequence, std::move(bytes));
  }

  /// `#x9`, as W3C's grammars write a character that cannot be seen.
  [[nodiscard]] bool is_numbered_character(std::size_t at) const {
    return text_.substr(at).starts_with("#x") && at + 2 < text_.size() &&
           std::isxdigit(static_cast<unsigned char>(text_[at + 2])) != 0;
  }

  std::size_t take_numbered_character() {
    at_ += 2;
    std::size_t code = 0;
    const auto [end, error] =
        std::from_chars(text_.data() + at_, text_.data() + text_.size(), code, 16);
    if (error != std::errc() || code >= 0x80) {
      expect("the hexadecimal number of an ASCII character");
    }
    at_ = static_cast<std::size_t>(end - text_.data());
    return code;
  }

  /// `['1'-'9']`, `[-0-9a-z]` or `[#x9-#xD]`.
  Expression character_class() {
    const auto member = [&] {
      if (is_numbered_character(at_)) {
        return take_numbered_character();
      }
      const bool quoted =
          next() == '\'' && text_.substr(at_ + 1, 2).ends_with('\'') && at_ + 2 < text_.size();
      at_ += quoted ? 1 : 0;
      const std::size_t byte = take_byte("']'");
      at_ += quoted ? 1 : 0;
      return byte;
    };
    if (next() == '^' || next() == ']') {
      fail(at_, "a class must list its characters");
    }
    Expression any{.kind = Kind::bytes};
    while (!take(']')) {
      const std::size_t start = at_;
      const std::size_t first = member();
      const std::size_t last = text_.substr(at_, 2) != "-]" && take('-') ? member() : first;
      if (last < first) {
        fail(start, "this span of characters runs backwards");
      }
      for (std::size_t byte = first; byte <= last; ++byte) {
        any.bytes.set(byte);
      }
    }
    return any;
  }

  std::size_t rule_named(std::string_view name) {
    const auto [entry, is_new] = indices_.emplace(name, rules_.size());
    if (is_new) {
      rules_.push_back({.name = std::string(name), .offset = at_ - name.size()});
    }
    return entry->second;
  }

  [[nodiscard]] std::size_t name_end() const {
    return detail::skip_while(
        text_, at_, [](char c) { return detail::is_identifier_character(c) || c == '_'; });
  }
  [[nodiscard]] bool at_definition() const {
    return detail::is_letter(next()) && text_.substr(past_space(name_end())).starts_with(defines);
  }
  [[nodiscard]] char next() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  /// Comments count as white space.
  [[nodiscard]] std::size_t past_space(std::size_t at) const {
    while ((at = detail::skip_space(text_, at)) < text_.size()) {
      if (text_.substr(at).starts_with("/*")) {
        const std::size_t end = text_.find("*/", at + 2);
        if (end == std::string_view::npos) {
          fail(at, "this comment is not closed with '*/'");
        }
        at = end + 2;
      } else if (text_[at] == '#' && !is_numbered_character(at)) {
        at = std::min(text_.find_first_of("\r\n", at), text_.size());
      } else {
        break;
      }
    }
    return at;
  }
  void skip_space() {
    for (const std::size_t end = past_space(at_); at_ < end; ++at_) {
      without_comments_[at_] = next() == '\n' ? '\n' : ' ';
    }
  }
  bool take(char wanted) {
    const bool found = next() == wanted;
    at_ += found ? 1 : 0;
    return found;
  }
  std::string_view take_name() {
    const std::size_t start = std::exchange(at_, name_end());
    return text_.substr(start, at_ - start);
  }
  std::size_t take_byte(const char* otherwise_wanted) {
    if (at_ == text_.size() || next() == '\n') {
      expect(otherwise_wanted);
    }
    if (static_cast<unsigned char>(next()) >= 0x80) {
      expect("an ASCII character");
    }
    return static_cast<unsigned char>(text_[at_++]);
  }

  [[noreturn]] void expect(const char* wanted) const {
    fail(at_, detail::expected(wanted, text_, at_).message);
  }
  [[noreturn]] void fail(std::size_t offset, const std::string& message) const {
    const std::string_view before = text_.substr(0, offset);
    throw Failure("malformed BNF at line " +
                  std::to_string(std::count(before.begin(), before.end(), '\n') + 1) + ", column " +
                  std::to_string(offset - (before.rfind('\n') + 1) + 1) + ": " + message);
  }

  std::string_view text_;
  std::string without_comments_;  ///< Up to `at_`.
  std::size_t at_ = 0;
  Bnf rules_;
  std::map<std::string_view, std::size_t> indices_;
};

/// Writes out every rule, used or not, to find recursion and to enforce the limits.
class Checker {
 public:
  explicit Checker(const Bnf& bnf) : bnf_(bnf) {}

  void check() {
    for (std::size_t rule = 0; rule < bnf_.size(); ++rule) {
      size_ = 0;
      enter(rule, 0);
    }
  }

 private:
  void enter(std::size_t rule, std::size_t depth) {
    const auto loop = std::find(path_.begin(), path_.end(), bnf_[rule].name);
    if (loop != path_.end()) {
      throw Failure("the BNF is recursive (" + detail::join({loop, path_.end()}, " -> ") + " -> " +
                    *loop + "), and only one without recursion can be compared");
    }
    path_.push_back(bnf_[rule].name);
    walk(bnf_[rule].body, depth);
    path_.pop_back();
  }

  void walk(const Expression& expression, std::size_t depth) {
    if (depth > max_depth || ++size_ > max_expanded_size) {
      throw Failure("the BNF is too large: written out, a rule may have " +
                    std::to_string(max_expanded_size) + " parts and nest " +
                    std::to_string(max_depth) + " deep");
    }
    if (expression.kind == Kind::reference) {
      enter(expression.rule, depth + 1);
    }
    for (const Expression& part : expression.parts) {
      walk(part, depth + 1);
    }
  }

  const Bnf& bnf_;
  std::vector<std::string> path_;
  std::size_t size_ = 0;
};

}  // namespace

Bnf read_bnf(std::string_view text) {
  if (text.size() > max_bnf_length) {
    throw Failure(detail::text_too_long("a BNF").message);
  }
  Bnf bnf = Reader(text).read();
  Checker(bnf).check();
  return bnf;
}

std::vector<const Rule*> in_written_order(const Bnf& bnf) {
  std::vector<const Rule*> rules;
  for (const Rule& rule : bnf) {
    rules.push_back(&rule);
  }
  std::sort(rules.begin(), rules.end(),
            [](const Rule* a, const Rule* b) { return a->offset < b->offset; });
  return rules;
}

Bnf documented_bnf() { return read_bnf(embedded_file("grammar/range.bnf")); }

}  // namespace semrange::tools

#include "inspect/language/portable.hpp"

#include <algorithm>
#include <functional>
#include <string_view>
#include <vector>

#include "inspect/language/automaton.hpp"
#include "io/display.hpp"
#include "io/output.hpp"
#include "semrange/detail/characters.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t rule_name_width = 10;

/// What differs between the two notations.
struct Notation {
  std::string open;
  std::string close;
  std::string then;
  std::string bar;
  /// The text for an expression that is one atom; empty for any other.
  std::function<std::string(const Expression&)> atom;
};

/// Where an expression stands, which decides whether it needs parentheses.
enum class Context : std::uint8_t { alternative, item, repeated };

/// A reference that the notation has no atom for is replaced by its rule.
std::string written(const Expression& expression, Context context, const Notation& notation,
                    const Bnf& bnf) {
  if (std::string atom = notation.atom(expression); !atom.empty()) {
    return atom;
  }
  if (expression.kind == Kind::reference) {
    return written(bnf[expression.rule].body, context, notation, bnf);
  }
  if (expression.kind == Kind::optional && notation.atom(expression.parts[0]).empty()) {
    // Ruby warns of each `(?:a+)?`, which is `a*`.
    const Expression& part = expression.parts[0];
    const Expression& body = part.kind == Kind::reference ? bnf[part.rule].body : part;
    if (body.kind == Kind::plus) {
      return written({.kind = Kind::star, .parts = body.parts}, context, notation, bnf);
    }
  }
  const bool is_choice = expression.kind == Kind::choice;
  const Context inner = is_choice                           ? Context::alternative
                        : expression.kind == Kind::sequence ? Context::item
                                                            : Context::repeated;
  std::vector<std::string> parts;
  for (const Expression& part : expression.parts) {
    parts.push_back(written(part, inner, notation, bnf));
  }
  std::string text = detail::join(parts, is_choice ? notation.bar : notation.then);
  if (inner == Context::repeated) {
    text += expression.kind == Kind::optional ? '?' : expression.kind == Kind::star ? '*' : '+';
  }
  const bool needs_group = context == Context::repeated || (is_choice && context == Context::item);
  return needs_group ? notation.open + text + notation.close : text;
}

/// `[\t-\r 0-9]`. Only the ends of a run are written, so no notation needs a name for `\v`.
std::string class_of(const ByteSet& bytes) {
  const auto member = [](std::size_t byte) {
    return byte == '-' || byte == '^' ? std::string{'\\', static_cast<char>(byte)}
                                      : printable(std::string(1, static_cast<char>(byte)));
  };
  std::string text;
  for (std::size_t first = 0; first < bytes.size(); ++first) {
    if (bytes[first]) {
      text += member(first);
      const std::size_t start = first;
      while (first + 1 < bytes.size() && bytes[first + 1]) {
        ++first;
      }
      text += first == start ? "" : (first == start + 1 ? "" : "-") + member(first);
    }
  }
  return '[' + text + ']';
}

char least_in(const ByteSet& bytes) {
  std::size_t byte = 0;
  while (!bytes[byte]) {
    ++byte;
  }
  return static_cast<char>(byte);
}

/// The characters of a class, or of a choice between single characters; none for anything else.
ByteSet characters_of(const Expression& expression) {
  const auto& parts = expression.parts;
  ByteSet all = expression.bytes;
  if (expression.kind == Kind::choice &&
      std::all_of(parts.begin(), parts.end(),
                  [](const Expression& part) { return part.kind == Kind::bytes; })) {
    for (const Expression& part : parts) {
      all |= part.bytes;
    }
  }
  return all;
}

std::string regex_atom(const Expression& expression) {
  const ByteSet bytes = characters_of(expression);
  if (bytes.count() != 1) {
    return bytes.none() ? "" : class_of(bytes);
  }
  const char only = least_in(bytes);
  const bool is_special = std::string_view("^$.*+?()[]{}|").find(only) != std::string_view::npos;
  return (is_special ? "\\" : "") + printable(std::string(1, only));
}

/// `range-set` gives `rangeSet`. `range` is a keyword of Go and a function of Python.
std::string antlr_name(std::string name) {
  for (std::size_t at = 0; (at = name.find('-', at)) != std::string::npos;) {
    name.replace(at, 2, 1, static_cast<char>(name[at + 1] - 'a' + 'A'));
  }
  return name == "range" ? "range_" : name;
}

/// Tokens may not overlap, so there is one for each group of characters that no rule tells apart.
std::vector<ByteSet> tokens_of(const Bnf& bnf) {
  const std::vector<ByteSet> labels = Automaton::of(bnf).labels();
  std::vector<ByteSet> tokens;
  for (const char example : distinct_bytes(labels)) {
    ByteSet group = ~ByteSet();
    for (const ByteSet& label : labels) {
      group &= label[static_cast<unsigned char>(example)] ? label : ~label;
    }
    if (!group[0]) {  // The group of NUL is that of every character that no rule has.
      tokens.push_back(group);
    }
  }
  return tokens;
}

std::string token_name(const ByteSet& token) {
  const char least = least_in(token);
  if (token.count() > 1) {
    return detail::is_digit(least) ? "DIGIT" : "LETTER";
  }
  return least == '\v' ? R"('\u000B')" : least == '\f' ? R"('\f')" : quote({&least, 1});
}

/// The alternatives of a rule. A choice at the start of one is multiplied out, so `( a | b ) c`
/// gives `a c` and `b c`.
std::vector<Expression> forms_of(const Expression& expression) {
  std::vector<Expression> alternatives;
  if (expression.kind == Kind::choice) {
    for (const Expression& part : expression.parts) {
      const std::vector<Expression> more = forms_of(part);
      alternatives.insert(alternatives.end(), more.begin(), more.end());
    }
  } else if (expression.kind == Kind::sequence && !expression.parts.empty()) {
    for (const Expression& start : forms_of(expression.parts[0])) {
      alternatives.emplace_back(expression).parts[0] = start;
    }
  } else {
    alternatives.push_back(expression);
  }
  return alternatives;
}

/// The body of a rule. A choice has one line for each alternative, with the labels in a column.
std::string labelled(const Rule& rule, const Labels& all_labels, const Notation& notation,
                     const Bnf& bnf) {
  if (rule.body.kind != Kind::choice) {
    return written(rule.body, Context::alternative, notation, bnf);
  }
  std::vector<std::string> lines;
  for (const Expression& form : forms_of(rule.body)) {
    lines.push_back(written(form, Context::alternative, notation, bnf));
  }
  const auto found = all_labels.find(rule.name);
  if (found == all_labels.end() || found->second.size() != lines.size()) {
    throw Failure("the rule " + quote(rule.name) + " needs " + counted(lines.size(), "label"));
  }
  const std::vector<std::string>& labels = found->second;
  std::size_t width = 0;
  for (const std::string& form : lines) {
    width = std::max(width, form.size() + 2);
  }
  for (std::size_t i = 0; i < lines.size(); ++i) {
    lines[i] =
        padded(lines[i], width) + "# " + labels[i] + "\n" + std::string(rule_name_width, ' ');
  }
  return detail::join(lines, "| ");
}

}  // namespace

std::string regex_of(const Bnf& bnf) {
  return '^' + written(bnf[0].body, Context::item, {"(?:", ")", "", "|", regex_atom}, bnf) + '$';
}

std::string antlr_grammar_of(const Bnf& bnf, const std::string& name, const Labels& labels) {
  const std::vector<ByteSet> tokens = tokens_of(bnf);
  const auto atom = [&](const Expression& expression) {
    std::vector<std::string> names;
    if (expression.kind == Kind::reference) {
      names.push_back(antlr_name(bnf[expression.rule].name));
    }
    for (const ByteSet& token : tokens) {
      if ((token & expression.bytes).any()) {
        names.push_back(token_name(token));
      }
    }
    return names.size() > 1 ? "( " + detail::join(names, " | ") + " )" : detail::join(names, "");
  };
  const auto rule = [](const std::string& head, const std::string& body) {
    return padded(head, rule_name_width) + ": " + body + (body.ends_with(' ') ? ";\n" : " ;\n");
  };
  std::string text =
      "grammar " + name + ";\n\n" + rule("rangeText", antlr_name(bnf[0].name) + " EOF");
  for (const Rule* one : in_written_order(bnf)) {
    text +=
        rule(antlr_name(one->name), labelled(*one, labels, {"( ", " )", " ", " | ", atom}, bnf));
  }
  text += '\n';
  for (const ByteSet& token : tokens) {
    text += token.count() > 1 ? rule(token_name(token), class_of(token)) : "";
  }
  return text + rule("OTHER", ".");
}

}  // namespace semrange::tools

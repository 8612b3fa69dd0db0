#include <optional>

#include "inspect/language/compiled.hpp"
#include "inspect/markup.hpp"
#include "inspect/picture/parts.hpp"
#include "inspect/picture/picture.hpp"
#include "io/display.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

/// How far the grammar follows a text.
struct Derailment {
  std::size_t offset = 0;         ///< Of the first character that no track takes.
  std::size_t last_sentence = 0;  ///< The length of the longest start that is a sentence itself.
  Automaton::States states;
};

/// Nothing if the grammar takes it all, and the refusal has another cause.
std::optional<Derailment> derailment_of(std::string_view text, const Automaton& language) {
  Derailment found{.states = language.first()};
  for (std::string_view rest = text; !rest.empty();) {
    Automaton::States next = language.after(found.states, take_symbol(rest));
    if (next.empty()) {
      return found;
    }
    found.states = std::move(next);
    found.offset = text.size() - rest.size();
    found.last_sentence =
        Automaton::is_accepting(found.states) ? found.offset : found.last_sentence;
  }
  return Automaton::is_accepting(found.states) ? std::nullopt : std::optional(found);
}

std::string what_could_follow(const Automaton::States& states, const Automaton& language) {
  const auto takes = [&](char c) { return !language.after(states, c).empty(); };
  std::string items = takes('1') ? tag("li", "a digit") : "";
  items += takes('a') ? tag("li", "a letter") : "";
  for (const char c : std::string_view(takes('a') ? "*.-+<>=~^" : "xX*v.-+<>=~^")) {
    items += takes(c) ? tag("li", code(std::string(1, c))) : "";
  }
  // After one bar, only the second can follow.
  items += takes('|') ? tag("li", code(takes(' ') ? "||" : "|")) : "";
  items += takes(' ') ? tag("li", "a space") : "";
  items += Automaton::is_accepting(states) ? tag("li", "the end") : "";
  return tag("h2", "What could have come next") + styled("ul", "next", items);
}

/// The text around `offset`, with the character there marked.
std::string marked(std::string_view text, std::size_t offset) {
  constexpr std::size_t context = 60;
  const std::size_t at = character_start(text, std::min(offset, text.size()));
  const std::size_t begin = character_start(text, at - std::min(at, context));
  std::string_view rest = text.substr(at);
  if (!rest.empty()) {
    take_symbol(rest);
  }
  const std::string_view wrong = text.substr(at, text.size() - at - rest.size());
  return (begin > 0 ? "\u2026" : "") + shown(text.substr(begin, at - begin), 2 * context) +
         tag("mark", wrong.empty() ? "(the end)" : shown(wrong)) + shown(rest, context);
}

std::string last_piece_of(std::string_view start, Options options) {
  const Result<Explanation> explanation = explain(start, {}, options);
  if (!explanation || explanation->alternatives.back().pieces.empty()) {
    return "";
  }
  const std::string& piece = explanation->alternatives.back().pieces.back().text;
  return tag("section",
             tag("h2", "The track of " + code(piece) + ", the last piece that was whole") +
                 styled("div", "tracks", diagrams_of(piece, options)));
}

}  // namespace

std::string picture_of(std::string_view range, const Error& error, Options options) {
  const Automaton language = compiled_grammar(options.loose ? Grammar::loose : Grammar::strict);
  const std::optional<Derailment> derailment =
      range.size() <= max_text_length ? derailment_of(range, language) : std::nullopt;
  const std::size_t offset = derailment ? derailment->offset : error.offset;
  constexpr std::size_t longest_repair = 400;
  const std::string repair =
      error.suggestion.empty()
          ? tag("p", "No repair is offered, as none is sure to be what was meant.")
          : tag("p", "Did you mean " +
                         tag("code", shown(error.suggestion, longest_repair),
                             attribute("class", "repair")) +
                         '?');
  std::string body =
      styled("h1", "typed", marked(range, offset)) +
      styled("div", "verdict no",
             tag("p", "\u2717 " + tag("b", "This is not a range: ") + html_escaped(error.message) +
                          '.') +
                 tag("p", (derailment ? "It leaves the grammar\u2019s track" : "It is refused") +
                              (" at the boxed place, after " + counted(offset, "byte")) + '.') +
                 repair);
  if (range.size() > longest_repair) {
    body += styled("p", "left-out", "Left out here: the text that is far from that place.");
  }
  if (derailment) {
    body += tag("section", what_could_follow(derailment->states, language)) +
            last_piece_of(range.substr(0, derailment->last_sentence), options);
  }
  return picture_page(range, body);
}

}  // namespace semrange::tools

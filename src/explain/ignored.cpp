#include "explain/ignored.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "semrange/detail/characters.hpp"
#include "semrange/text.hpp"

namespace semrange::detail {
namespace {

/// A part of an alternative that has no effect, and the reason. An empty span means there is none.
struct Ignored {
  Span span;
  const char* reason = "";
};

std::size_t end_of(Span span) { return span.offset + span.length; }
Span span_between(std::size_t first, std::size_t end) { return {first, end - first}; }

/// A `v` or an `=` before a version is not noted, as it means just what it seems to mean.
Ignored ignored_operator(const syntax::Piece& piece, std::string_view text) {
  const syntax::Partial& partial = piece.partials[0];
  const std::size_t start = piece.span.offset;
  const std::string_view sign = trim(text.substr(start, partial.span.offset - start));
  const bool is_caret_or_tilde =
      piece.rule == syntax::Rule::caret || piece.rule == syntax::Rule::tilde;
  const bool is_inclusive = piece.op == Operator::greater_equal || piece.op == Operator::less_equal;
  if (partial.is_any() && (is_caret_or_tilde || is_inclusive)) {
    return {{start, sign.find_last_of("^~<>=") + 1},
            "an operator has no effect on a wildcard, which means any version"};
  }
  const std::size_t first = sign.find_first_of(">=");
  if (piece.rule != syntax::Rule::tilde || first == std::string_view::npos) {
    return {};
  }
  const Span extra = span_between(start + first, start + sign.find_last_of(">=") + 1);
  if (sign[first] == '>' && extra.length > 1) {
    return {extra, "this is a plain tilde, which has an upper bound"};
  }
  // With one number or with three, Ruby's `~>` and Python's `~=` agree with npm's tilde.
  return partial.given == 2
             ? Ignored{extra,
                       "this is a plain tilde, which keeps the minor version, unlike '~>' in Ruby "
                       "and '~=' in Python"}
             : Ignored{};
}

std::array<Ignored, 3> ignored_in(const syntax::Partial& partial, std::string_view text) {
  Span after_x = partial.after_x;
  if (after_x.length > 0 && is_numeric(partial.fields.back().in(text))) {
    after_x = span_between(after_x.offset, end_of(partial.fields.back()));
  }
  const std::size_t numbers_end = end_of(partial.fields.at(partial.field_count - 1));
  const std::size_t end = end_of(partial.span);
  const std::size_t plus = std::min(text.substr(0, end).find('+', numbers_end), end);
  return {Ignored{after_x, "a number after a wildcard has no effect"},
          Ignored{span_between(numbers_end, partial.is_whole() ? numbers_end : plus),
                  "a prerelease counts only after three numbers, not after a wildcard"},
          Ignored{span_between(plus, end), "build metadata has no effect on what matches"}};
}

}  // namespace

void note_ignored_parts(const syntax::Piece& piece, std::string_view text, std::size_t offset,
                        std::vector<Explanation::Note>& notes) {
  if (piece.dropped) {
    return;
  }
  const auto note = [&](const Ignored& part) {
    if (part.span.length > 0) {
      notes.push_back({Explanation::NoteKind::ignored_part,
                       {part.span.offset + offset, part.span.length},
                       "npm ignores " + quote(part.span.in(text)) + " in " +
                           quote(piece.span.in(text)) + ": " + part.reason});
    }
  };
  note(ignored_operator(piece, text));
  for (const syntax::Partial& partial : piece.partials) {
    for (const Ignored& part : ignored_in(partial, text)) {
      note(part);
    }
  }
}

}  // namespace semrange::detail

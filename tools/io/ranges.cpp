#include "io/ranges.hpp"

#include "io/report.hpp"
#include "semrange/explain.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {

void warn_of_dropped_words(std::string_view program, std::string_view range, Options options) {
  constexpr std::size_t most_named = 5;
  if (!options.loose) {
    return;
  }
  std::string words;
  std::size_t count = 0;
  const Explanation explanation = explain(range, {}, options).value_or({});
  for (const Explanation::Note& note : explanation.notes) {
    if (note.kind == Explanation::NoteKind::dropped_word && ++count <= most_named) {
      words += (count == 1 ? "" : ", ") + quote(note.span.in(range));
    }
  }
  if (count > 0) {
    warn(std::string(program) + ": warning: loose mode dropped " + words +
         (count > most_named ? " and " + std::to_string(count - most_named) + " more" : "") +
         " from " + quote(range) + '\n');
  }
}

Range range_or_fail(std::string_view program, std::string_view text, Options options,
                    std::string_view what) {
  Range range = or_fail(Range::parse(text, options), what, text);
  warn_of_dropped_words(program, text, options);
  return range;
}

}  // namespace semrange::tools

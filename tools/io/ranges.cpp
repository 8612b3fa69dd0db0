#include "io/ranges.hpp"

#include "io/display.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {

void warn_of_dropped_words(std::string_view program, std::string_view range,
                           const Explanation& explanation) {
  constexpr std::size_t most_named = 5;
  std::string words;
  std::size_t count = 0;
  for (const Explanation::Note& note : explanation.notes) {
    if (note.kind == Explanation::NoteKind::dropped_word && ++count <= most_named) {
      words += (count == 1 ? "" : ", ") + quote(note.span.in(range));
    }
  }
  if (count > 0) {
    warn(warning_from(program) + "loose mode dropped " + words +
         (count > most_named ? " and " + std::to_string(count - most_named) + " more" : "") +
         " from " + quote(range) + '\n');
  }
}

void warn_of_dropped_words(std::string_view program, std::string_view range, Options options) {
  if (options.loose) {
    warn_of_dropped_words(program, range, explain(range, {}, options).value_or({}));
  }
}

Version version_beside(std::string_view range, std::string_view text, Options options,
                       const std::string& range_flag) {
  const Result<Version> version = Version::parse(text, options);
  if (version || trim(text).empty() || !Range::parse(text, options)) {
    return or_fail(version, "version", text);
  }
  if (!range_flag.empty()) {
    throw Failure(report("version", text, version.error()) + "\n  " + quote(text) +
                  " is a range; to ask about every version that it matches, put " + range_flag +
                  " before it" +
                  (Version::parse(range, options)
                       ? "\n  or the operands look swapped: the version comes last"
                       : ""));
  }
  const std::string hint =
      Version::parse(range, options)
          ? "the operands look swapped: " + quote(text) + " is a range, and " + quote(range) +
                " is a version"
          : quote(text) +
                " is a range, but a single version such as 1.2.3 belongs here\n"
                "  'semrange subset' compares two ranges, and 'semrange min-version' prints the "
                "lowest version of a range";
  const bool is_only_short = text.find_first_not_of("v0123456789.") == std::string_view::npos;
  throw Failure(report("version", text, version.error()) + "\n  " + hint +
                (is_only_short
                     ? "\n  'semver -c " + std::string(text) + "' fills in the missing numbers"
                     : ""));
}

Range range_or_fail(std::string_view program, std::string_view text, Options options,
                    std::string_view what) {
  Range range = or_fail(Range::parse(text, options), what, text);
  warn_of_dropped_words(program, text, options);
  return range;
}

}  // namespace semrange::tools

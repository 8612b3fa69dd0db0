#include <algorithm>
#include <utility>

#include "io/display.hpp"
#include "io/line_reader.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/questions.hpp"
#include "programs/semrange/status.hpp"
#include "semrange/sets.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using In = const Operands&;

Range range_at(In in, std::size_t index) {
  return range_or_fail("semrange", in.texts[index], in.options);
}

std::pair<Range, Range> two_ranges(In in) { return {range_at(in, 0), range_at(in, 1)}; }

std::pair<Version, Range> version_and_range(In in) {
  return {version_beside(in.texts[1], in.texts[0], in.options), range_at(in, 1)};
}

int say(bool answer, const std::optional<Version>& witness = {}, const char* about = "") {
  print_line((answer ? "yes" : "no") + (witness ? ": " + witness->to_string() + about : ""));
  return answer ? yes : no;
}

int say_empty() {
  warn("semrange: no version satisfies the range\n");
  return no;
}

int ask_satisfies(In in) {
  const auto [version, range] = version_and_range(in);
  return say(range.contains(version));
}

int ask_intersects(In in) {
  const auto [a, b] = two_ranges(in);
  const auto witness = intersects_witness(a, b);
  return say(witness.has_value(), witness, " is in both");
}

int ask_subset(In in) {
  const auto [a, b] = two_ranges(in);
  const auto witness = subset_witness(a, b);
  return say(!witness, witness, " is only in the first");
}

int ask_equivalent(In in) {
  const auto [a, b] = two_ranges(in);
  const auto witness = equivalent_witness(a, b);
  return say(!witness, witness,
             witness && a.contains(*witness) ? " is only in the first" : " is only in the second");
}

int ask_empty(In in) {
  const auto witness = min_version(range_at(in, 0));
  return say(!witness, witness, " is in it");
}

int ask_min_version(In in) {
  const auto least = min_version(range_at(in, 0));
  if (!least) {
    return say_empty();
  }
  print_line(least->to_string());
  return yes;
}

int ask_bounds(In in) {
  const auto both = bounds(range_at(in, 0));
  if (!both) {
    return say_empty();
  }
  const std::string upper = both->upper.to_string();
  print_line(both->lower.to_string() + (upper.empty() ? "" : " ") + upper);
  return yes;
}

template <Side Which>
int ask_beyond(In in) {
  const auto [version, range] = version_and_range(in);
  return say(outside(version, range, Which));
}

int ask_outside(In in) {
  if (in.texts[2] != "<" && in.texts[2] != ">") {
    throw Failure("the side must be '<' or '>'");
  }
  return in.texts[2] == "<" ? ask_beyond<Side::below>(in) : ask_beyond<Side::above>(in);
}

int ask_normalize(In in) {
  print_line(normalize(range_at(in, 0)));
  return yes;
}

int ask_difference(In in) {
  const auto [a, b] = two_ranges(in);
  print_line(normalize(*difference(a, b)));
  return yes;
}

/// The operands, with the lines of standard input in place of a `-`.
std::vector<std::string> listed_texts(In in) {
  std::vector<std::string> texts;
  for (const std::string& operand : in.list) {
    if (operand != "-") {
      texts.push_back(operand);
      continue;
    }
    LineReader lines(read_standard_input, max_text_length);
    while (const auto line = lines.next()) {
      if (line->too_long) {
        throw Failure("range " + std::to_string(texts.size() + 1) + " is longer than " +
                      std::to_string(max_text_length) + " bytes (64 KiB)");
      }
      texts.emplace_back(line->text);
    }
  }
  if (texts.empty()) {
    throw Failure("the input is empty");
  }
  return texts;
}

std::vector<Range> ranges_in(const std::vector<std::string>& texts, Options options) {
  std::vector<Range> ranges;
  ranges.reserve(texts.size());
  for (const std::string& text : texts) {
    ranges.push_back(
        range_or_fail("semrange", text, options,
                      texts.size() <= 2 ? "range" : "range " + std::to_string(ranges.size() + 1)));
  }
  return ranges;
}

int ask_union(In in) {
  print_line(normalize(*union_of_all(ranges_in(listed_texts(in), in.options))));
  return yes;
}

int ask_intersection(In in) {
  constexpr std::size_t most_named = 20;
  const std::vector<std::string> texts = listed_texts(in);
  const std::vector<Range> ranges = ranges_in(texts, in.options);
  const Range common = *intersection_of_all(ranges);
  if (is_empty(common)) {
    const std::vector<std::size_t> conflict = conflict_among(ranges);
    warn(conflict.size() == 1 ? "semrange: no version is in this range:\n"
                              : "semrange: no version is in all of these ranges:\n");
    for (std::size_t i = 0; i < std::min(conflict.size(), most_named); ++i) {
      warn("  " + quote(texts[conflict[i]]) + " (range " + std::to_string(conflict[i] + 1) + ")\n");
    }
    if (conflict.size() > most_named) {
      warn("  and " + std::to_string(conflict.size() - most_named) + " more\n");
    }
  }
  print_line(normalize(common));
  return yes;
}

}  // namespace

// clang-format off
const std::vector<Question>& range_questions() {
  static const std::vector<Question> all = {
      {"satisfies", {"VERSION", "RANGE"}, "Does the version match the range?",
       "1.4.0 '^1.2.3'", ask_satisfies},
      {"intersects", {"A", "B"}, "Does some version match both ranges?",
       "'^1.2' '>=1.9 <3'", ask_intersects, "After yes, it prints the lowest such version."},
      {"subset", {"A", "B"}, "Does every version that matches range A also match range B?",
       "'>=17.2.0' '^17.2.0 || >=18'", ask_subset, "After no, it prints the lowest exception."},
      {"equivalent", {"A", "B"}, "Do the ranges match the same versions?",
       "'~1.2' '1.2.x'", ask_equivalent, "After no, it prints the lowest exception."},
      {"empty", {"RANGE"}, "Does the range match no version at all?",
       "'>1.0.0 <1.0.1'", ask_empty},
      {"gtr", {"VERSION", "RANGE"}, "Is the version greater than all that the range matches?",
       "2.0.0 '^1.2'", ask_beyond<Side::above>},
      {"ltr", {"VERSION", "RANGE"}, "Is the version less than all that the range matches?",
       "1.0.0 '^1.2'", ask_beyond<Side::below>},
      {"outside", {"VERSION", "RANGE", "SIDE"}, "Ask gtr if SIDE is '>', or ltr if it is '<'",
       "2.0.0 '^1.2' '>'", ask_outside},
  };
  return all;
}

const std::vector<Question>& range_computations() {
  static const std::vector<Question> all = {
      {"min-version", {"RANGE"}, "Print the lowest version that matches the range",
       "'>1.0.0-a'", ask_min_version},
      {"bounds", {"RANGE"}, "Print the range's lower and upper bound",
       "'^1.2 || ~3.1'", ask_bounds},
      {"normalize", {"RANGE"}, "Print the range in a standard form, which equivalent ranges share",
       "'>=1.2.3 <1.5.0 || ^1.4'", ask_normalize},
      {"intersection", {}, "Print a range for the versions that match all of the ranges",
       "'^1.2' '>=1.9 <3'", ask_intersection,
       "If no version does, standard error names some ranges that conflict."},
      {"union", {}, "Print a range for the versions that match any of the ranges",
       "'^1.2' '2.x'", ask_union},
      {"difference", {"A", "B"}, "Print a range for the versions that match A but not B",
       "'^1.2' '1.4.x'", ask_difference},
  };
  return all;
}
// clang-format on

}  // namespace semrange::tools

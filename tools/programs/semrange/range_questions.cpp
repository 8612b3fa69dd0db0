#include "io/display.hpp"
#include "programs/semrange/questions.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

Answer yes_unless(const std::optional<Version>& witness, const char* about) {
  return say(!witness, witness, about);
}

Answer ask_intersects(In in) {
  const auto witness = intersects_witness(in.ranges[0], in.ranges[1]);
  return say(witness.has_value(), witness, " is in both");
}

Answer ask_subset(In in) {
  return yes_unless(subset_witness(in.ranges[0], in.ranges[1]), " is only in the first");
}

Answer ask_equivalent(In in) {
  const auto witness = equivalent_witness(in.ranges[0], in.ranges[1]);
  const bool is_in_first = witness && in.ranges[0].contains(*witness);
  return yes_unless(witness, is_in_first ? " is only in the first" : " is only in the second");
}

/// For a range that matches something, `write` gives the answer.
Answer from_bounds(const Range& range, std::string (*write)(const Bounds&)) {
  const std::optional<Bounds> both = bounds(range);
  warn(both ? "" : "semrange: no version satisfies the range\n");
  return {both ? write(*both) : ""};
}

std::string lowest_version(const Bounds& both) { return both.lower.version().to_string(); }

std::string both_bounds(const Bounds& both) {
  const std::string upper = both.upper.to_string();
  return both.lower.to_string() + (upper.empty() ? "" : " ") + upper;
}

Answer ask_intersection(In in) {
  const Range common = *intersection_of_all(in.ranges);
  if (is_empty(common)) {
    ShortList lines;
    for (const std::size_t at : conflict_among(in.ranges)) {
      lines.add(quote(in.range_texts[at]) + " (range " + std::to_string(at + 1) + ')');
    }
    const std::string where = lines.size() == 1 ? "this range" : "all of these ranges";
    warn("semrange: no version is in " + where + ":\n  " + lines.joined("\n  ") + '\n');
  }
  return {normalize(common)};
}

}  // namespace

// clang-format off
std::vector<Question> range_questions() {
  return {
      {"satisfies", {"VERSION", "RANGE"}, "Does the version match the range?",
       "1.4.0 '^1.2.3'", [](In in) { return say(in.ranges[0].contains(in.versions[0])); }},
      {"intersects", {"A", "B"}, "Does some version match both ranges?",
       "'^1.2' '>=1.9 <3'", ask_intersects, "After yes, it prints the lowest such version."},
      {"subset", {"A", "B"}, "Does every version that matches range A also match range B?",
       "'>=17.2.0' '^17.2.0 || >=18'", ask_subset, "After no, it prints the lowest exception."},
      {"equivalent", {"A", "B"}, "Do the ranges match the same versions?",
       "'~1.2' '1.2.x'", ask_equivalent, "After no, it prints the lowest exception."},
      {"empty", {"RANGE"}, "Does the range match no version at all?",
       "'>1.0.0 <1.0.1'", [](In in) { return yes_unless(min_version(in.ranges[0]), " is in it"); }},
      {"gtr", {"VERSION", "RANGE"}, "Is the version greater than all that the range matches?",
       "2.0.0 '^1.2'", [](In in) { return say(gtr(in.versions[0], in.ranges[0])); }},
      {"ltr", {"VERSION", "RANGE"}, "Is the version less than all that the range matches?",
       "1.0.0 '^1.2'", [](In in) { return say(ltr(in.versions[0], in.ranges[0])); }},
      {"outside", {"VERSION", "RANGE", "SIDE"}, "Ask gtr if SIDE is '>', or ltr if it is '<'",
       "2.0.0 '^1.2' '>'",
       [](In in) { return say(outside(in.versions[0], in.ranges[0], in.side)); }},
  };
}

std::vector<Question> range_computations() {
  return {
      {"min-version", {"RANGE"}, "Print the lowest version that matches the range",
       "'>1.0.0-a'", [](In in) { return from_bounds(in.ranges[0], lowest_version); }},
      {"bounds", {"RANGE"}, "Print the range's lower and upper bound",
       "'^1.2 || ~3.1'", [](In in) { return from_bounds(in.ranges[0], both_bounds); }},
      {"normalize", {"RANGE"}, "Print the range in a standard form, which equivalent ranges share",
       "'>=1.2.3 <1.5.0 || ^1.4'", [](In in) { return Answer{normalize(in.ranges[0])}; }},
      {"intersection", {}, "Print a range for the versions that match all of the ranges",
       "'^1.2' '>=1.9 <3'", ask_intersection,
       "If no version does, standard error names some ranges that conflict."},
      {"union", {}, "Print a range for the versions that match any of the ranges",
       "'^1.2' '2.x'", [](In in) { return Answer{normalize(*union_of_all(in.ranges))}; }},
      {"difference", {"A", "B"}, "Print a range for the versions that match A but not B",
       "'^1.2' '1.4.x'",
       [](In in) { return Answer{normalize(*difference(in.ranges[0], in.ranges[1]))}; }},
  };
}
// clang-format on

}  // namespace semrange::tools

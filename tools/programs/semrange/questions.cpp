#include "programs/semrange/questions.hpp"

#include <utility>

#include "io/report.hpp"
#include "programs/semrange/status.hpp"
#include "semrange/sets.hpp"

namespace semrange::tools {
namespace {

using In = const Operands&;

Range range_at(In in, std::size_t index) {
  return or_fail(Range::parse(in.texts[index], in.options), "range", in.texts[index]);
}

std::pair<Range, Range> two_ranges(In in) { return {range_at(in, 0), range_at(in, 1)}; }

std::pair<Version, Range> version_and_range(In in) {
  return {or_fail(Version::parse(in.texts[0], in.options), "version", in.texts[0]),
          range_at(in, 1)};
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

template <auto Operation>
int ask_operation(In in) {
  const auto [a, b] = two_ranges(in);
  print_line(normalize(Operation(a, b).value()));
  return yes;
}

}  // namespace

const std::vector<Question>& questions() {
  // clang-format off
  static const std::vector<Question> all = {
      {"satisfies", {"VERSION", "RANGE"}, "Is the version in the range?",
       "1.4.0 '^1.2.3'", ask_satisfies},
      {"intersects", {"A", "B"}, "Is some version in both ranges?",
       "'^1.2' '>=1.9 <3'", ask_intersects},
      {"subset", {"A", "B"}, "Is every version of A in B?",
       "'>=17.2.0' '^17.2.0 || >=18'", ask_subset},
      {"equivalent", {"A", "B"}, "Do the ranges hold the same versions?",
       "'~1.2' '1.2.x'", ask_equivalent},
      {"empty", {"RANGE"}, "Does the range hold no version?",
       "'>1.0.0 <1.0.1'", ask_empty},
      {"gtr", {"VERSION", "RANGE"}, "Is the version greater than all in the range?",
       "2.0.0 '^1.2'", ask_beyond<Side::above>},
      {"ltr", {"VERSION", "RANGE"}, "Is the version less than all in the range?",
       "1.0.0 '^1.2'", ask_beyond<Side::below>},
      {"outside", {"VERSION", "RANGE", "SIDE"}, "As gtr for the side '>', and as ltr for '<'",
       "2.0.0 '^1.2' '>'", ask_outside},
      {"min-version", {"RANGE"}, "Print the least version in the range",
       "'>1.0.0-a'", ask_min_version},
      {"bounds", {"RANGE"}, "Print the range's lower and upper bound",
       "'^1.2 || ~3.1'", ask_bounds},
      {"normalize", {"RANGE"}, "Print the one text of the range's set of versions",
       "'>=1.2.3 <1.5.0 || ^1.4'", ask_normalize},
      {"intersection", {"A", "B"}, "Print the range of versions in both",
       "'^1.2' '>=1.9 <3'", ask_operation<intersection>},
      {"union", {"A", "B"}, "Print the range of versions in either",
       "'^1.2' '2.x'", ask_operation<union_of>},
      {"difference", {"A", "B"}, "Print the range of versions in A but not in B",
       "'^1.2' '1.4.x'", ask_operation<difference>},
  };
  // clang-format on
  return all;
}

}  // namespace semrange::tools

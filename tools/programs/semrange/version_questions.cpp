#include <functional>

#include "io/output.hpp"
#include "io/ranges.hpp"
#include "programs/semrange/questions.hpp"
#include "programs/semrange/status.hpp"
#include "semrange/release.hpp"

namespace semrange::tools {
namespace {

Version version_at(const Operands& in, std::size_t index) {
  return version_beside("", in.texts[index], in.options);
}

int order_of(const Operands& in) {
  const Version a = version_at(in, 0);
  const Version b = version_at(in, 1);
  return a < b ? -1 : a > b ? 1 : 0;
}

/// Prints the text and answers yes, or answers no if the text is empty.
int print_if_any(std::string_view text) {
  if (!text.empty()) {
    print_line(text);
  }
  return text.empty() ? no : yes;
}

int ask_compare(const Operands& in) { return print_if_any(std::to_string(order_of(in))); }

template <class Relation>
int ask_order(const Operands& in) {
  const bool holds = Relation()(order_of(in), 0);
  print_line(holds ? "yes" : "no");
  return holds ? yes : no;
}

int ask_diff(const Operands& in) {
  const Version a = version_at(in, 0);
  const std::optional<Level> level = diff(a, version_at(in, 1));
  return print_if_any(level ? to_string(*level) : "");
}

template <auto Number>
int ask_number(const Operands& in) {
  return print_if_any(std::to_string(std::invoke(Number, version_at(in, 0))));
}

int ask_prerelease(const Operands& in) { return print_if_any(version_at(in, 0).prerelease()); }

}  // namespace

const std::vector<Question>& version_questions() {
  constexpr const char* order = "Is A > B, A >= B, A < B, A <= B, A == B, or A != B?";
  constexpr const char* number = "Print that number of a version";
  // clang-format off
  static const std::vector<Question> all = {
      {"compare", {"A", "B"}, "Print -1, 0 or 1 if A is less than, equal to or greater than B",
       "1.9.0 1.10.0", ask_compare},
      {"gt", {"A", "B"}, "Is version A greater than B?",
       "1.10.0 1.9.0", ask_order<std::greater<>>, "", order},
      {"gte", {"A", "B"}, "Is version A greater than or equal to B?",
       "1.10.0 1.9.0", ask_order<std::greater_equal<>>, "", order},
      {"lt", {"A", "B"}, "Is version A less than B?",
       "2.0.0-rc.1 2.0.0", ask_order<std::less<>>, "", order},
      {"lte", {"A", "B"}, "Is version A less than or equal to B?",
       "2.0.0-rc.1 2.0.0", ask_order<std::less_equal<>>, "", order},
      {"eq", {"A", "B"}, "Are the versions equal, apart from build metadata?",
       "v1.2.3 1.2.3+linux", ask_order<std::equal_to<>>, "", order},
      {"neq", {"A", "B"}, "Do the versions differ, apart from build metadata?",
       "1.2.3 1.2.4", ask_order<std::not_equal_to<>>, "", order},
      {"diff", {"A", "B"}, "Print the level at which two versions differ, such as minor",
       "1.2.3 1.3.0", ask_diff, "If the versions are equal, it prints nothing and exits with 1."},
      {"major", {"VERSION"}, "Print the first number of a version",
       "1.2.3", ask_number<&Version::major>, "", number},
      {"minor", {"VERSION"}, "Print the second number of a version",
       "1.2.3", ask_number<&Version::minor>, "", number},
      {"patch", {"VERSION"}, "Print the third number of a version",
       "1.2.3", ask_number<&Version::patch>, "", number},
      {"prerelease", {"VERSION"}, "Print the prerelease of a version, such as beta.3",
       "2.0.0-beta.3", ask_prerelease, "If there is none, it prints nothing and exits with 1."},
  };
  // clang-format on
  return all;
}

}  // namespace semrange::tools

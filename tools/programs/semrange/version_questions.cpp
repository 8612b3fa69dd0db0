#include <functional>

#include "programs/semrange/questions.hpp"
#include "semrange/release.hpp"

namespace semrange::tools {
namespace {

Answer ask_compare(In in) {
  return {in.versions[0] < in.versions[1] ? "-1" : in.versions[0] > in.versions[1] ? "1" : "0"};
}

template <class Relation>
Answer ask_order(In in) {
  return say(Relation()(in.versions[0], in.versions[1]));
}

Answer ask_diff(In in) {
  const std::optional<Level> level = diff(in.versions[0], in.versions[1]);
  return {std::string(level ? to_string(*level) : "")};
}

template <std::size_t Place>
Answer ask_number(In in) {
  return {std::to_string(in.versions[0].numbers()[Place])};
}

Answer ask_prerelease(In in) { return {std::string(in.versions[0].prerelease())}; }

}  // namespace

std::vector<Question> version_questions() {
  constexpr const char* order = "Is A > B, A >= B, A < B, A <= B, A == B, or A != B?";
  constexpr const char* number = "Print that number of a version";
  // clang-format off
  return {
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
       "1.2.3 1.3.0", ask_diff,
       "If the versions are equal, it prints nothing and exits with 1. Their order does not matter.\n"
       "Prereleases follow node-semver's rules. 1.2.3 and 2.0.0-rc.1 give premajor, as the higher\n"
       "version is a prerelease. 2.0.0-rc.1 and 2.0.0-rc.2 give prerelease. 1.3.0-rc.1 and 1.3.0\n"
       "give minor. Any step from a prerelease of x.0.0 up to a release gives major."},
      {"major", {"VERSION"}, "Print the first number of a version",
       "1.2.3", ask_number<0>, "", number},
      {"minor", {"VERSION"}, "Print the second number of a version",
       "1.2.3", ask_number<1>, "", number},
      {"patch", {"VERSION"}, "Print the third number of a version",
       "1.2.3", ask_number<2>, "", number},
      {"prerelease", {"VERSION"}, "Print the prerelease of a version, such as beta.3",
       "2.0.0-beta.3", ask_prerelease, "If there is none, it prints nothing and exits with 1."},
  };
  // clang-format on
}

}  // namespace semrange::tools

// Every public type is a valid value after a move, and after assignment to itself. Long contents
// lie on the heap, and short ones inside the value. Run this under the sanitizers too.

#include <utility>

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(api_moved_from)

namespace {

const std::string many_letters(100, 'a');

Texts movable_versions() {
  return {"1.0.0",
          "1.0.0-a",
          "1.0.0+b",
          "6.0.0-rc.1+b",
          "1.0.0-" + many_letters,
          "2.0.0-a+" + many_letters};
}

std::vector<Range> movable_ranges() {
  std::vector<Range> ranges;
  for (const std::string& text :
       Texts{"*", "<0.0.0-0", "^1.2.3", "^1.0.0-a", "1||2||3||4||5", ">=1.0.0-a <2 || 6.0.0-rc.1",
             ">=1.0.0-" + many_letters + " <1.0.0-b", "1||2||3||4||1.0.0-" + many_letters}) {
    for (const Options options : {Options{}, with_prereleases, edition5}) {
      ranges.push_back(range(text, options));
    }
  }
  return ranges;
}

// Each `checked` asks a value all that it can answer, checks that the answers agree with each
// other, and returns them as a text.

std::string checked(const Version& value) {
  const Version again = version(value.to_string());
  BOOST_TEST(std::is_eq(compare_build(value, again)));
  BOOST_TEST(value.is_prerelease() == again.is_prerelease());
  BOOST_TEST(std::hash<Version>()(value) == std::hash<Version>()(again));
  return shown(value);
}

std::string checked(const Comparator& value) {
  const Comparator again = Comparator::parse(value.to_string(), edition5).value();
  BOOST_TEST(value == again);
  BOOST_TEST(std::hash<Comparator>()(value) == std::hash<Comparator>()(again));
  return shown(value) + checked(value.version());
}

std::string checked(const Range& value) {
  const Range again = range(value.to_string(), value.options());
  BOOST_TEST(value == again);
  BOOST_TEST(std::hash<Range>()(value) == std::hash<Range>()(again));
  BOOST_TEST(equivalent(value, again));
  std::string answers = shown(value.sets()) + shown(value.options().include_prerelease);
  for (const std::string& text : movable_versions()) {
    BOOST_TEST(value.contains(version(text)) == again.contains(version(text)), text);
    answers += shown(value.contains(version(text)));
  }
  return answers;
}

std::string checked(const VersionIndex& value) {
  const Range any = range("*", with_prereleases);
  const std::vector<Version> all = value.all_satisfying(any);
  BOOST_TEST(shown(value.min_satisfying(any)) == (all.empty() ? "none" : checked(all.front())));
  BOOST_TEST(shown(value.max_satisfying(any)) == (all.empty() ? "none" : checked(all.back())));
  return shown(all) + shown(value.max_satisfying(range("^1")));
}

std::string checked(const Bounds& value) { return checked(value.lower) + checked(value.upper); }

std::string checked(const Error& value) { return shown(value); }

std::string checked(const PrereleaseName& value) {
  return checked(inc(Version(1, 2, 3), Level::prerelease, value).value());
}

std::string checked(const ParseNode& value) {
  std::string answers = value.rule;
  for (const ParseNode& child : value.children) {
    answers += '(' + checked(child) + ')';
  }
  return answers;
}

std::string checked(const Explanation& value) {
  std::string answers = checked(value.range) + shown(value.notes.size());
  for (const Explanation::Verdict& verdict : value.verdicts) {
    answers +=
        checked(verdict.version) + value.alternatives.at(verdict.admitted_by.value_or(0)).text;
  }
  return answers;
}

template <class T>
std::string checked(const Result<T>& value) {
  return value.has_value() ? checked(*value) : checked(value.error());
}

/// The standard library's strings and vectors may lose their contents when moved to themselves.
enum class AfterSelfMove : bool { valid, unchanged };

// NOLINTBEGIN(bugprone-use-after-move,clang-analyzer-cplusplus.Move): that is what is tested.
template <class T>
void check_moves(const std::vector<T>& values, AfterSelfMove promise) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::string expected = checked(values[i]);
    BOOST_TEST_INFO_SCOPE(expected);

    T source = values[i];
    T target = std::move(source);
    BOOST_TEST(checked(target) == expected);
    checked(source);
    checked(T(source));

    for (const T& old : {values.front(), values.back()}) {
      source = values[i];
      target = old;
      target = std::move(source);
      BOOST_TEST(checked(target) == expected);
      checked(source);
    }

    T& same = target;
    target = same;
    BOOST_TEST(checked(target) == expected);
    std::swap(target, same);
    BOOST_TEST(checked(target) == expected);
    target = std::move(same);
    const std::string after = checked(target);
    BOOST_TEST((after == expected || promise == AfterSelfMove::valid));
  }
}

BOOST_AUTO_TEST_CASE(a_range_that_was_moved_from_is_the_default) {
  for (Range& source : movable_ranges()) {
    const Range target = std::move(source);
    BOOST_TEST(source == Range(), "from " << target);
    BOOST_TEST((source.contains(version("1.0.0")) && !source.contains(version("1.0.0-a"))));
  }
}
// NOLINTEND(bugprone-use-after-move,clang-analyzer-cplusplus.Move)

}  // namespace

BOOST_AUTO_TEST_CASE(versions_and_comparators) {
  std::vector<Version> versions;
  versions.push_back("1.2.3-literal+b"_version);
  std::vector<Comparator> comparators = {Comparator()};
  std::vector<Bounds> pairs;
  for (const std::string& text : movable_versions()) {
    versions.push_back(version(text));
    comparators.push_back(Comparator::parse('>' + text).value());
    pairs.push_back(bounds(range('^' + text)).value());
  }
  check_moves(versions, AfterSelfMove::unchanged);
  check_moves(comparators, AfterSelfMove::unchanged);
  check_moves(pairs, AfterSelfMove::unchanged);
}

BOOST_AUTO_TEST_CASE(ranges) { check_moves(movable_ranges(), AfterSelfMove::unchanged); }

BOOST_AUTO_TEST_CASE(results_and_errors) {
  std::vector<Result<Range>> ranges;
  std::vector<Result<Version>> versions;
  for (const std::string& text :
       Texts{"1.2.3", "=>1", "1||2||3||4||5", many_letters + '!', "1.0.0-" + many_letters}) {
    ranges.push_back(Range::parse(text));
    versions.push_back(Version::parse(text));
  }
  check_moves(ranges, AfterSelfMove::valid);
  check_moves(versions, AfterSelfMove::valid);
  check_moves<Error>({{}, ranges[1].error(), ranges[3].error()}, AfterSelfMove::valid);
}

BOOST_AUTO_TEST_CASE(indexes) {
  check_moves<VersionIndex>({VersionIndex(std::vector<Version>()), VersionIndex({Version(1, 0, 0)}),
                             VersionIndex(parse_all(movable_versions()).value())},
                            AfterSelfMove::valid);
}

BOOST_AUTO_TEST_CASE(plain_structures) {
  const std::string long_range = "1||2||3||4||1.0.0-" + many_letters;
  const std::vector<Version> asked = parse_all(movable_versions()).value();
  check_moves<PrereleaseName>({{"rc"}, {many_letters, Base::one}}, AfterSelfMove::valid);
  check_moves<ParseNode>({*parse_tree("1"), *parse_tree(long_range)}, AfterSelfMove::valid);
  check_moves<Explanation>({*explain("^1", asked), *explain(long_range, asked)},
                           AfterSelfMove::valid);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

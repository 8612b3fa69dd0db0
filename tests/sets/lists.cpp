// Every public function that takes a list, with none to three elements in braces.

#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_lists)

constexpr Version one(1, 0, 0);
constexpr Version two(2, 0, 0);
constexpr Version three(3, 0, 0);

BOOST_AUTO_TEST_CASE(sorting_texts) {
  BOOST_TEST(semrange::sort({})->empty());
  BOOST_TEST(shown(semrange::sort({"2.0.0"})) == "[2.0.0]");
  BOOST_TEST(shown(semrange::sort({"2.0.0", "1.0.0"})) == "[1.0.0, 2.0.0]");
  BOOST_TEST(shown(semrange::sort({"2.0.0", "v3.0.0", "1.0.0"})) == "[1.0.0, 2.0.0, v3.0.0]");
  BOOST_TEST(rsort({})->empty());
  BOOST_TEST(shown(rsort({"2.0.0"})) == "[2.0.0]");
  BOOST_TEST(shown(rsort({"1.0.0", "2.0.0"})) == "[2.0.0, 1.0.0]");
  BOOST_TEST(shown(rsort({"2.0.0", "v3.0.0", "1.0.0"})) == "[v3.0.0, 2.0.0, 1.0.0]");
}

BOOST_AUTO_TEST_CASE(sorting_texts_with_options) {
  BOOST_TEST(semrange::sort({}, loose)->empty());
  BOOST_TEST(shown(semrange::sort({"02.0.0", "1.0.0"}, {.loose = true})) == "[1.0.0, 02.0.0]");
  BOOST_TEST(shown(rsort({"1.0.0", "02.0.0"}, loose)) == "[02.0.0, 1.0.0]");
  BOOST_TEST(!semrange::sort({"02.0.0", "1.0.0"}));
}

BOOST_AUTO_TEST_CASE(sorting_texts_of_any_type) {
  const char* const pointer = "2.0.0";
  const std::string owned = "1.0.0";
  const std::string_view view = "3.0.0";
  BOOST_TEST(shown(semrange::sort({pointer, owned.c_str()})) == "[1.0.0, 2.0.0]");
  BOOST_TEST(shown(semrange::sort({owned + "-a", owned + "-0"})) == "[1.0.0-0, 1.0.0-a]");
  BOOST_TEST(shown(semrange::sort({view, pointer, owned})) == "[1.0.0, 2.0.0, 3.0.0]");
  const Texts list = {pointer, owned};
  BOOST_TEST(shown(semrange::sort({list})) == "[1.0.0, 2.0.0]");
  BOOST_TEST(shown(semrange::sort({list.begin(), list.end()}, {})) == "[1.0.0, 2.0.0]");
}

BOOST_AUTO_TEST_CASE(sorting_versions) {
  BOOST_TEST(shown(semrange::sort({two})) == "[2.0.0]");
  BOOST_TEST(shown(semrange::sort({two, one})) == "[1.0.0, 2.0.0]");
  BOOST_TEST(shown(semrange::sort({two, three, one})) == "[1.0.0, 2.0.0, 3.0.0]");
  BOOST_TEST(shown(semrange::sort({{2, 0, 0}})) == "[2.0.0]");
  BOOST_TEST(shown(semrange::sort({{2, 0, 0}, {1, 0, 0}})) == "[1.0.0, 2.0.0]");
  BOOST_TEST(shown(rsort({two})) == "[2.0.0]");
  BOOST_TEST(shown(rsort({one, two})) == "[2.0.0, 1.0.0]");
  BOOST_TEST(shown(rsort({two, three, one})) == "[3.0.0, 2.0.0, 1.0.0]");
  BOOST_TEST(shown(rsort({{1, 0, 0}, {2, 0, 0}})) == "[2.0.0, 1.0.0]");
}

// A macro, since a template could not pass the braces on as they were written.
#define CHECK_TEXTS(count, least, greatest, ...)                       \
  BOOST_TEST(parse_all({__VA_ARGS__})->size() == (count));             \
  BOOST_TEST(shown(min_satisfying({__VA_ARGS__}, "*")) == (least));    \
  BOOST_TEST(shown(max_satisfying({__VA_ARGS__}, "*")) == (greatest)); \
  BOOST_TEST(shown(simplify_range({__VA_ARGS__}, "*")) == "*");        \
  BOOST_TEST(intervals(*from_osv({.versions = {__VA_ARGS__}})).size() == (count))

BOOST_AUTO_TEST_CASE(other_lists_of_texts) {
  BOOST_TEST(parse_all({})->empty());
  BOOST_TEST(shown(min_satisfying({}, "*")) + shown(max_satisfying({}, "*")) == "nonenone");
  BOOST_TEST(shown(simplify_range({}, "*")) == "*");
  CHECK_TEXTS(1U, "2.0.0", "2.0.0", "2.0.0");
  CHECK_TEXTS(2U, "1.0.0", "2.0.0", "2.0.0", "1.0.0");
  CHECK_TEXTS(3U, "1.0.0", "3.0.0", "2.0.0", "3.0.0", "1.0.0");
}

#define CHECK_VERSIONS(count, ...)                                              \
  BOOST_TEST(VersionIndex({__VA_ARGS__}).all_satisfying({}).size() == (count)); \
  BOOST_TEST(explain("*", {__VA_ARGS__})->verdicts.size() == (count))

BOOST_AUTO_TEST_CASE(other_lists_of_versions) {
  CHECK_VERSIONS(0U, );
  CHECK_VERSIONS(1U, two);
  CHECK_VERSIONS(2U, two, one);
  CHECK_VERSIONS(3U, two, three, one);
  CHECK_VERSIONS(1U, {2, 0, 0});
  CHECK_VERSIONS(2U, {2, 0, 0}, {1, 0, 0});
}

#define CHECK_RANGES(count, ...)                                              \
  BOOST_TEST(intervals(*union_of_all({__VA_ARGS__})).size() == (count));      \
  BOOST_TEST(intervals(merge_advisories({__VA_ARGS__})).size() == (count));   \
  BOOST_TEST(is_empty(*intersection_of_all({__VA_ARGS__})) == ((count) > 1)); \
  BOOST_TEST(conflict_among({__VA_ARGS__}).empty() == ((count) < 2))

BOOST_AUTO_TEST_CASE(lists_of_ranges) {
  CHECK_RANGES(0U, );
  CHECK_RANGES(1U, range("1"));
  CHECK_RANGES(2U, range("1"), range("3"));
  CHECK_RANGES(3U, range("1"), range("3"), range("5"));
}

#undef CHECK_TEXTS
#undef CHECK_VERSIONS
#undef CHECK_RANGES

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

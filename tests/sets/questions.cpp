#include "helpers/common.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(sets_questions)

BOOST_AUTO_TEST_CASE(versions_are_discrete) {
  BOOST_TEST(is_empty(range(">1.0.0 <1.0.1")));
  BOOST_TEST(!is_empty(range(">1.0.0 <1.0.1", with_prereleases)));
  BOOST_TEST(is_empty(range(">1.0.0-a <1.0.0-a.0")));
  BOOST_TEST(shown(min_version(">1.0.0-a")) == "1.0.0-a.0");
}

BOOST_AUTO_TEST_CASE(the_version_after_the_greatest_number_carries) {
  BOOST_TEST(shown(min_version(">1.2.9007199254740991")) == "1.3.0");
  BOOST_TEST(shown(min_version(">1.9007199254740991.9007199254740991")) == "2.0.0");
  BOOST_TEST(shown(min_version(">9007199254740991.9007199254740991.9007199254740991")) == "none");
}

BOOST_AUTO_TEST_CASE(nothing_lies_between_the_greatest_patch_and_the_next_minor) {
  BOOST_TEST(!intersects(range(">1.2.9007199254740991"), range("<1.3.0")));
  BOOST_TEST(subset(range("<1.3.0"), range("<=1.2.9007199254740991")));
}

BOOST_AUTO_TEST_CASE(the_last_version_ends_a_range_as_no_bound_does) {
  const Range to_last = range("<=9007199254740991.9007199254740991.9007199254740991");
  BOOST_TEST(normalize(to_last) == "*");
  BOOST_TEST(subset(range("*"), to_last));
}

BOOST_AUTO_TEST_CASE(the_order_holds_at_the_limit_on_length) {
  const std::string stem = "1.0.0-" + std::string(248, 'a');
  BOOST_TEST(shown(min_version('>' + stem + 'b')) == stem + "b-");
  BOOST_TEST(shown(min_version('>' + stem + "bz")) == stem + "c");
  BOOST_TEST(shown(min_version(">1.0.0-" + std::string(250, 'z'))) == "1.0.0");
}

BOOST_AUTO_TEST_CASE(a_number_at_the_limit_on_length_goes_up_or_gives_way_to_words) {
  const std::string stem = "1.0.0-" + std::string(247, 'a') + '.';
  BOOST_TEST(shown(min_version('>' + stem + "41")) == stem + "42");
  BOOST_TEST(shown(min_version('>' + stem + "99")) == stem + '-');
}

BOOST_AUTO_TEST_CASE(after_the_last_identifier_at_the_limit_the_one_before_it_goes_up) {
  const std::string stem = "1.0.0-" + std::string(247, 'a');
  BOOST_TEST(shown(min_version('>' + stem + ".zz")) == stem + '-');
}

BOOST_AUTO_TEST_CASE(the_comparator_for_any_version_meets_every_release) {
  BOOST_TEST(intersects(Comparator(), *Comparator::parse("1.2.3")));
  BOOST_TEST(!intersects(Comparator(), *Comparator::parse("<0.0.0")));
}

BOOST_AUTO_TEST_CASE(witnesses) {
  BOOST_TEST(shown(intersects_witness(range("^1.2"), range(">=1.9 <3"))) == "1.9.0");
  BOOST_TEST(shown(subset_witness(range(">=17.2.0"), range("^17.2.0 || >=18"))) == "none");
  BOOST_TEST(shown(subset_witness(range("^1.0.0-rc"), range("1.x"))) == "1.0.0-rc");
  BOOST_TEST(shown(equivalent_witness(range("~1.2"), range("^1.2"))) == "1.3.0");
}

BOOST_AUTO_TEST_CASE(comparators) {
  const auto meet = [](const char* a, const char* b, Options options = {}) {
    return intersects(*Comparator::parse(a), *Comparator::parse(b), options);
  };
  BOOST_TEST(meet(">=1.0.0", "<=1.0.0"));
  BOOST_TEST(meet(">1.0.0-a", "<1.0.0"));
  BOOST_TEST(!meet(">1.0.0", "<1.0.1"));
  BOOST_TEST(meet(">1.0.0", "<1.0.1", with_prereleases));
}

BOOST_AUTO_TEST_CASE(bounds_and_sides) {
  const Bounds both = bounds(range(">1.2.3 <1.5 || 3.0.0")).value();
  BOOST_TEST(shown(both.lower) + ' ' + shown(both.upper) == ">=1.2.4 <=3.0.0");
  BOOST_TEST((bounds(range(">1"))->upper.op() == Operator::any));
  BOOST_TEST(!bounds(range(">2 <1")));
  BOOST_TEST(*outside("2.0.0-rc", "^1", Side::above));
  BOOST_TEST(*outside("1.0.0-rc", "^1", Side::below));
  BOOST_TEST((!*gtr("3.0.0", ">2 <1") && !*ltr("0.0.0", ">2 <1")));
}

BOOST_AUTO_TEST_CASE(normal_forms_read_as_a_person_would_write) {
  for (const auto& [text, normal] :
       std::vector<std::pair<std::string, std::string>>{{">=1.2.3 <1.5.0 || ^1.4", "^1.2.3"},
                                                        {"1.2.x", "~1.2.0"},
                                                        {"0.x", "0.x"},
                                                        {">=1.2.3 <=1.2.3", "1.2.3"},
                                                        {"3 || 1 || 2", ">=1.0.0 <4.0.0"},
                                                        {"<1 || >=1", "*"},
                                                        {">2 <1", "<0.0.0-0"}}) {
    BOOST_TEST(normalize(range(text)) == normal);
  }
}

BOOST_AUTO_TEST_CASE(a_union_survives_npms_folding_of_star) {
  BOOST_TEST(normalize(*union_of(range("*"), range("2.0.0-rc"))) == "0.x || >=1.0.0 || 2.0.0-rc");
}

BOOST_AUTO_TEST_CASE(operands_must_agree_on_prereleases) {
  BOOST_TEST(shown(union_of(range("1"), range("2", with_prereleases))) ==
             "0: the two ranges must agree on include_prerelease");
}

BOOST_AUTO_TEST_CASE(four_thousand_alternatives) {
  std::string even = "0.x";
  std::string odd = "1.x";
  for (int i = 1; i < 4000; ++i) {
    even += "||" + std::to_string(2 * i);
    odd += "||" + std::to_string(2 * i + 1);
  }
  BOOST_TEST(!intersects(range(even), range(odd)));
  BOOST_TEST(normalize(*union_of(range(even), range(odd))) == "<8000.0.0");
  BOOST_TEST(difference(range(even), range(odd))->sets().size() == 4000U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

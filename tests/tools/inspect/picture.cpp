#include "inspect/picture/picture.hpp"
#include "helpers/common.hpp"
#include "helpers/generator.hpp"
#include "inspect/railroad/route.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(tools_inspect_picture)

std::string page_of(const std::string& text, const std::vector<Version>& versions = {},
                    Options options = {}) {
  const Result<Explanation> explanation = explain(text, versions, options);
  return explanation ? tools::picture_of(text, *explanation)
                     : tools::picture_of(text, explanation.error(), options);
}

/// Whether some node of the tree leaves the BNF. It throws if one fits no diagram.
bool leaves_bnf(const ParseNode& node, std::string_view text) {
  bool leaves = !node.rule.empty() && tools::route_of(node, text).leaves_bnf;
  for (const ParseNode& child : node.children) {
    leaves = leaves_bnf(child, text) || leaves;
  }
  return leaves;
}

BOOST_AUTO_TEST_CASE(every_piece_has_a_route_and_leaves_the_bnf_just_when_its_text_does) {
  Generator generator(13);
  for (int i = 0; i < 1500; ++i) {
    const std::string text = i % 3 == 0 ? generator.range() : generator.soup();
    const ParseNode tree = *parse_tree(text, Grammar::loose);
    for (const ParseNode& piece : tree.children[0].children) {
      if (!piece.rule.empty()) {
        BOOST_TEST(leaves_bnf(piece, text) == !*in_bnf(piece.span.in(text)), text);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(both_answers_are_put_into_words) {
  const std::string page = page_of("^1.2 || 3 - 4", {version("4.1.0"), version("1.5.0-rc.1")});
  BOOST_TEST(has(page, "<code>3 - 4</code> matches it: it is at least 3.0.0 and below 5.0.0-0."));
  BOOST_TEST(has(page, "<code>^1.2</code> has it within its bounds, but it is a prerelease."));
  BOOST_TEST(has(page, "<code>3 - 4</code> needs a version that is at least 3.0.0."));
  BOOST_TEST(has(page, "the range <code>^1.2 || ^1.5.0-rc.1 || 3 - 4</code>"));
  BOOST_TEST(!has(page, "beyond the"));
  BOOST_TEST(has(page_of("~> 1"), "npm\u2019s, beyond the BNF"));
}

BOOST_AUTO_TEST_CASE(a_refusal_shows_the_place_the_choices_and_the_repair) {
  BOOST_TEST(has(page_of(">=1, <2"), "&gt;=1<mark>,</mark> &lt;2"));
  BOOST_TEST(has(page_of(">=1, <2"), R"(<code class="repair">&gt;=1 &lt;2</code>)"));
  BOOST_TEST(has(page_of("\u30001."), "<mark>(the end)</mark>"));
  BOOST_TEST(
      has(page_of("1."),
          "<li>a "
          "digit</li><li><code>x</code></li><li><code>X</code></li><li><code>*</code></li></ul>"));
  BOOST_TEST(!has(page_of("1.x.3"), "could have come"));
}

BOOST_AUTO_TEST_CASE(typed_text_stays_text) {
  for (const Options options : {Options(), loose}) {
    const std::string page = page_of("1 </title><script>\"\x1B\xFF", {}, options);
    BOOST_TEST((!has(page, "<script") && page.find_first_of("\x1B\xFF") == std::string::npos));
  }
}

BOOST_AUTO_TEST_CASE(the_longest_range_gives_a_small_page_that_says_so) {
  const std::vector<Version> versions(100, version("1.0.0-a"));
  for (const auto& [start, piece] : {std::pair{"", "~> v1.22.3-a.0+b || "},
                                     {"", ">1 "},
                                     {"", "||"},
                                     {"1.0.0+", "a"},
                                     {"", "1,"}}) {
    std::string text = start;
    while (text.size() < max_text_length - 30) {
      text += piece;
    }
    const std::string page = page_of(text, versions);
    BOOST_TEST(page.size() < 1'000'000U, piece << ": " << page.size());
    BOOST_TEST(has(page, "Left out here"), piece);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

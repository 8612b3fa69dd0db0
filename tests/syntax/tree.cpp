#include "helpers/common.hpp"
#include "helpers/generator.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(syntax_tree)

std::string outline(const ParseNode& node, std::string_view text) {
  std::string inside;
  for (const ParseNode& child : node.children) {
    inside += outline(child, text);
  }
  return node.rule.empty() ? std::string(node.span.in(text)) : node.rule + '(' + inside + ')';
}

std::string outline(std::string_view text, Grammar grammar) {
  const Result<ParseNode> tree = parse_tree(text, grammar);
  return tree ? outline(*tree, text) : tree.error().message;
}

BOOST_AUTO_TEST_CASE(each_grammar) {
  BOOST_TEST(outline("^1||", Grammar::bnf) ==
             "range-set(range(simple(caret(^partial(xr(nr(1))))))logical-or(||)range())");
  BOOST_TEST(outline("v1", Grammar::strict) ==
             "range-set(range(simple(partial(prefix(v)xr(nr(1))))))");
  BOOST_TEST(outline("\u00E9", Grammar::loose) == "range-set(range(simple(junk(\u00E9))))");
  BOOST_TEST(!parse_tree("v1", Grammar::bnf));
  BOOST_TEST(!parse_tree("\u00E9", Grammar::strict));
}

void check_tiling(const ParseNode& node) {
  std::size_t at = node.span.offset;
  for (const ParseNode& child : node.children) {
    BOOST_TEST(child.span.offset == at);
    at += child.span.length;
    check_tiling(child);
  }
  BOOST_TEST((node.rule.empty() || at == node.span.offset + node.span.length));
}

BOOST_AUTO_TEST_CASE(children_tile_their_parent) {
  Generator generator(6);
  for (int i = 0; i < 300; ++i) {
    check_tiling(parse_tree(generator.range(), Grammar::bnf).value());
    check_tiling(parse_tree(generator.soup(), Grammar::loose).value());
  }
}

BOOST_AUTO_TEST_CASE(limit) {
  const std::string too_long(max_text_length + 1, '1');
  BOOST_TEST((parse_tree(too_long).error().kind == ErrorKind::too_long));
  BOOST_TEST((in_bnf(too_long).error().kind == ErrorKind::too_long));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

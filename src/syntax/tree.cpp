#include "semrange/tree.hpp"

#include "support/messages.hpp"
#include "syntax/parser.hpp"
#include "syntax/plan.hpp"
#include "syntax/rule_name.hpp"

namespace semrange {
namespace {

using RuleNames = std::vector<std::string>;

ParseNode as_data(antlr4::tree::ParseTree& tree, const syntax::Input& input,
                  const RuleNames& names) {
  // Not a test for TerminalNode, whose type libc++ cannot recognise across a shared runtime.
  const auto* rule = dynamic_cast<antlr4::ParserRuleContext*>(&tree);
  if (rule == nullptr) {
    auto& token = static_cast<antlr4::tree::TerminalNode&>(tree);
    return {.rule = {}, .span = input.span(*token.getSymbol()), .children = {}};
  }
  ParseNode node{syntax::bnf_name(names.at(rule->getRuleIndex())), input.span(*rule), {}};
  for (antlr4::tree::ParseTree* child : tree.children) {
    node.children.push_back(as_data(*child, input, names));
  }
  return node;
}

template <class Parse>
Result<ParseNode> tree_of(std::string_view text, bool loose) {
  Parse parse(text, loose);
  auto* tree = parse.run(&std::remove_reference_t<decltype(parse.parser())>::text);
  if (tree == nullptr) {
    return syntax::describe({syntax::FaultKind::syntax, parse.error_offset()}, text);
  }
  return as_data(*tree->rangeSet(), parse.input(), parse.parser().getRuleNames());
}

}  // namespace

Result<ParseNode> parse_tree(std::string_view text, Grammar grammar) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  return grammar == Grammar::bnf ? tree_of<syntax::BnfParse>(text, false)
                                 : tree_of<syntax::NpmParse>(text, grammar == Grammar::loose);
}

Result<bool> in_bnf(std::string_view text) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  return syntax::BnfParse(text).run(&generated::BnfParser::text) != nullptr;
}

}  // namespace semrange

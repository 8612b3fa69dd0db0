#include <algorithm>
#include <array>

#include "inspect/markup.hpp"
#include "inspect/picture/parts.hpp"
#include "inspect/railroad/route.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

/// The nodes that take one route share a diagram.
struct Step {
  Route route;
  std::vector<std::string> texts;
};

void collect(const ParseNode& node, std::string_view text, std::vector<Step>& steps) {
  if (node.rule.empty() || node.span.length == 0) {
    return;
  }
  const Route route = route_of(node, text);
  auto step =
      std::find_if(steps.begin(), steps.end(), [&](const Step& one) { return one.route == route; });
  if (step == steps.end()) {
    step = steps.insert(step, {route, {}});
  }
  step->texts.emplace_back(node.span.in(text));
  for (const ParseNode& child : node.children) {
    collect(child, text, steps);
  }
}

std::string figure_of(const Step& step) {
  const DrawnRule& rule = *step.route.rule;
  std::vector<std::string> texts;
  for (const std::string& text : step.texts) {
    texts.push_back(code(text));
  }
  const DrawnRule* documented = find_rule("bnf", rule.name);
  const std::string mark =
      (step.route.leaves_bnf ? ' ' + styled("strong", "npm", "npm\u2019s, beyond the BNF") : "") +
      styled(
          "div", "quiet",
          html_escaped((documented != nullptr ? *documented : rule).remarks.at(0).caption) + '.');
  return tag("figure",
             tag("figcaption",
                 "The rule " + tag("b", rule.name) + " reads " + detail::join(texts, ", ") + mark) +
                 scrolling("diagram",
                           "The path of " + quote(step.texts[0]) + " through the rule " + rule.name,
                           lit_svg(step.route)),
             step.route.leaves_bnf ? attribute("class", "beyond") : "") +
         '\n';
}

/// Whether the rule tells what the piece means, rather than how a number or a word is spelled.
bool is_telling(const Step& step) {
  constexpr std::array telling = {"hyphen", "primitive", "tilde", "caret", "partial"};
  return step.route.leaves_bnf ||
         std::find(telling.begin(), telling.end(), step.route.rule->name) != telling.end();
}

}  // namespace

std::string diagrams_of(std::string_view piece, Options options) {
  constexpr std::size_t longest = 200;
  constexpr std::size_t most_steps = 16;
  if (piece.size() > longest) {
    return styled("p", "left-out",
                  "Left out here: the diagrams, as the piece has over " + std::to_string(longest) +
                      " bytes.");
  }
  const ParseNode tree =
      parse_tree(piece, options.loose ? Grammar::loose : Grammar::strict).value();
  std::vector<Step> steps;
  for (const ParseNode& child : tree.children[0].children) {
    collect(child, piece, steps);
  }
  std::string open;
  std::string folded;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(steps.size(), most_steps); ++i) {
    (is_telling(steps[i]) ? open : folded) += figure_of(steps[i]);
    const std::string& name = steps[i].route.rule->name;
    if (!is_telling(steps[i]) && std::find(names.begin(), names.end(), name) == names.end()) {
      names.push_back(name);
    }
  }
  if (steps.size() > most_steps) {
    folded +=
        styled("p", "left-out",
               "Left out here: the paths after the first " + std::to_string(most_steps) + '.');
  }
  return open +
         (folded.empty()
              ? ""
              : tag("details",
                    tag("summary", "Its other rules: " + detail::join(names, ", ")) + folded));
}

}  // namespace semrange::tools

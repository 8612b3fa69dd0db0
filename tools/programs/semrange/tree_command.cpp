#include "io/display.hpp"
#include "programs/semrange/subcommands.hpp"
#include "programs/semrange/values_as_json.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

struct TreeRequest {
  std::string range;
  std::string grammar = "strict";
  std::string format = "text";
};

void print_indented(const ParseNode& node, std::string_view text, const std::string& indent) {
  print_line(indent + node.rule + (node.rule.empty() ? "" : " ") + quote(node.span.in(text)));
  for (const ParseNode& child : node.children) {
    print_indented(child, text, indent + "  ");
  }
}

Json as_json(const ParseNode& node, std::string_view text) {
  Json json = Json::object();
  if (!node.rule.empty()) {
    json["rule"] = node.rule;
  }
  json["text"] = node.span.in(text);
  json["offset"] = node.span.offset;
  json["length"] = node.span.length;
  if (!node.rule.empty()) {
    Json& children = json["children"] = Json::array();
    for (const ParseNode& child : node.children) {
      children.push_back(as_json(child, text));
    }
  }
  return json;
}

/// Graphviz reads both backslash escapes and HTML entities in a quoted label.
std::string dot_label(std::string_view text) {
  std::string label = "\"";
  for (const char c : text) {
    label += c == '&' ? "&amp;" : c == '"' ? "\\\"" : c == '\\' ? "\\\\" : std::string(1, c);
  }
  return label + '"';
}

void print_dot(const ParseNode& node, std::string_view text, std::size_t& count) {
  const std::string name = "n" + std::to_string(count++);
  print_line("  " + name + " [label=" +
             (node.rule.empty() ? dot_label(quote(node.span.in(text))) + ", shape=plaintext"
                                : dot_label(node.rule)) +
             "];");
  for (const ParseNode& child : node.children) {
    print_line("  " + name + " -> n" + std::to_string(count) + ';');
    print_dot(child, text, count);
  }
}

int run_tree(const TreeRequest& request) {
  const Grammar grammar = request.grammar == "bnf"     ? Grammar::bnf
                          : request.grammar == "loose" ? Grammar::loose
                                                       : Grammar::strict;
  const ParseNode tree =
      or_fail(parse_tree(request.range, grammar),
              grammar == Grammar::bnf ? "range in the BNF" : "range", request.range);
  if (request.format == "json") {
    print_line(text_of(as_json(tree, request.range), 2));
  } else if (request.format == "dot") {
    print_line("digraph range {\n  ordering=out;\n  node [shape=box];");
    std::size_t count = 0;
    print_dot(tree, request.range, count);
    print_line("}");
  } else {
    print_indented(tree, request.range, "");
  }
  return yes;
}

}  // namespace

void declare_tree(Program& program) {
  auto [command, request] = program.add({"tree",
                                         "Print the parse tree of a range",
                                         {"'^1.2'", "--grammar bnf --format dot '1.2 - 2'"}},
                                        run_tree);
  add_operand(command, "RANGE", request.range)->required();
  add_choice(command, "--grammar", request.grammar, {"bnf", "strict", "loose"},
             "The language to parse in");
  add_choice(command, "--format", request.format, {"text", "json", "dot"},
             "Print indented text, JSON or Graphviz");
}

}  // namespace semrange::tools

#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "inspect/railroad/rules.hpp"
#include "semrange/tree.hpp"

namespace semrange::tools {

/// The path of one node of a parse tree through the diagram of its rule.
struct Route {
  const DrawnRule* rule;  ///< The BNF's if the node fits that, and else npm's.
  std::set<std::size_t> ways;
  bool leaves_bnf;

  friend bool operator==(const Route&, const Route&) = default;
};

/// For a node of the strict or the loose tree of `text`. Time is quadratic in its children.
Route route_of(const ParseNode& node, std::string_view text);

/// The diagram, without a style sheet or links. The ways not taken have the class `off`.
std::string lit_svg(const Route& route);

}  // namespace semrange::tools

#include "inspect/railroad/route.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>

#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

using Ways = std::set<std::size_t>;
/// For each count of children that a track can have passed, the first ways found to get there.
using Progress = std::map<std::size_t, Ways>;

struct RuleOrToken {
  std::string_view rule;
  std::string_view token;
};

class Follower {
 public:
  /// To npm, any run of white space is the grammar's one space.
  Follower(const ParseNode& node, std::string_view text, bool as_npm) {
    for (const ParseNode& child : node.children) {
      const std::string_view typed = child.span.in(text);
      if (child.rule.empty()) {
        children_.push_back({"", as_npm && trim(typed).empty() ? " " : typed});
      } else if (as_npm || child.rule != "qualifier" || !typed.empty()) {
        children_.push_back({child.rule, ""});
      }
    }
  }

  [[nodiscard]] std::optional<Ways> ways_through(const DrawnRule* rule) const {
    const Progress ends = rule == nullptr ? Progress() : follow(rule->track, {{0, {}}});
    return ends.contains(children_.size()) ? std::optional(ends.at(children_.size()))
                                           : std::nullopt;
  }

 private:
  static Progress taking(std::size_t way, Progress progress) {
    for (auto& [count, ways] : progress) {
      ways.insert(way);
    }
    return progress;
  }

  [[nodiscard]] Progress follow(const Track& track, Progress from) const {
    Progress to;
    if (track.kind == Track::Kind::all) {
      for (const Track& part : track.parts) {
        from = follow(part, std::move(from));
      }
      return from;
    }
    if (track.kind == Track::Kind::any) {
      for (std::size_t i = 0; i < track.parts.size(); ++i) {
        to.merge(follow(track.parts[i], taking(track.way + i, from)));
      }
    } else if (track.kind == Track::Kind::again) {
      for (Progress round = follow(track.parts[0], from); !round.empty();) {
        to.insert(round.begin(), round.end());
        round = follow(track.parts[0], taking(track.way, round));
      }
    } else {
      for (const auto& [count, ways] : from) {
        if (const std::size_t passed = children_in(track, count); passed > 0) {
          to.emplace(count + passed, ways);
        }
      }
    }
    return to;
  }

  /// How many children, from the one at `at` on, a box stands for; none if they are not its own.
  [[nodiscard]] std::size_t children_in(const Track& box, std::size_t at) const {
    if (at == children_.size()) {
      return 0;
    }
    const auto& [rule, token] = children_[at];
    if (box.kind == Track::Kind::rule || !rule.empty()) {
      return box.kind == Track::Kind::rule && rule == box.texts[0] ? 1 : 0;
    }
    if (box.kind == Track::Kind::characters) {
      return token.size() == 1 && box.texts[0].find(token) != std::string::npos ? 1 : 0;
    }
    if (box.kind == Track::Kind::except) {
      return std::find(box.texts.begin(), box.texts.end(), token) == box.texts.end() ? 1 : 0;
    }
    std::string joined;
    std::size_t end = at;
    for (; end < children_.size() && children_[end].rule.empty() &&
           joined.size() < box.texts[0].size();
         ++end) {
      joined += children_[end].token;
    }
    return joined == box.texts[0] ? end - at : 0;
  }

  std::vector<RuleOrToken> children_;
};

/// Replaces each stretch from `open` to the next `close` with what `edit` makes of its inside.
template <class Edit>
std::string edited(std::string_view text, std::string_view open, std::string_view close,
                   Edit edit) {
  std::string result;
  for (std::size_t at = text.find(open); at != std::string_view::npos; at = text.find(open)) {
    const std::size_t inside = at + open.size();
    const std::size_t end = text.find(close, inside);
    result.append(text.substr(0, at)).append(edit(std::string(text.substr(inside, end - inside))));
    text.remove_prefix(end + close.size());
  }
  return result.append(text);
}

}  // namespace

Route route_of(const ParseNode& node, std::string_view text) {
  const DrawnRule* documented = find_rule("bnf", node.rule);
  if (const auto ways = Follower(node, text, false).ways_through(documented)) {
    return {documented, *ways, false};
  }
  for (const DrawnRule* rule : {find_rule("npm", node.rule), documented}) {
    if (const auto ways = Follower(node, text, true).ways_through(rule)) {
      return {rule, *ways, true};
    }
  }
  throw std::logic_error("a node of the rule " + node.rule + " does not fit its diagram");
}

std::string lit_svg(const Route& route) {
  const auto with = [](const char* text) {
    return [text](const std::string& /*inside*/) { return text; };
  };
  std::string svg = edited(svg_of(*route.rule), "<title>", "</style>", with(""));
  svg = edited(svg, " xmlns=\"", "\"", with(" aria-hidden=\"true\""));
  svg = edited(svg, "<a href=\"", "\"", with("<g data-rule"));
  svg = edited(svg, "</a", ">", with("</g>"));
  return edited(svg, "data-way=\"", "\"", [&](const std::string& way) {
    return route.ways.contains(std::stoul(way)) ? "class=\"on\"" : "class=\"off\"";
  });
}

}  // namespace semrange::tools

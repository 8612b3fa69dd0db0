#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <set>

#include "inspect/markup.hpp"
#include "inspect/picture/parts.hpp"
#include "io/display.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {
namespace {

/// One alternative: its tightest bounds, by order alone.
struct Bar {
  std::string label;
  std::optional<Range> range;  ///< Nothing if no version satisfies it.
  Bounds ends;
};

bool is_set(const Comparator& end) { return end.op() != Operator::any; }

Bar bar_of(const Explanation::Alternative& alternative, Options options) {
  constexpr std::size_t longest_label = 300;
  Bar bar{.label = alternative.text.empty() ? "(empty)" : shown(alternative.text, longest_label)};
  const Result<Range> range = Range::parse(alternative.text, options);
  if (!range || is_empty(*range)) {
    bar.label += range ? " matches no version" : " was dropped";
    return bar;
  }
  bar.range = *range;
  bar.ends = intervals(*range).front();
  return bar;
}

std::string line(const std::string& style, const std::string& x1, const std::string& y1,
                 const std::string& x2, const std::string& y2) {
  return tag("line", "",
             attribute("class", style) + attribute("x1", x1) + attribute("y1", y1) +
                 attribute("x2", x2) + attribute("y2", y2));
}

/// In the order of the legend.
enum class Mark : std::uint8_t { closed, open, no_floor, no_ceiling, admitted, kept_out };

struct Look {
  const char* svg;
  const char* meaning;
};

Look look_of(Mark mark) {
  constexpr std::array<Look, 6> looks = {
      {{R"(<circle class="closed" r="6"></circle>)", "this end is included"},
       {R"(<circle class="open" r="6"></circle>)", "this end is not included"},
       {R"(<path class="arrow" d="M1 0 12-7V7z"></path>)", "no lower bound"},
       {R"(<path class="arrow" d="M-1 0-12-7V7z"></path>)", "no upper bound"},
       {R"(<g class="admitted"><path d="M0-12 12 0 0 12-12 0z"></path>)"
        R"(<path class="sign" d="M-4 0-1 3 4-3"></path></g>)",
        "matched"},
       {R"(<g class="kept-out"><path d="M0-12 12 0 0 12-12 0z"></path>)"
        R"(<path class="sign" d="M-3-3 3 3M3-3-3 3"></path></g>)",
        "within the bounds, but kept out as a prerelease"}}};
  return looks.at(static_cast<std::size_t>(mark));
}

/// The bounds and the versions stand in order at equal distances, as no scale would show them all.
/// The labels are HTML, so that they can wrap.
class Drawing {
 public:
  explicit Drawing(const Explanation& explanation) : range_(explanation.range) {
    std::vector<Bar> bars;
    for (std::size_t i = 0; i < std::min(explanation.alternatives.size(), most_alternatives_shown);
         ++i) {
      const Bar& bar = bars.emplace_back(bar_of(explanation.alternatives[i], range_.options()));
      for (const Comparator& end : {bar.ends.lower, bar.ends.upper}) {
        if (is_set(end)) {
          stops_.insert(end.version());
        }
      }
    }
    for (std::size_t i = 0; i < std::min(explanation.verdicts.size(), most_versions_shown); ++i) {
      asked_.insert(explanation.verdicts[i].version);
    }
    stops_.insert(asked_.begin(), asked_.end());
    for (const Bar& bar : bars) {
      rows_ += row(bar);
    }
  }

  [[nodiscard]] std::string plot() const {
    std::string guides;
    std::string labels;
    std::size_t column = 0;
    for (const Version& stop : stops_) {
      const std::string asked = asked_.contains(stop) ? " asked" : "";
      guides += line("guide" + asked, x_of(stop), "0", x_of(stop), "100%");
      labels += tag("span", label_of(stop),
                    attribute("class", "stop" + asked) +
                        attribute("style", "--column:" + std::to_string(++column)));
    }
    return tag(
        "div",
        styled("div", "bars", styled("svg", "guides", guides) + rows_) +
            styled("div", "stops", labels),
        attribute("class", "plot") + attribute("style", "--columns:" + std::to_string(columns())));
  }

  /// A label has two columns. Where those are too narrow for it, all labels stand on end.
  [[nodiscard]] std::string style_when_narrow() const {
    constexpr std::size_t letters_before_wrapping = 13;
    std::size_t letters = 0;
    for (const Version& stop : stops_) {
      letters = std::max(letters, std::min(width_of(label_of(stop)), letters_before_wrapping));
    }
    const std::size_t pixels =
        (letters + 1) * 15 / 2;  // A letter takes about 7.5, as the padding does.
    return "@container (width < " + std::to_string(pixels * columns() / 2) +
           "px) { .plot .stops .stop { grid-row: 1; padding: 6px 0 0; white-space: nowrap; "
           "writing-mode: vertical-rl } }";
  }

  /// Only the marks that were drawn.
  [[nodiscard]] std::string legend() const {
    std::string keys;
    for (const Mark mark : marks_) {
      keys +=
          tag("li", tag("svg", look_of(mark).svg,
                        attribute("viewBox", "-14 -14 28 28") + attribute("aria-hidden", "true")) +
                        look_of(mark).meaning);
    }
    return keys.empty() ? "" : styled("ul", "line keys", keys);
  }

  [[nodiscard]] bool has_earliest() const {
    return std::any_of(stops_.begin(), stops_.end(),
                       [](const Version& stop) { return stop.prerelease() == "0"; });
  }

 private:
  [[nodiscard]] std::size_t columns() const { return stops_.size() + 1; }

  [[nodiscard]] std::string x_of(const Version& version) const {
    const auto index =
        static_cast<std::size_t>(std::distance(stops_.begin(), stops_.find(version)));
    const std::size_t tenths = ((index + 1) * 1000 + columns() / 2) / columns();
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + '%';
  }

  /// A version needs no escapes.
  [[nodiscard]] std::string label_of(const Version& stop) const {
    const char* sign = !asked_.contains(stop) ? "" : range_.contains(stop) ? "\u2713 " : "\u2717 ";
    return sign + without_build(stop);
  }

  /// A place across is a percentage, which a path cannot take, so the mark gets its own origin.
  std::string draw(Mark mark, const std::string& x) {
    marks_.insert(mark);
    return tag("svg", look_of(mark).svg, attribute("x", x) + attribute("y", "50%"));
  }

  std::string draw_end(const Comparator& end, Mark if_unset, const std::string& x) {
    if (!is_set(end)) {
      return draw(if_unset, x);
    }
    if (end.op() == Operator::greater || end.op() == Operator::less) {
      return draw(Mark::open, x);
    }
    return asked_.contains(end.version())
               ? ""
               : draw(Mark::closed, x);  // That version's mark covers it.
  }

  std::string row(const Bar& bar) {
    const auto& [low, high] = bar.ends;
    const std::string from = is_set(low) ? x_of(low.version()) : "0%";
    const std::string to = is_set(high) ? x_of(high.version()) : "100%";
    const std::string label =
        tag("div", tag("span", bar.label),
            attribute("class", "label") + attribute("style", "--from:" + from));
    if (!bar.range) {
      return label + tag("svg", "");
    }
    std::string svg = line("bar", from, "50%", to, "50%") + draw_end(low, Mark::no_floor, from) +
                      draw_end(high, Mark::no_ceiling, to);
    for (const Version& version : asked_) {
      if (low.contains(version) && high.contains(version)) {
        const bool is_admitted = bar.range->contains(version) && range_.contains(version);
        svg += draw(is_admitted ? Mark::admitted : Mark::kept_out, x_of(version));
      }
    }
    return label + tag("svg", svg);
  }

  const Range& range_;
  std::set<Version> stops_;
  std::set<Version> asked_;
  std::set<Mark> marks_;
  std::string rows_;
};

}  // namespace

std::string number_line(const Explanation& explanation) {
  const Drawing drawing(explanation);
  const std::string earliest =
      "An end such as 2.0.0-0 is the very first prerelease of 2.0.0, so stopping short of it shuts "
      "out all of 2.0.0. ";
  return tag("style", drawing.style_when_narrow()) +
         scrolling(
             "line",
             "A bar for each alternative, on a line of versions. The words below say the same.",
             drawing.plot()) +
         drawing.legend() +
         styled(
             "p", "quiet",
             (drawing.has_earliest() ? earliest : "") + "Versions stand in order, not to scale.") +
         left_out(explanation.alternatives.size(), most_alternatives_shown, "alternative");
}

}  // namespace semrange::tools

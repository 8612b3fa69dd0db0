#include <algorithm>
#include <optional>
#include <set>

#include "inspect/markup.hpp"
#include "inspect/picture/parts.hpp"
#include "io/display.hpp"
#include "semrange/advisory.hpp"

namespace semrange::tools {
namespace {

constexpr int row_height = 46;

/// One alternative: its tightest bounds, by order alone.
struct Bar {
  std::string label;
  std::optional<Range> range;  ///< Nothing if no version satisfies it.
  Bounds ends;
};

bool is_set(const Comparator& end) { return end.op() != Operator::any; }

Bar bar_of(const Explanation::Alternative& alternative, Options options) {
  Bar bar{.label = alternative.text.empty() ? "(empty)" : shown(alternative.text, 32)};
  const Result<Range> range = Range::parse(alternative.text, options);
  if (!range || is_empty(*range)) {
    bar.label += range ? " matches no version" : " was dropped";
    return bar;
  }
  bar.range = *range;
  bar.ends = intervals(*range).front();
  return bar;
}

std::string number(const std::string& name, int value) {
  return attribute(name, std::to_string(value));
}

std::string line(const std::string& style, const std::string& x1, int y1, const std::string& x2,
                 int y2) {
  return tag("line", "",
             attribute("class", style) + attribute("x1", x1) + number("y1", y1) +
                 attribute("x2", x2) + number("y2", y2));
}

/// Markup whose origin is at that place. A place across is a percentage, which a path cannot take.
std::string at(const std::string& x, int y, const std::string& inner) {
  return tag("svg", inner, attribute("x", x) + number("y", y));
}

std::string end_mark(bool is_open) {
  return tag("circle", "", attribute("class", is_open ? "open" : "closed") + number("r", 6));
}

std::string version_mark(bool is_admitted) {
  const std::string style = is_admitted ? "admitted" : "kept-out";
  return styled("g", style,
                R"(<path d="M0-12 12 0 0 12-12 0z"></path>)" +
                    tag("path", "",
                        attribute("class", "sign") +
                            attribute("d", is_admitted ? "M-4 0-1 3 4-3" : "M-3-3 3 3M3-3-3 3")));
}

/// The bounds and the versions stand in order at equal distances, as no scale would show them all.
class Drawing {
 public:
  explicit Drawing(const Explanation& explanation) : range_(explanation.range) {
    for (std::size_t i = 0; i < std::min(explanation.alternatives.size(), most_alternatives_shown);
         ++i) {
      const Bar& bar = bars_.emplace_back(bar_of(explanation.alternatives[i], range_.options()));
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
  }

  [[nodiscard]] std::string svg() const {
    const int axis = static_cast<int>(bars_.size()) * row_height + 8;
    std::string inner = line("axis", "0%", axis, "100%", axis);
    int index = 0;
    for (const Version& stop : stops_) {
      const bool is_asked = asked_.contains(stop);
      const int label = axis + 20 + index++ % 2 * 18;
      const std::string sign = !is_asked ? "" : range_.contains(stop) ? "\u2713 " : "\u2717 ";
      inner += line(is_asked ? "guide asked" : "guide", x_of(stop), 20, x_of(stop), label - 13) +
               tag("text", sign + shown(without_build(stop), 13),
                   attribute("class", is_asked ? "stop asked" : "stop") +
                       attribute("x", x_of(stop)) + number("y", label));
    }
    for (std::size_t i = 0; i < bars_.size(); ++i) {
      inner += row(bars_[i], static_cast<int>(i) * row_height + 34);
    }
    constexpr std::size_t pixels_a_stop = 52;
    return tag("svg", inner,
               attribute("width", "100%") + number("height", axis + 48) +
                   attribute("style",
                             "min-width:" + std::to_string(stops_.size() * pixels_a_stop) + "px"));
  }

  [[nodiscard]] bool has_earliest() const {
    return std::any_of(stops_.begin(), stops_.end(),
                       [](const Version& stop) { return stop.prerelease() == "0"; });
  }

 private:
  [[nodiscard]] std::string x_of(const Version& version) const {
    const auto index =
        static_cast<std::size_t>(std::distance(stops_.begin(), stops_.find(version)));
    const std::size_t tenths = (20 * index + 13) * 1000 / (20 * stops_.size() + 6);
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10) + '%';
  }

  [[nodiscard]] std::string row(const Bar& bar, int y) const {
    const auto& [low, high] = bar.ends;
    const std::string from = is_set(low) ? x_of(low.version()) : "0%";
    const std::string to = is_set(high) ? x_of(high.version()) : "100%";
    // The label stands over the end of the bar that leaves it the most room.
    const bool is_on_right = std::stoi(from) > 100 - std::stoi(to);
    std::string marks =
        tag("text", bar.label,
            attribute("class", "label") + attribute("x", is_on_right ? to : from) +
                attribute("text-anchor", is_on_right ? "end" : "start") + number("y", y - 17));
    if (!bar.range) {
      return marks;
    }
    marks += line("bar", from, y, to, y) +
             at(from, y,
                is_set(low) ? end_mark(low.op() == Operator::greater)
                            : R"(<path class="arrow" d="M-1 0 12-8V8z"></path>)") +
             at(to, y,
                is_set(high) ? end_mark(high.op() == Operator::less)
                             : R"(<path class="arrow" d="M1 0-12-8V8z"></path>)");
    for (const Version& version : asked_) {
      if (low.contains(version) && high.contains(version)) {
        marks += at(x_of(version), y,
                    version_mark(bar.range->contains(version) && range_.contains(version)));
      }
    }
    return marks;
  }

  const Range& range_;
  std::vector<Bar> bars_;
  std::set<Version> stops_;
  std::set<Version> asked_;
};

std::string key(const std::string& mark, const std::string& meaning) {
  return tag("li", tag("svg", mark,
                       attribute("viewBox", "-14 -14 28 28") + attribute("aria-hidden", "true")) +
                       meaning);
}

}  // namespace

std::string number_line(const Explanation& explanation) {
  const Drawing drawing(explanation);
  std::string keys =
      key(end_mark(false), "this end is included") + key(end_mark(true), "this end is not");
  if (!explanation.verdicts.empty()) {
    keys += key(version_mark(true), "matched") +
            key(version_mark(false), "within the bounds, but kept out as a prerelease");
  }
  const std::string earliest =
      "An end such as 2.0.0-0 is the very first prerelease of 2.0.0, so stopping short of it shuts "
      "out all of 2.0.0. ";
  return scrolling(
             "line",
             "A bar for each alternative, on a line of versions. The words below say the same.",
             drawing.svg()) +
         styled("ul", "line keys", keys) +
         styled(
             "p", "quiet",
             (drawing.has_earliest() ? earliest : "") + "Versions stand in order, not to scale.") +
         left_out(explanation.alternatives.size(), most_alternatives_shown, "alternative");
}

}  // namespace semrange::tools

#include "repair/separators.hpp"

#include <algorithm>
#include <optional>
#include <span>

#include "range/read.hpp"
#include "repair/carets.hpp"
#include "semrange/sets.hpp"
#include "sets/interval_set.hpp"
#include "support/text.hpp"

namespace semrange::repair {
namespace {

/// Prereleases count like any other version here, so that no bound depends on its neighbours.
using detail::by_order;

// Past these limits, no reading is offered.
constexpr std::size_t most_bounds = 256;
constexpr std::size_t most_steps = 4 * most_bounds;
constexpr std::size_t most_candidates = 16;

/// The text between two separators.
struct Segment {
  std::string_view text;
  char separator;  ///< Before it: a mark, or `|` for a true `||`.
  std::vector<Range> bounds;
  bool is_hyphen = false;
  bool has_caret_or_tilde = false;
};

Range everything() { return detail::conjunction({}, by_order); }

bool read_bounds(Segment& segment) {
  const std::string typed = with_bounds_for_marks(segment.text, by_order);
  std::string text = typed;
  for (std::size_t at = 0; (at = text.find("!=", at)) != std::string::npos;) {
    text.replace(at, 2, "= ");
  }
  const syntax::Plan plan = syntax::desugar(text, by_order);
  if (plan.fault) {
    return false;
  }
  for (const syntax::Piece& piece : plan.alternatives[0].pieces) {
    const std::optional<Range> bound = detail::read_range(piece.span.in(text), by_order);
    if (!bound) {
      return false;
    }
    segment.bounds.push_back(typed[piece.span.offset] == '!' ? *difference(everything(), *bound)
                                                             : *bound);
    segment.is_hyphen = piece.rule == syntax::Rule::hyphen;
    segment.has_caret_or_tilde |=
        piece.rule == syntax::Rule::caret || piece.rule == syntax::Rule::tilde;
  }
  return true;
}

/// A separator with nothing on one side separates nothing.
std::vector<Segment> segments_of(std::string_view marked) {
  std::vector<Segment> segments;
  char separator = '|';
  for (std::size_t at = 0; at <= marked.size();) {
    const std::size_t end = std::min(marked.find_first_of("|\x1C\x1D\x1E", at), marked.size());
    if (const std::string_view text = trim(marked.substr(at, end - at)); !text.empty()) {
      segments.push_back({text, std::exchange(separator, unclear_mark[1]), {}});
    }
    if (end < marked.size() && separator != '|') {
      separator = marked[end];
    }
    at = end + 1;
  }
  return segments;
}

/// The set of one alternative, and its set without each of its bounds.
struct Conjunction {
  Range set;
  std::vector<Range> loosened;
};

/// Nothing if it is empty, or has a bound that the others imply.
std::optional<Conjunction> conjunction_of(std::span<const Segment> segments) {
  Conjunction all{everything(), {}};
  for (const Segment& segment : segments) {
    if (segment.is_hyphen && segments.size() > 1) {
      return std::nullopt;
    }
    for (const Range& bound : segment.bounds) {
      for (Range& without : all.loosened) {
        without = *intersection(without, bound);
      }
      all.loosened.push_back(all.set);
      all.set = *intersection(all.set, bound);
      if (is_empty(all.set) ||
          std::any_of(all.loosened.begin(), all.loosened.end(),
                      [&](const Range& without) { return subset(without, all.set); })) {
        return std::nullopt;
      }
    }
  }
  return all;
}

/// Whether the union would change without any one alternative, and without any one bound.
bool all_do_something(std::span<const Conjunction> alternatives) {
  detail::CutMaker cuts;
  std::vector<detail::IntervalSet> sets;
  detail::IntervalSet all;
  for (const Conjunction& one : alternatives) {
    all = {all, sets.emplace_back(one.set, cuts), detail::Keep::in_either};
  }
  const auto adds_nothing = [&](const Range& without) {
    return detail::IntervalSet(without, cuts).is_within(all);
  };
  return !has_idle(sets) &&
         std::none_of(alternatives.begin(), alternatives.end(), [&](const Conjunction& one) {
           return std::any_of(one.loosened.begin(), one.loosened.end(), adds_nothing);
         });
}

/// For each segment, whether it starts an alternative.
using Reading = std::vector<bool>;

/// A bound that does nothing stays so whatever is added, which cuts nearly every branch short.
class Search {
 public:
  explicit Search(std::span<const Segment> segments)
      : segments_(segments), reading_(segments.size()) {
    from(0);
  }

  [[nodiscard]] bool is_complete() const {
    return steps_ <= most_steps && candidates_ <= most_candidates;
  }
  [[nodiscard]] const std::vector<Reading>& sound() const { return sound_; }

 private:
  void from(std::size_t start) {
    if (start == segments_.size()) {
      if (++candidates_ <= most_candidates && all_do_something(alternatives_)) {
        sound_.push_back(reading_);
      }
      return;
    }
    reading_[start] = true;
    for (std::size_t end = start + 1; end <= segments_.size() && is_complete(); ++end) {
      std::optional<Conjunction> alternative =
          conjunction_of(segments_.subspan(start, end - start));
      if (!alternative) {
        break;
      }
      steps_ += alternative->loosened.size();
      alternatives_.push_back(std::move(*alternative));
      if (all_do_something(
              std::span(alternatives_).last(std::min<std::size_t>(alternatives_.size(), 2)))) {
        from(end);
      }
      alternatives_.pop_back();
      if (end < segments_.size() && segments_[end].separator == '|') {
        break;
      }
    }
    reading_[start] = false;
  }

  std::span<const Segment> segments_;
  Reading reading_;
  std::vector<Conjunction> alternatives_;
  std::vector<Reading> sound_;
  std::size_t steps_ = 0;
  std::size_t candidates_ = 0;
};

bool keeps_the_words(const Reading& reading, const std::vector<Segment>& segments) {
  for (std::size_t i = 1; i < segments.size(); ++i) {
    if (segments[i].separator == (reading[i] ? and_mark : or_mark)[1]) {
      return false;
    }
  }
  return true;
}

/// The reading, but with each typed "or" kept in an alternative that has a caret or a tilde. To
/// read the "or" of `^0.x or >=0.5.0` as "and" would cut off versions that the caret includes.
Reading with_carets_whole(const Reading& reading, const std::vector<Segment>& segments) {
  Reading whole = reading;
  for (std::size_t start = 0, end = 0; start < segments.size(); start = end) {
    bool has_caret = segments[start].has_caret_or_tilde;
    for (end = start + 1; end < segments.size() && !reading[end]; ++end) {
      has_caret |= segments[end].has_caret_or_tilde;
    }
    for (std::size_t i = start + 1; i < end; ++i) {
      whole[i] = has_caret && segments.at(i).separator == or_mark[1];
    }
  }
  return whole;
}

std::string text_of(const Reading& reading, const std::vector<Segment>& segments) {
  std::string text;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    text.append(i == 0                                       ? ""
                : reading[i] || segments[i].separator == '|' ? " || "
                                                             : " ")
        .append(segments[i].text);
  }
  return text;
}

}  // namespace

std::vector<std::string> readings_of(std::string_view marked) {
  if (marked.find_first_of(any_mark) == std::string_view::npos) {
    return {std::string(marked)};
  }
  std::vector<Segment> segments = segments_of(marked);
  const std::vector<Reading> extremes = {Reading(segments.size(), false),
                                         Reading(segments.size(), true)};
  if (std::all_of(segments.begin(), segments.end(),
                  [](const Segment& one) { return one.separator == '|'; })) {
    return {text_of(extremes[0], segments)};
  }
  std::size_t bounds = 0;
  const bool is_read = std::all_of(segments.begin(), segments.end(), [&](Segment& segment) {
    return segment.text.size() <= detail::max_shape_length && read_bounds(segment) &&
           (bounds += segment.bounds.size()) <= most_bounds;
  });
  std::vector<Reading> sound;
  if (is_read) {
    if (const Search search(segments); search.is_complete()) {
      sound = search.sound();
    }
  }
  if (sound.size() > 1) {
    std::erase_if(sound, [&](const Reading& one) { return !keeps_the_words(one, segments); });
  }
  if (sound.size() == 1) {
    std::vector<std::string> texts = {text_of(sound[0], segments)};
    if (const Reading whole = with_carets_whole(sound[0], segments); whole != sound[0]) {
      texts.push_back(text_of(whole, segments));
    }
    return texts;
  }
  return {text_of(sound.empty() ? extremes[0] : sound.back(), segments),
          text_of(sound.empty() ? extremes[1] : sound.front(), segments)};
}

}  // namespace semrange::repair

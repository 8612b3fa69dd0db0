#include "inspect/picture/picture.hpp"

#include <algorithm>
#include <array>

#include "inspect/markup.hpp"
#include "inspect/picture/parts.hpp"
#include "io/display.hpp"
#include "semrange/update.hpp"
#include "support/text.hpp"

namespace semrange::tools {
namespace {

using Piece = Explanation::Piece;

constexpr std::size_t most_pieces = 12;

std::vector<const Piece*> pieces_in(const Explanation& explanation) {
  std::vector<const Piece*> pieces;
  for (const Explanation::Alternative& alternative : explanation.alternatives) {
    for (const Piece& piece : alternative.pieces) {
      pieces.push_back(&piece);
    }
  }
  return pieces;
}

std::string id_of(std::size_t piece) { return "piece-" + std::to_string(piece + 1); }

/// The range as typed, each piece a link to its diagrams.
std::string typed(std::string_view range, const std::vector<const Piece*>& pieces) {
  std::string html;
  std::size_t at = 0;
  for (std::size_t i = 0; i < std::min(pieces.size(), most_pieces); ++i) {
    const Span span = pieces[i]->span;
    html += shown(range.substr(at, span.offset - at), 20) +
            tag("a", shown(pieces[i]->text), attribute("href", '#' + id_of(i)));
    at = span.offset + span.length;
  }
  return range.empty() ? "(the empty range)" : html + shown(range.substr(at), 40);
}

std::string in_words(const Comparator& comparator) {
  constexpr std::array words = {"", "below ", "at most ", "exactly ", "at least ", "above "};
  return words.at(static_cast<std::size_t>(comparator.op())) +
         shown(comparator.version().to_string());
}

std::string introduction(std::string_view range, const Explanation& explanation) {
  const Options options = explanation.range.options();
  const std::size_t count = explanation.alternatives.size();
  std::string text = count == 1
                         ? "A version must pass every piece of this range."
                         : "This range has " + counted(count, "alternative") + ", joined by " +
                               code("||") + ". One of them must match a version.";
  text += options.loose ? " It is read loosely." : "";
  text += options.include_prerelease ? " Prereleases count like any other version." : "";
  text += options.edition == Edition::v5 ? " It is read as by node-semver 5." : "";
  if (!*in_bnf(range)) {
    text += ' ' + styled("span", "npm", "The text is beyond the documented BNF, but npm reads it.");
  }
  return tag("p", text);
}

std::string obstacle_in_words(const Explanation::Obstacle& obstacle, const Version& version) {
  if (obstacle.comparator) {
    return "needs a version that is " + in_words(*obstacle.comparator) + '.';
  }
  if (obstacle.cause != Explanation::Cause::prerelease_rule) {
    return html_escaped(obstacle.message) + '.';
  }
  const std::string text = without_build(version);
  return "has it within its bounds, but it is a prerelease. npm matches a prerelease only if the "
         "alternative itself names a prerelease of " +
         shown(text.substr(0, text.find('-'))) + '.';
}

std::string remedy_for(const Explanation::Verdict& verdict, std::string_view range,
                       Options options) {
  if (std::none_of(verdict.obstacles.begin(), verdict.obstacles.end(), [](const auto& one) {
        return one.cause == Explanation::Cause::prerelease_rule;
      })) {
    return "";
  }
  const Result<std::string> wider = update(range, verdict.version, Strategy::widen, options);
  constexpr std::size_t longest = 400;
  return tag("p",
             "The include-prerelease option would match it" +
                 (wider ? ", and so would the range " + tag("code", shown(*wider, longest)) : "") +
                 '.');
}

std::string verdict_of(const Explanation::Verdict& verdict, std::string_view range,
                       const Explanation& explanation) {
  const auto named = [&](std::size_t index) {
    const std::string& text = explanation.alternatives[index].text;
    return text.empty() ? "The empty alternative" : code(text);
  };
  const std::string version = tag("b", shown(verdict.version.to_string()));
  if (verdict.admitted_by) {
    std::vector<std::string> bounds;
    for (const Piece& piece : explanation.alternatives[*verdict.admitted_by].pieces) {
      for (std::size_t i = 0; i < piece.comparators.size() && bounds.size() <= most_pieces; ++i) {
        bounds.push_back(bounds.size() == most_pieces ? "so on" : in_words(piece.comparators[i]));
      }
    }
    return styled(
        "div", "verdict yes",
        tag("p", "\u2713 " + version + " satisfies the range.") +
            tag("ul",
                tag("li", named(*verdict.admitted_by) + " matches it: " +
                              (bounds.empty() ? "it sets no bound."
                                              : "it is " + detail::join(bounds, " and ") + '.'))));
  }
  std::string reasons;
  for (std::size_t i = 0; i < std::min(verdict.obstacles.size(), most_alternatives_shown); ++i) {
    reasons += tag("li", named(i) + ' ' + obstacle_in_words(verdict.obstacles[i], verdict.version));
  }
  return styled("div", "verdict no",
                tag("p", "\u2717 " + version + " does not satisfy the range.") +
                    tag("ul", reasons) +
                    left_out(verdict.obstacles.size(), most_alternatives_shown, "reason") +
                    remedy_for(verdict, range, explanation.range.options()));
}

std::string verdicts_and_notes(std::string_view range, const Explanation& explanation) {
  constexpr std::size_t most_notes = 20;
  std::string html;
  for (std::size_t i = 0; i < std::min(explanation.verdicts.size(), most_versions_shown); ++i) {
    html += verdict_of(explanation.verdicts[i], range, explanation);
  }
  html += left_out(explanation.verdicts.size(), most_versions_shown, "version");
  for (std::size_t i = 0; i < std::min(explanation.notes.size(), most_notes); ++i) {
    html += styled("p", "note", tag("b", "Note: ") + html_escaped(explanation.notes[i].message));
  }
  return html + left_out(explanation.notes.size(), most_notes, "note");
}

std::string section_of(const Piece& piece, std::size_t index, Options options) {
  std::string became;
  for (const Comparator& comparator : piece.comparators) {
    became += tag(
        "li", code(comparator.to_string()) + ' ' + styled("span", "quiet", in_words(comparator)));
  }
  if (became.empty()) {
    became =
        tag("li", piece.dropped ? "nothing: loose mode drops it" : "no bound: any version passes");
  }
  const std::string meaning = tag("h3", code(piece.text)) + tag("p", "becomes") + tag("ul", became);
  return tag("article",
             styled("div", "meaning", meaning) +
                 styled("div", "tracks", diagrams_of(piece.text, options)),
             attribute("id", id_of(index))) +
         '\n';
}

}  // namespace

std::string picture_of(std::string_view range, const Explanation& explanation) {
  const std::vector<const Piece*> pieces = pieces_in(explanation);
  std::string sections =
      pieces.empty() ? tag("p", "There are none, and so any version passes.")
                     : styled("p", "quiet",
                              "Follow the thick track from left to right. A round box is text, and "
                              "a square box is another rule. The dotted tracks were not taken.");
  for (std::size_t i = 0; i < std::min(pieces.size(), most_pieces); ++i) {
    sections += section_of(*pieces[i], i, explanation.range.options());
  }
  return picture_page(
      range, styled("h1", "typed", typed(range, pieces)) + introduction(range, explanation) +
                 tag("section", tag("h2", "What it matches") + number_line(explanation) +
                                    verdicts_and_notes(range, explanation)) +
                 tag("section", tag("h2", "How its pieces are read") + sections +
                                    left_out(pieces.size(), most_pieces, "piece")));
}

}  // namespace semrange::tools

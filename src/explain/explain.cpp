#include "semrange/explain.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "explain/ignored.hpp"
#include "explain/notes.hpp"
#include "range/builder.hpp"
#include "range/read.hpp"
#include "semrange/update.hpp"
#include "support/text.hpp"

namespace semrange {
namespace {

using Alternative = Explanation::Alternative;
using Cause = Explanation::Cause;
using Obstacle = Explanation::Obstacle;

constexpr std::array rule_names = {"hyphen", "primitive", "partial", "tilde", "caret", "junk"};

Alternative explained(std::string_view text, std::size_t offset, Options options,
                      std::vector<Explanation::Note>& notes) {
  syntax::Plan spare;
  const syntax::Alternative& planned = detail::plan_of(text, options, spare).alternatives.front();
  const auto in_whole = [&](Span span) { return Span{span.offset + offset, span.length}; };
  Alternative alternative{in_whole(planned.span), std::string(planned.span.in(text)), {}};
  for (const syntax::Piece& piece : planned.pieces) {
    ComparatorSet comparators;
    for (const syntax::PlannedComparator& one : piece.comparators) {
      comparators.push_back(*detail::filled(one, text));
    }
    alternative.pieces.push_back({in_whole(piece.span), std::string(piece.span.in(text)),
                                  rule_names.at(static_cast<std::size_t>(piece.rule)),
                                  std::move(comparators), piece.dropped});
    detail::note_ignored_parts(piece, text, offset, notes);
  }
  return alternative;
}

/// The remedy is for the whole range, so it is given once.
void add_remedy(std::string_view range, Options options, Explanation::Verdict& verdict) {
  const auto obstacle =
      std::find_if(verdict.obstacles.begin(), verdict.obstacles.end(),
                   [](const Obstacle& one) { return one.cause == Cause::prerelease_rule; });
  if (obstacle != verdict.obstacles.end()) {
    const Result<std::string> wider = update(range, verdict.version, Strategy::widen, options);
    obstacle->message += "; the include-prerelease option would match it";
    obstacle->message += wider ? ", and so would the range '" + printable(trim(*wider)) + '\'' : "";
  }
}

/// For a version that the range does not contain.
Obstacle obstacle_in(std::size_t index, const Alternative& alternative,
                     const std::optional<Range>& set, const Version& version) {
  if (!set) {
    return {index, Cause::dropped, std::nullopt, "loose mode dropped all of it"};
  }
  for (const Explanation::Piece& piece : alternative.pieces) {
    for (const Comparator& comparator : piece.comparators) {
      if (!comparator.contains(version)) {
        const char* mark = comparator.op() == Operator::equal ? "=" : "";
        return {index, Cause::comparator, comparator, "fails " + (mark + comparator.to_string())};
      }
    }
  }
  if (set->contains(version)) {
    return {index, Cause::folded, std::nullopt,
            "would match it, but npm drops every alternative beside a '*'; "
            "write '<1.0.0 || >=1.0.0' in place of the '*'"};
  }
  return {index, Cause::prerelease_rule, std::nullopt,
          "the version is within the bounds, but no comparator names a prerelease of " +
              detail::make_version(detail::numbers_of(version)).to_string()};
}

Explanation::Verdict verdict_on(const Version& version, const Explanation& explanation,
                                const detail::EachAlone& sets) {
  Explanation::Verdict verdict{version, std::nullopt, {}};
  const bool satisfies = explanation.range.contains(version);
  for (std::size_t index = 0; index < sets.size() && !verdict.admitted_by; ++index) {
    if (!satisfies) {
      verdict.obstacles.push_back(
          obstacle_in(index, explanation.alternatives[index], sets[index], version));
    } else if (sets[index] && sets[index]->contains(version)) {
      verdict.admitted_by = index;
    }
  }
  return verdict;
}

}  // namespace

Result<Explanation> explain(std::string_view range, const std::vector<Version>& versions,
                            Options options) {
  Result<Range> parsed = Range::parse(range, options);
  if (!parsed) {
    return parsed.error();
  }
  Explanation explanation;
  explanation.range = std::move(parsed).value();
  detail::EachAlone sets;
  std::vector<Explanation::Note> ignored;
  for (const std::string_view text : detail::split(range, "||")) {
    explanation.alternatives.push_back(
        explained(text, detail::offset_in(range, text), options, ignored));
    sets.push_back(detail::read_range(explanation.alternatives.back().text, options));
  }
  explanation.notes = detail::notes_on(explanation, sets);
  explanation.notes.insert(explanation.notes.end(), ignored.begin(), ignored.end());
  std::stable_sort(explanation.notes.begin(), explanation.notes.end(),
                   [](const auto& a, const auto& b) { return a.span.offset < b.span.offset; });
  for (const Version& version : versions) {
    explanation.verdicts.push_back(verdict_on(version, explanation, sets));
    add_remedy(range, options, explanation.verdicts.back());
  }
  return explanation;
}

}  // namespace semrange

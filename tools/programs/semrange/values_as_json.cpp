#include "programs/semrange/values_as_json.hpp"

#include <array>
#include <functional>

#include "io/display.hpp"

namespace semrange::tools {
namespace {

template <class Enum, class... Names>
const char* name_of(Enum value, Names... names) {
  return std::array<const char*, sizeof...(Names)>{names...}.at(static_cast<std::size_t>(value));
}

Json piece_json(const Explanation::Piece& piece) {
  return {{"text", piece.text},
          {"offset", piece.span.offset},
          {"length", piece.span.length},
          {"rule", piece.rule},
          {"comparators", list_of(piece.comparators, std::mem_fn(&Comparator::to_string))},
          {"dropped", piece.dropped}};
}

Json alternative_json(const Explanation::Alternative& alternative) {
  return {{"text", alternative.text},
          {"offset", alternative.span.offset},
          {"length", alternative.span.length},
          {"pieces", list_of(alternative.pieces, piece_json)}};
}

Json note_json(const Explanation::Note& note) {
  return {{"kind", name_of(note.kind, "matchesNothing", "covered", "folded", "missingSpaces",
                           "droppedWord", "idleBound", "ignoredPart")},
          {"offset", note.span.offset},
          {"length", note.span.length},
          {"message", note.message}};
}

Json obstacle_json(const Explanation::Obstacle& obstacle) {
  return {{"alternative", obstacle.alternative},
          {"cause", name_of(obstacle.cause, "comparator", "prereleaseRule", "folded", "dropped")},
          {"comparator", json_of(obstacle.comparator)},
          {"message", obstacle.message}};
}

Json verdict_json(const Explanation::Verdict& verdict) {
  return {{"version", verdict.version.to_string()},
          {"satisfies", verdict.admitted_by.has_value()},
          {"admittedBy", json_of(verdict.admitted_by)},
          {"obstacles", list_of(verdict.obstacles, obstacle_json)}};
}

}  // namespace

Json json_of(const Version& version) { return without_build(version); }

Json json_of(const Comparator& comparator) { return comparator.to_string(); }

Json json_of(Level level) { return to_string(level); }

Json json_of(const Error& error) {
  Json json = {{"error", error.message},
               {"kind", name_of(error.kind, "syntax", "notARange", "tooLong", "tooLarge",
                                "invalidArgument", "system")},
               {"offset", error.offset}};
  if (!error.suggestion.empty()) {
    json["suggestion"] = error.suggestion;
  }
  return json;
}

Json json_of(const Explanation& explanation) {
  return {{"range", explanation.range.to_string()},
          {"alternatives", list_of(explanation.alternatives, alternative_json)},
          {"notes", list_of(explanation.notes, note_json)},
          {"verdicts", list_of(explanation.verdicts, verdict_json)}};
}

}  // namespace semrange::tools

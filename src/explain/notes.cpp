#include "explain/notes.hpp"

#include <algorithm>
#include <map>

#include "range/read.hpp"
#include "semrange/sets.hpp"
#include "sets/interval_set.hpp"
#include "support/text.hpp"

namespace semrange::detail {
namespace {

using Note = Explanation::Note;
using NoteKind = Explanation::NoteKind;

using AlternativeSets = std::vector<std::optional<IntervalSet>>;

/// For each alternative, another that covers it. Trying all pairs would be quadratic, so they are
/// taken from left to right, and each is tried on the earlier ones that reach furthest: of all,
/// and of those with prereleases on the same numbers as it has at either end.
std::vector<std::optional<std::size_t>> covers_of(const AlternativeSets& sets) {
  struct Extent {
    Cut first;
    Cut end;
    std::size_t index;
  };
  std::vector<Extent> extents;
  for (std::size_t index = 0; index < sets.size(); ++index) {
    if (sets[index] && !sets[index]->is_empty()) {
      extents.push_back({sets[index]->first(), sets[index]->end(), index});
    }
  }
  std::sort(extents.begin(), extents.end(), [](const Extent& a, const Extent& b) {
    return a.first != b.first ? a.first < b.first
           : a.end != b.end   ? b.end < a.end
                              : a.index < b.index;
  });

  std::vector<std::optional<std::size_t>> covers(sets.size());
  std::map<Cut, const Extent*> furthest;
  for (const Extent& extent : extents) {
    std::vector<Cut> groups = {past_all};
    for (const Interval& interval : sets[extent.index]->prereleases.list()) {
      groups.push_back(release_from(interval.first));
    }
    for (const Cut& group : groups) {
      const Extent*& rival = furthest[group];
      if (rival != nullptr && sets[extent.index]->is_within(*sets[rival->index])) {
        covers[extent.index] = rival->index;
      } else if (rival == nullptr || rival->end < extent.end) {
        rival = &extent;
      }
    }
  }
  return covers;
}

/// For each alternative, whether it takes several of the others to cover it. Each is tried against
/// all the rest, so ranges longer than people write are left alone.
std::vector<bool> covered_jointly(const EachAlone& alone,
                                  const std::vector<std::optional<std::size_t>>& covers) {
  constexpr std::size_t most_alternatives = 32;
  std::vector<bool> covered(alone.size());
  if (alone.size() < 3 || alone.size() > most_alternatives) {
    return covered;
  }
  for (std::size_t index = alone.size(); index-- > 0;) {
    std::vector<Range> others;
    for (std::size_t other = 0; other < alone.size(); ++other) {
      if (other != index && alone[other] && !covers[other] && !covered[other]) {
        others.push_back(*alone[other]);
      }
    }
    covered[index] =
        alone[index] && others.size() > 1 && subset(*alone[index], *union_of_all(others));
  }
  return covered;
}

/// `1.0.0-2.0.0` gives `1.0.0 - 2.0.0`, and `1.0.0-beta.2` gives nothing.
std::optional<std::string> as_hyphen_range(const Explanation::Piece& piece) {
  const std::size_t start = piece.text.find_first_of("0123456789");
  const std::size_t hyphen = piece.text.find('-');
  if (piece.rule == "hyphen" || piece.dropped || hyphen == std::string::npos || start > hyphen) {
    return std::nullopt;
  }
  const std::string last = piece.text.substr(hyphen + 1);
  const std::string spaced = piece.text.substr(start, hyphen - start) + " - " + last;
  if (last.find('.') == std::string::npos) {
    return std::nullopt;
  }
  // `1.0.0-0.3` is a usual prerelease, and as a hyphen range it would be empty.
  const std::optional<Range> range = read_range(spaced, {});
  return range && !is_empty(*range) ? std::optional(spaced) : std::nullopt;
}

using Pieces = std::vector<const Explanation::Piece*>;

Range joined(const Pieces& pieces, Options options) {
  ComparatorSet all;
  for (const Explanation::Piece* piece : pieces) {
    all.insert(all.end(), piece->comparators.begin(), piece->comparators.end());
  }
  return conjunction(all, options);
}

/// Leaves out each piece, the latest first, without which the set is the same under all the
/// options.
void drop_redundant(Pieces& pieces, std::initializer_list<Options> all_options) {
  for (auto index = static_cast<std::ptrdiff_t>(pieces.size()); pieces.size() > 1 && index-- > 0;) {
    Pieces others = pieces;
    others.erase(others.begin() + index);
    if (std::all_of(all_options.begin(), all_options.end(), [&](Options options) {
          return equivalent(joined(others, options), joined(pieces, options));
        })) {
      pieces = std::move(others);
    }
  }
}

/// A few pieces that match the same versions as all the pieces. A piece that is redundant even when
/// prereleases count stays redundant whatever follows, so it can be dropped at once.
Pieces needed_in(const Explanation::Alternative& alternative, Options options) {
  Pieces needed;
  for (const Explanation::Piece& piece : alternative.pieces) {
    needed.push_back(&piece);
    drop_redundant(needed, {options, by_order});
  }
  drop_redundant(needed, {options});
  return needed;
}

void note_pieces(const Explanation::Alternative& alternative, bool is_empty, Options options,
                 std::vector<Note>& notes) {
  const Pieces needed = needed_in(alternative, options);
  for (const Explanation::Piece& piece : alternative.pieces) {
    // `>=0.0.0` sets no bound either, but people write it on purpose before an upper bound.
    const bool is_from_zero =
        piece.comparators.empty() && piece.text.find('0') != std::string::npos;
    if (!is_empty && !piece.dropped && !is_from_zero &&
        std::find(needed.begin(), needed.end(), &piece) == needed.end()) {
      notes.push_back({NoteKind::idle_bound, piece.span,
                       quote(piece.text) + " adds nothing: the rest of " + quote(alternative.text) +
                           " implies it"});
    }
    if (piece.dropped) {
      notes.push_back(
          {NoteKind::dropped_word, piece.span, "loose mode dropped " + quote(piece.text)});
    } else if (const auto spaced = as_hyphen_range(piece)) {
      notes.push_back(
          {NoteKind::missing_spaces, piece.span,
           quote(piece.text) +
               " is read as one version with a prerelease; a hyphen range needs spaces: " +
               quote(*spaced)});
    }
  }
}

}  // namespace

std::vector<Note> notes_on(const Explanation& explanation, const EachAlone& alone) {
  CutMaker cuts;
  AlternativeSets sets(alone.size());
  for (std::size_t index = 0; index < alone.size(); ++index) {
    if (alone[index]) {
      sets[index].emplace(*alone[index], cuts);
    }
  }
  const IntervalSet whole(explanation.range, cuts);
  const bool is_folded = explanation.range.to_string() == "*";
  const auto covers = covers_of(sets);
  const std::vector<bool> is_covered_jointly = covered_jointly(alone, covers);
  std::vector<Note> notes;
  for (std::size_t index = 0; index < sets.size(); ++index) {
    const Explanation::Alternative& alternative = explanation.alternatives[index];
    const auto note = [&](NoteKind kind, const std::string& message) {
      notes.push_back({kind, alternative.span, quote(alternative.text) + message});
    };
    if (sets[index] && sets[index]->is_empty()) {
      note(NoteKind::matches_nothing, " matches no version");
    } else if (covers[index]) {
      const std::string& cover = explanation.alternatives[*covers[index]].text;
      note(NoteKind::covered,
           " adds nothing: it is covered by " +
               (cover.empty() ? "the empty alternative, which means '*'" : quote(cover)));
    } else if (is_covered_jointly[index]) {
      note(NoteKind::covered, " adds nothing: the other alternatives together cover it");
    } else if (sets[index] && is_folded && !sets[index]->is_within(whole)) {
      note(NoteKind::folded, " loses its prereleases: npm drops every alternative beside a '*'");
    }
    note_pieces(alternative, !sets[index] || sets[index]->is_empty(), explanation.range.options(),
                notes);
  }
  return notes;
}

}  // namespace semrange::detail

#include "sets/runs.hpp"

#include <algorithm>

#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// With `include_prerelease`, each alternative is a longest run of versions.
void add_longest_runs(const VersionSet& set, CutMaker& cuts, IntervalList& runs) {
  for (Cut first = set.first(); !first.is_end(); first = set.next_member(runs.back().end, cuts)) {
    runs.push_back({first, set.next_gap(first, cuts)});
  }
}

/// The prereleases, in pieces that each have one set of numbers.
IntervalList pieces_of(const Intervals& prereleases, CutMaker& cuts) {
  IntervalList pieces;
  for (const Interval& run : prereleases.list()) {
    for (Cut first = run.first; first < run.end;) {
      const Cut release = cuts.release_from(first);
      pieces.push_back({first, std::min(run.end, release)});
      first = cuts.after(release);
    }
  }
  return pieces;
}

/// Without it, an alternative can admit prereleases only on the numbers at its two ends.
void join(const IntervalList& releases, const IntervalList& pieces, bool extends_ends,
          CutMaker& cuts, IntervalList& runs) {
  const Interval* piece = pieces.begin();
  const auto add_pieces_while = [&](auto holds) {
    for (; piece != pieces.end() && holds(); ++piece) {
      runs.push_back(*piece);
    }
  };
  for (Interval run : releases) {
    add_pieces_while([&] { return piece->end < run.first; });
    if (piece != pieces.end() && piece->end == run.first) {
      run.first = (piece++)->first;
    }
    const std::size_t index = runs.size();
    runs.push_back(run);
    if (piece != pieces.end() && extends_ends) {
      const Cut earliest = cuts.earliest_at(run.end);
      add_pieces_while([&] { return piece->end <= earliest; });
      if (piece != pieces.end() && piece->first == earliest && piece->end < run.end) {
        runs[index].end = (piece++)->end;
      }
    }
  }
  add_pieces_while([] { return true; });
}

}  // namespace

IntervalList runs_of(const VersionSet& set, Options options, CutMaker& cuts) {
  IntervalList runs;
  if (options.include_prerelease) {
    add_longest_runs(set, cuts, runs);
    return runs;
  }
  const IntervalList pieces = pieces_of(set.prereleases, cuts);
  join(set.releases.list(), pieces, true, cuts, runs);
  // npm would fold `* || 1.0.0-rc` to `*`, so beside other alternatives `*` is written in two.
  constexpr Interval star{least_release, past_all};
  if (!pieces.empty() && std::find(runs.begin(), runs.end(), star) != runs.end()) {
    constexpr Cut one{rank_of({1, 0, 0}, release_tier), nullptr};
    IntervalList halves;
    halves.push_back({star.first, one});
    halves.push_back({one, star.end});
    runs.set_size(0);
    join(halves, pieces, false, cuts, runs);
  }
  return runs;
}

bool follows_patch(Cut cut) {
  if (cut.is_wide()) {
    const Version version = version_at(cut);
    return version.prerelease() == "0" && version.patch() > 0;
  }
  return tier_of(cut.rank) == earliest_tier && numbers_in(cut.rank)[2] > 0;
}

Comparator up_to(Cut end) {
  const Version next = version_at(end);
  return follows_patch(end) ? Comparator(Operator::less_equal, release_before(numbers_of(next)))
                            : Comparator(Operator::less, next);
}

Comparator onward_from(Cut first) {
  const Version next = version_at(first);
  return follows_patch(first) ? Comparator(Operator::greater, release_before(numbers_of(next)))
                              : Comparator(Operator::greater_equal, next);
}

}  // namespace semrange::detail

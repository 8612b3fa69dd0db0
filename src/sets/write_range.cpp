#include "sets/print.hpp"
#include "sets/runs.hpp"

namespace semrange::detail {
namespace {

Numbers numbers_at(Cut cut) {
  return cut.is_wide() ? Numbers(numbers_of(version_at(cut))) : numbers_in(cut.rank);
}

/// Whether the run ends with the line that it starts in: its minor version, or its first number
/// that is not zero. `print` finds a short spelling for such a run, and so its end gets npm's `-0`.
bool fills_a_line(const Interval& run, Options options, CutMaker& cuts) {
  const bool ends_early = options.include_prerelease && options.edition != Edition::v5;
  if (run.end.is_end() ||
      run.end != (ends_early ? cuts.earliest_at(run.end) : cuts.release_from(run.end))) {
    return false;
  }
  const Numbers first = numbers_at(run.first);
  const Numbers end = numbers_at(run.end);
  const bool is_whole_zero = run.first == (ends_early ? before_all : least_release);
  return (end[2] == 0 && end == bumped(first, 1)) ||
         ((first[0] != 0 || is_whole_zero) && end == bumped(first, 0)) ||
         (first[0] == 0 && first[1] == 0 && end == bumped(first, 2));
}

bool is_one_version(const Interval& run, Options options, CutMaker& cuts) {
  // Far apart is the usual case, and needs no successor.
  if (run.end.rank - run.first.rank > one_patch && !run.first.is_wide() && !run.end.is_wide()) {
    return false;
  }
  const Cut next = cuts.after(run.first);
  const bool skips_prereleases = !options.include_prerelease && !CutMaker::is_prerelease(run.first);
  return run.end == (skips_prereleases ? cuts.release_from(next) : next);
}

void add_run(const Interval& run, Options options, CutMaker& cuts, RangeData& range) {
  const bool is_modern = options.edition != Edition::v5;
  const bool has_floor = run.first != least_for(options);
  if (is_one_version(run, options, cuts)) {
    add_term(range, Operator::equal, run.first);
  } else if (fills_a_line(run, options, cuts)) {
    if (has_floor || !is_modern) {
      add_term(range, Operator::greater_equal, run.first);
    }
    add_term(range, Operator::less, is_modern ? cuts.earliest_at(run.end) : run.end);
  } else {
    if (options.include_prerelease && follows_patch(run.first)) {
      add_term(range, onward_from(run.first));
    } else if (has_floor) {
      add_term(range, Operator::greater_equal, run.first);
    }
    if (follows_patch(run.end)) {
      add_term(range, up_to(run.end));
    } else if (!run.end.is_end()) {
      add_term(range, Operator::less, run.end);
    } else if (!has_floor) {
      add_term(range, Operator::any, least_release);
    }
  }
  range.terms.back().ends_set = true;
}

}  // namespace

void write_range(const VersionSet& set, Options options, CutMaker& cuts, Range& range) {
  RangeData& data = Access::data(range);
  start_range(data, options);
  for (const Interval& run : runs_of(set, options, cuts)) {
    add_run(run, options, cuts, data);
  }
  finish_union(data);
}

}  // namespace semrange::detail

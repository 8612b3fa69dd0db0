#include "sets/alternatives.hpp"
#include "sets/print.hpp"

namespace semrange::detail {
namespace {

Numbers numbers_at(Cut cut) {
  return cut.is_wide() ? Numbers(numbers_of(version_at(cut))) : numbers_in(cut.rank);
}

/// Whether the interval ends with the line that it starts in: its minor version, or its first
/// number that is not zero. `print` finds a short spelling for such an interval, and so its end
/// gets npm's `-0`.
bool fills_a_line(const Interval& interval, Options options, CutMaker& cuts) {
  const bool ends_early = options.include_prerelease && options.edition != Edition::v5;
  if (interval.end.is_end() || interval.end != (ends_early ? cuts.earliest_at(interval.end)
                                                           : cuts.release_from(interval.end))) {
    return false;
  }
  const Numbers first = numbers_at(interval.first);
  const Numbers end = numbers_at(interval.end);
  const bool is_whole_zero = interval.first == (ends_early ? before_all : least_release);
  return (end[2] == 0 && end == bumped(first, 1)) ||
         ((first[0] != 0 || is_whole_zero) && end == bumped(first, 0)) ||
         (first[0] == 0 && first[1] == 0 && end == bumped(first, 2));
}

bool is_one_version(const Interval& interval, Options options, CutMaker& cuts) {
  // Far apart is the usual case, and needs no successor.
  if (interval.end.rank - interval.first.rank > one_patch && !interval.first.is_wide() &&
      !interval.end.is_wide()) {
    return false;
  }
  const Cut next = cuts.after(interval.first);
  const bool skips_prereleases =
      !options.include_prerelease && !CutMaker::is_prerelease(interval.first);
  return interval.end == (skips_prereleases ? cuts.release_from(next) : next);
}

void add_alternative(const Interval& interval, Options options, CutMaker& cuts, RangeData& range) {
  const bool is_modern = options.edition != Edition::v5;
  const bool has_floor = interval.first != least_for(options);
  if (is_one_version(interval, options, cuts)) {
    add_comparator(range, Operator::equal, interval.first);
  } else if (fills_a_line(interval, options, cuts)) {
    if (has_floor || !is_modern) {
      add_comparator(range, Operator::greater_equal, interval.first);
    }
    add_comparator(range, Operator::less,
                   is_modern ? cuts.earliest_at(interval.end) : interval.end);
  } else {
    if (options.include_prerelease && follows_patch(interval.first)) {
      add_comparator(range, onward_from(interval.first));
    } else if (has_floor) {
      add_comparator(range, Operator::greater_equal, interval.first);
    }
    if (follows_patch(interval.end)) {
      add_comparator(range, up_to(interval.end));
    } else if (!interval.end.is_end()) {
      add_comparator(range, Operator::less, interval.end);
    }
  }
  end_set(range);
}

}  // namespace

void write_range(const VersionSet& set, Options options, CutMaker& cuts, Range& range) {
  RangeData& data = Access::data(range);
  start_range(data, options);
  for (const Interval& interval : as_alternatives(set, options, cuts)) {
    add_alternative(interval, options, cuts, data);
  }
  finish_union(data);
}

}  // namespace semrange::detail

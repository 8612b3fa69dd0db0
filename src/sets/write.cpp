#include "sets/write.hpp"

#include <vector>

#include "range/read.hpp"
#include "support/text.hpp"
#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// Whether the cut lies just after a release that reads well: 1.2.4-0 does, after 1.2.3.
bool follows_patch(const Cut& cut) {
  return tier_of(cut.rank) == earliest_tier && numbers_in(cut.rank)[2] > 0;
}

/// Whether the interval ends with the line that it starts in: its minor version, or its first
/// number that is not zero. Such an interval has a short spelling, and so its end gets npm's `-0`.
bool fills_a_line(const Interval& interval, Options options) {
  const bool ends_early = options.include_prerelease && options.edition != Edition::v5;
  if (interval.end.is_end() ||
      interval.end != (ends_early ? earliest_at(interval.end) : release_from(interval.end))) {
    return false;
  }
  const Numbers first = numbers_in(interval.first.rank);
  const Numbers end = numbers_in(interval.end.rank);
  const bool is_whole_zero = interval.first == (ends_early ? before_all : least_release);
  return (end[2] == 0 && end == bumped(first, 1)) ||
         ((first[0] != 0 || is_whole_zero) && end == bumped(first, 0)) ||
         (first[0] == 0 && first[1] == 0 && end == bumped(first, 2));
}

bool is_one_version(const Interval& interval, Options options, CutMaker& cuts) {
  const Cut next = cuts.after(interval.first);
  const bool skips_prereleases = !options.include_prerelease && !interval.first.is_prerelease();
  return interval.end == (skips_prereleases ? release_from(next) : next);
}

void add_alternative(const Interval& interval, CutMaker& cuts, RangeData& range) {
  const Options options = range.options;
  const bool is_modern = options.edition != Edition::v5;
  const bool has_floor =
      interval.first != (options.include_prerelease ? before_all : least_release);
  if (is_one_version(interval, options, cuts)) {
    add_comparator(range, Operator::equal, interval.first);
  } else if (fills_a_line(interval, options)) {
    if (has_floor || !is_modern) {
      add_comparator(range, Operator::greater_equal, interval.first);
    }
    add_comparator(range, Operator::less, is_modern ? earliest_at(interval.end) : interval.end);
  } else {
    if (options.include_prerelease && follows_patch(interval.first)) {
      add_comparator(range, {Operator::greater, release_before(numbers_in(interval.first.rank))});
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

/// What a person might write for an alternative that starts at this version, best first.
std::vector<std::string> spellings_from(const Version& first) {
  const std::string text = first.to_string();
  const std::string major_text = std::to_string(numbers_of(first)[0]);
  std::vector<std::string> x_ranges = {
      major_text + ".x", major_text + '.' + std::to_string(numbers_of(first)[1]) + ".x"};
  std::vector<std::string> spellings = {text, '^' + text, '~' + text};
  spellings.insert(first.is_prerelease() ? spellings.begin() : spellings.end(), x_ranges.begin(),
                   x_ranges.end());
  return spellings;
}

/// Spellings are tried on the parser, so that the visitor stays the only one to know their meaning.
std::string spelled(const Interval& interval, Options options) {
  CutMaker cuts;
  Range plain(Unfilled{options});
  add_alternative(interval, cuts, Access::data(plain));
  const IntervalSet wanted(plain, cuts);
  for (const std::string& spelling : spellings_from(version_at(interval.first))) {
    const std::optional<Range> range = read_range(spelling, options);
    if (range && IntervalSet(*range, cuts) == wanted) {
      return spelling;
    }
  }
  return plain.to_string();
}

}  // namespace

std::string as_text(const IntervalSet& set, Options options) {
  std::vector<std::string> texts;
  for (const Interval& interval : as_alternatives(set, options)) {
    texts.push_back(spelled(interval, options));
  }
  return texts.empty() ? "<0.0.0-0" : join(texts, " || ");
}

Result<Range> as_range(const IntervalSet& set, Options options, CutMaker& cuts) {
  Result<Range> result = Access::blank_result<Range>(Unfilled{options});
  RangeData& data = Access::data(Access::value(result));
  for (const Interval& interval : as_alternatives(set, options)) {
    add_alternative(interval, cuts, data);
  }
  finish_union(data);
  return result;
}

Comparator up_to(Cut end) {
  return follows_patch(end) ? Comparator(Operator::less_equal, release_before(numbers_in(end.rank)))
                            : Comparator(Operator::less, version_at(end));
}

}  // namespace semrange::detail

#include "sets/print.hpp"

#include <algorithm>
#include <map>
#include <vector>

#include "range/read.hpp"
#include "support/text.hpp"

namespace semrange::detail {
namespace {

/// Whether the version is the successor of a release that reads well.
bool follows_patch(const Version& version) {
  return version.prerelease() == "0" && version.patch() > 0;
}

/// With `include_prerelease`, each alternative is a longest run of versions.
std::vector<Interval> runs_of(const VersionSet& set) {
  std::vector<Interval> runs;
  for (Cut first = set.first(); !first.is_end(); first = set.next_member(runs.back().end)) {
    runs.push_back({first, set.next_gap(first)});
  }
  return runs;
}

/// Without it, an alternative can admit prereleases only on the numbers at its two ends.
std::vector<Interval> alternatives_of(const VersionSet& set) {
  std::map<Cut, Cut> first_by_end;
  for (const Interval& run : set.prereleases.list()) {
    for (Cut first = run.first; first < run.end; first = prerelease_from(release_from(first))) {
      first_by_end.emplace(std::min(run.end, release_from(first)), first);
    }
  }
  std::vector<Interval> alternatives;
  for (Interval run : set.releases.list()) {
    if (const auto before = first_by_end.extract(run.first)) {
      run.first = before.mapped();
    }
    if (!run.end.is_end()) {
      const Cut earliest = earliest_of(numbers_of(run.end.version()));
      const auto after = first_by_end.upper_bound(earliest);
      if (after != first_by_end.end() && after->second == earliest && after->first < run.end) {
        run.end = first_by_end.extract(after).key();
      }
    }
    alternatives.push_back(run);
  }
  // npm would fold `* || 1.0.0-rc` to `*`, so beside other alternatives `*` is written in two.
  if (!first_by_end.empty() && alternatives == std::vector{Interval{Version(), Cut()}}) {
    const Cut one = make_version({1, 0, 0});
    const auto before = first_by_end.extract(one);
    alternatives = {{Version(), one}, {before ? before.mapped() : one, Cut()}};
  }
  for (const auto& [end, first] : first_by_end) {
    alternatives.push_back({first, end});
  }
  std::sort(alternatives.begin(), alternatives.end(),
            [](const Interval& a, const Interval& b) { return a.first < b.first; });
  return alternatives;
}

/// The alternative as comparators, which are always right.
std::string plainly(const Interval& run, Options options) {
  const Version& first = run.first.version();
  std::vector<std::string> comparators;
  if (options.include_prerelease && follows_patch(first)) {
    comparators.push_back('>' + release_before(first).to_string());
  } else if (first != (options.include_prerelease ? earliest_of({}) : Version())) {
    comparators.push_back(">=" + first.to_string());
  }
  if (!run.end.is_end()) {
    comparators.push_back(up_to(run.end.version()).to_string());
  }
  return comparators.empty() ? "*" : join(comparators, " ");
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

VersionSet read_set(const std::string& text, Options options) {
  Range range;
  return read_range(text, options, range) ? VersionSet() : VersionSet::of(range);
}

/// Spellings are tried on the parser, so that the visitor stays the only one to know their meaning.
std::string spelled(const Interval& run, Options options) {
  std::string plain = plainly(run, options);
  const VersionSet wanted = read_set(plain, options);
  for (const std::string& spelling : spellings_from(run.first.version())) {
    if (read_set(spelling, options) == wanted) {
      return spelling;
    }
  }
  return plain;
}

}  // namespace

std::string print(const VersionSet& set, Options options) {
  std::vector<std::string> texts;
  for (const Interval& run : options.include_prerelease ? runs_of(set) : alternatives_of(set)) {
    texts.push_back(spelled(run, options));
  }
  return texts.empty() ? "<0.0.0-0" : join(texts, " || ");
}

Comparator up_to(const Version& end) {
  return follows_patch(end) ? Comparator(Operator::less_equal, release_before(end))
                            : Comparator(Operator::less, end);
}

}  // namespace semrange::detail

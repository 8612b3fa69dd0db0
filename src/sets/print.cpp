#include "sets/print.hpp"

#include <vector>

#include "range/read.hpp"
#include "sets/alternatives.hpp"
#include "support/text.hpp"

namespace semrange::detail {
namespace {

/// The alternative as comparators, which are always right.
std::string plainly(const Interval& interval, Options options) {
  std::vector<std::string> comparators;
  if (options.include_prerelease && interval.first != before_all) {
    comparators.push_back(onward_from(interval.first).to_string());
  } else if (interval.first != least_for(options)) {
    comparators.push_back(">=" + version_at(interval.first).to_string());
  }
  if (!interval.end.is_end()) {
    comparators.push_back(up_to(interval.end).to_string());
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

/// Spellings are tried on the parser, so that the visitor stays the only one to know their meaning.
std::string spelled(const Interval& interval, Options options) {
  CutMaker cuts;
  std::string plain = plainly(interval, options);
  Range plain_range;
  read_range(plain, options, plain_range);
  const VersionSet wanted(plain_range, cuts);
  for (const std::string& spelling : spellings_from(version_at(interval.first))) {
    Range range;
    if (!read_range(spelling, options, range) && VersionSet(range, cuts) == wanted) {
      return spelling;
    }
  }
  return plain;
}

}  // namespace

std::string print(const VersionSet& set, Options options, CutMaker& cuts) {
  std::vector<std::string> texts;
  for (const Interval& interval : as_alternatives(set, options, cuts)) {
    texts.push_back(spelled(interval, options));
  }
  return texts.empty() ? "<0.0.0-0" : join(texts, " || ");
}

}  // namespace semrange::detail

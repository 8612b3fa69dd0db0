#include "update/alternatives.hpp"

#include <algorithm>
#include <set>

#include "range/read.hpp"
#include "semrange/sets.hpp"
#include "semrange/text.hpp"
#include "sets/version_set.hpp"
#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// Adds to `needed` each set that is alone in holding some version of that kind.
void find_needed(const std::vector<VersionSet>& sets, Intervals VersionSet::*kind,
                 std::set<std::size_t>& needed) {
  std::vector<std::pair<Cut, std::size_t>> ends;
  for (std::size_t index = 0; index < sets.size(); ++index) {
    for (const Interval& interval : (sets[index].*kind).list()) {
      ends.insert(ends.end(), {{interval.first, index}, {interval.end, index}});
    }
  }
  std::sort(ends.begin(), ends.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });
  std::set<std::size_t> inside;
  for (std::size_t i = 0; i + 1 < ends.size(); ++i) {
    if (inside.erase(ends[i].second) == 0) {
      inside.insert(ends[i].second);
    }
    if (inside.size() == 1 && ends[i].first < ends[i + 1].first) {
      needed.insert(*inside.begin());
    }
  }
}

/// By the first number that differs, so that 18.16.0 is nearer to 18.99.0 than to 17.99.99.
Version distance(const Version& a, const Version& b) {
  Numbers apart{};
  for (std::size_t place = 0; place < apart.size() && apart == Numbers{}; ++place) {
    const auto [low, high] = std::minmax(numbers_of(a)[place], numbers_of(b)[place]);
    apart[place] = high - low;
  }
  return make_version(apart);
}

/// The greatest version within the bounds but for its prerelease, or `version` if that is less.
Version last_up_to(const Version& version, const Bounds& bounds) {
  const Version& end = bounds.upper.version();
  return bounds.upper.contains(version) ? version
         : bounds.upper.op() == Operator::less && end.prerelease() == "0"
             ? release_before(numbers_of(end))
             : end;
}

}  // namespace

Alternatives alternatives_of(std::string_view text, Options options) {
  Alternatives all;
  for_each_part(text, [&](std::string_view part, std::size_t /*offset*/) {
    const std::string_view typed = trim(part);
    if (Range alone; read_if_valid(part, options, alone)) {
      all.push_back(
          {{static_cast<std::size_t>(typed.data() - text.data()), typed.size()}, std::move(alone)});
    }
  });
  return all;
}

bool has_idle(const Alternatives& alternatives) {
  CutMaker cuts;
  std::vector<VersionSet> sets;
  sets.reserve(alternatives.size());
  for (const Alternative& one : alternatives) {
    sets.emplace_back(one.range, cuts);
  }
  std::set<std::size_t> needed;
  find_needed(sets, &VersionSet::releases, needed);
  find_needed(sets, &VersionSet::prereleases, needed);
  return sets.size() > 1 && needed.size() < sets.size();
}

Neighbours neighbours_of(const Version& version, const Alternatives& alternatives) {
  struct Candidate {
    const Alternative* alternative;
    Version nearest;
  };
  std::optional<Candidate> below;
  std::optional<Candidate> above;
  for (const Alternative& one : alternatives) {
    const std::optional<Bounds> ends = bounds(one.range);
    if (ends && version < ends->lower.version()) {
      if (!above || ends->lower.version() < above->nearest) {
        above = {&one, ends->lower.version()};
      }
    } else if (ends && (!below || below->nearest <= last_up_to(version, *ends))) {
      below = {&one, last_up_to(version, *ends)};
    }
  }
  if (!below || !above) {
    return {{above   ? above->alternative
             : below ? below->alternative
                     : &alternatives.back(),
             above.has_value()}};
  }
  const Version down = distance(version, below->nearest);
  const Version up = distance(version, above->nearest);
  Neighbours nearest;
  if (down <= up) {
    nearest.push_back({below->alternative, false});
  }
  if (up <= down) {
    nearest.push_back({above->alternative, true});
  }
  return nearest;
}

bool is_descending(const Alternatives& alternatives) {
  return alternatives.size() > 1 &&
         min_version(alternatives.back().range).value_or(Version(max_number, 0, 0)) <
             min_version(alternatives.front().range).value_or(Version());
}

}  // namespace semrange::detail

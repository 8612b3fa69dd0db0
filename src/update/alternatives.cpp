#include "update/alternatives.hpp"

#include <algorithm>

#include "range/read.hpp"
#include "semrange/sets.hpp"
#include "semrange/text.hpp"
#include "sets/version_set.hpp"
#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// Marks each set that is alone in holding some version of that kind.
void find_needed(const std::vector<VersionSet>& sets, Intervals VersionSet::*kind,
                 std::vector<bool>& is_needed) {
  struct Crossing {
    Cut cut;
    std::size_t index;
    int step;
  };
  SmallVector<Crossing, 8> crossings;
  for (std::size_t index = 0; index < sets.size(); ++index) {
    for (const Interval& interval : (sets[index].*kind).list()) {
      crossings.push_back({interval.first, index, 1});
      crossings.push_back({interval.end, index, -1});
    }
  }
  std::sort(crossings.begin(), crossings.end(),
            [](const Crossing& a, const Crossing& b) { return a.cut < b.cut; });
  int depth = 0;
  std::size_t inside = 0;  // The indices of the sets that hold this place, xored: at depth 1, one.
  for (std::size_t i = 0; i + 1 < crossings.size(); ++i) {
    depth += crossings[i].step;
    inside ^= crossings[i].index;
    if (depth == 1 && crossings[i].cut < crossings[i + 1].cut) {
      is_needed[inside] = true;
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
  all.reserve(2);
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
  std::vector<bool> is_needed(sets.size());
  find_needed(sets, &VersionSet::releases, is_needed);
  find_needed(sets, &VersionSet::prereleases, is_needed);
  return sets.size() > 1 && std::find(is_needed.begin(), is_needed.end(), false) != is_needed.end();
}

Neighbours neighbours_of(const Version& version, const Alternatives& alternatives) {
  struct Candidate {
    const Alternative* alternative;
    Version nearest;
  };
  if (alternatives.size() == 1) {
    const std::optional<Version> least = min_version(alternatives[0].range);
    return {{alternatives.data(), least && version < *least}};
  }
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

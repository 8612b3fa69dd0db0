#include "update/alternatives.hpp"

#include <algorithm>

#include "range/read.hpp"
#include "semrange/sets.hpp"
#include "support/text.hpp"
#include "version/successor.hpp"

namespace semrange::detail {
namespace {

/// Only the first number that differs counts, so 18.16.0 is nearer to 18.99.0 than to 17.99.99.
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
  for (const std::string_view spaced : split(text, "||")) {
    if (std::optional<Range> alone = read_range(spaced, options)) {
      const std::string_view typed = trim(spaced);
      all.push_back({{offset_in(text, typed), typed.size()}, std::move(*alone)});
    }
  }
  return all;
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

#include "semrange/sets.hpp"

#include <algorithm>
#include <array>

#include "range/read.hpp"
#include "sets/print.hpp"
#include "sets/version_set.hpp"
#include "support/messages.hpp"

namespace semrange {
namespace {

using detail::data_of;
using detail::KeySpan;
using detail::VersionSet;

VersionSet combined(const Range& a, const Range& b, detail::Keep keep) {
  return VersionSet::combine(VersionSet::of(a), VersionSet::of(b), keep);
}

Result<Range> as_range(const Range& a, const Range& b, detail::Keep keep) {
  if (a.options().include_prerelease != b.options().include_prerelease) {
    return detail::make_error(ErrorKind::invalid_argument, 0,
                              "the two ranges must agree on include_prerelease");
  }
  Range range;
  detail::read_range(detail::print(combined(a, b, keep), a.options()), a.options(), range);
  return range;
}

}  // namespace

bool is_empty(const Range& range) { return VersionSet::of(range).is_empty(); }

// Where a set is one run of releases, that run is its whole model, and the range has it at hand.
bool intersects(const Range& a, const Range& b) {
  const detail::RangeData& x = data_of(a);
  const detail::RangeData& y = data_of(b);
  if (x.has_span && y.has_span) {
    const bool share_release =
        std::max(x.releases.first, y.releases.first) < std::min(x.releases.end, y.releases.end);
    if (share_release || x.only_in_span || y.only_in_span) {
      return share_release;
    }
  }
  return !combined(a, b, detail::in_both).is_empty();
}

bool intersects(const Comparator& a, const Comparator& b, Options options) {
  const std::array<detail::Term, 2> both = {{{a, false}, {b, true}}};
  return !VersionSet::of(both, options).is_empty();
}

bool subset(const Range& part, const Range& whole) {
  if (data_of(part).has_span && data_of(whole).has_span) {
    const KeySpan inner = data_of(part).releases;
    const KeySpan outer = data_of(whole).releases;
    const bool holds_releases =
        inner.first >= inner.end || (outer.first <= inner.first && inner.end <= outer.end);
    if (!holds_releases || data_of(part).only_in_span) {
      return holds_releases;
    }
  }
  return combined(part, whole, detail::only_in_first).is_empty();
}

bool equivalent(const Range& a, const Range& b) { return VersionSet::of(a) == VersionSet::of(b); }

std::optional<Version> intersects_witness(const Range& a, const Range& b) {
  return combined(a, b, detail::in_both).first().optional();
}

std::optional<Version> subset_witness(const Range& part, const Range& whole) {
  return combined(part, whole, detail::only_in_first).first().optional();
}

std::optional<Version> equivalent_witness(const Range& a, const Range& b) {
  return combined(a, b, detail::in_just_one).first().optional();
}

std::optional<Version> min_version(const Range& range) {
  return VersionSet::of(range).first().optional();
}

std::optional<Bounds> bounds(const Range& range) {
  const VersionSet set = VersionSet::of(range);
  if (set.is_empty()) {
    return std::nullopt;
  }
  const detail::Cut end = set.end();
  return Bounds{{Operator::greater_equal, set.first().version()},
                end.is_end() ? Comparator() : detail::up_to(end.version())};
}

bool gtr(const Version& version, const Range& range) {
  const VersionSet set = VersionSet::of(range);
  return !set.is_empty() && set.end() <= version;
}

bool ltr(const Version& version, const Range& range) {
  const std::optional<Version> least = min_version(range);
  return least && version < *least;
}

bool outside(const Version& version, const Range& range, Side side) {
  return side == Side::above ? gtr(version, range) : ltr(version, range);
}

std::string normalize(const Range& range) {
  return detail::print(VersionSet::of(range), range.options());
}

Result<Range> intersection(const Range& a, const Range& b) {
  return as_range(a, b, detail::in_both);
}

Result<Range> union_of(const Range& a, const Range& b) { return as_range(a, b, detail::in_either); }

Result<Range> difference(const Range& a, const Range& b) {
  return as_range(a, b, detail::only_in_first);
}

}  // namespace semrange

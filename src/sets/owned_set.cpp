#include "sets/owned_set.hpp"

#include <algorithm>
#include <string_view>

#include "support/hash.hpp"

namespace semrange {
namespace detail {
namespace {

/// With its NUL.
std::size_t text_size(const Cut& cut) {
  return needs_text(cut.rank) ? std::string_view(cut.text).size() + 1 : 0;
}

SEMRANGE_INLINE VersionSet owned(const IntervalSet& set) {
  VersionSet result;
  SetData& data = Access::data(result);
  const IntervalList& releases = set.releases.list();
  if (releases.size() > 1 || !set.prereleases.list().empty()) {
    data.intervals = std::make_shared<const OwnedIntervals>(set);
  } else if (!releases.empty()) {
    data.first = releases[0].first.rank;
    data.end = releases[0].end.rank;
  }
  return result;
}

VersionSet owned_passing(Operator op, const Version& version) {
  CutMaker cuts;
  return owned(IntervalSet(interval_passing(op, cuts.before(version), cuts)));
}

VersionSet owned_members(const Range& range) {
  CutMaker cuts;
  return owned({range, cuts});
}

VersionSet owned_combination(const VersionSet& a, const VersionSet& b, Keep keep) {
  return owned({*IntervalsOf(a), *IntervalsOf(b), keep});
}

// These two are out of line, so that a question about two plain intervals needs no stack.

SEMRANGE_NOINLINE bool intervals_meet(const VersionSet& a, const VersionSet& b) {
  return IntervalsOf(a)->meets(*IntervalsOf(b));
}

SEMRANGE_NOINLINE bool intervals_are_within(const VersionSet& part, const VersionSet& whole) {
  return IntervalsOf(part)->is_within(*IntervalsOf(whole));
}

std::strong_ordering order_of(const Intervals& a, const Intervals& b) {
  const auto [x, y] =
      std::mismatch(a.list().begin(), a.list().end(), b.list().begin(), b.list().end());
  if (x == a.list().end() || y == b.list().end()) {
    return a.list().size() <=> b.list().size();
  }
  const bool is_less = x->first == y->first ? x->end < y->end : x->first < y->first;
  return is_less ? std::strong_ordering::less : std::strong_ordering::greater;
}

std::size_t mix_cut(std::size_t hash, const Cut& cut) {
  hash = mix(mix(mix(hash, cut.rank.major), cut.rank.minor), cut.rank.patch_and_tier);
  return needs_text(cut.rank) ? mix(hash, std::hash<std::string_view>()(cut.text)) : hash;
}

}  // namespace

// NOLINTNEXTLINE(modernize-pass-by-value): to move short lists is to copy them once more.
OwnedIntervals::OwnedIntervals(const IntervalSet& borrowed) : set(borrowed) {
  std::size_t size = 0;
  set.prereleases.for_each_cut([&](const Cut& cut) { size += text_size(cut); });
  texts.resize(size);
  char* next = texts.data();
  set.prereleases.for_each_cut([&](Cut& cut) {
    char* const kept = next;
    next = std::copy_n(cut.text, text_size(cut), kept);
    cut.text = kept;
  });
}

}  // namespace detail

VersionSet::VersionSet(const Range& range) : VersionSet(detail::owned_members(range)) {}

VersionSet::VersionSet(const Version& version)
    : VersionSet(detail::owned_passing(Operator::equal, version)) {}

VersionSet::VersionSet(const Comparator& comparator)
    : VersionSet(detail::owned_passing(comparator.op(), comparator.version())) {}

VersionSet VersionSet::all() { return ~VersionSet(); }

VersionSet VersionSet::operator~() const {
  return detail::owned(detail::IntervalsOf(*this)->complement());
}

VersionSet VersionSet::operator&(const VersionSet& other) const {
  return detail::owned_combination(*this, other, detail::Keep::in_both);
}

VersionSet VersionSet::operator|(const VersionSet& other) const {
  return detail::owned_combination(*this, other, detail::Keep::in_either);
}

VersionSet VersionSet::operator-(const VersionSet& other) const {
  return detail::owned_combination(*this, other, detail::Keep::only_in_first);
}

bool VersionSet::intervals_contain(const Version& version) const {
  detail::CutMaker cuts;
  return data_.intervals->set.contains(cuts.before(version));
}

bool VersionSet::operator==(const VersionSet& other) const noexcept {
  const detail::SetData& a = data_;
  const detail::SetData& b = other.data_;
  return a.intervals && b.intervals
             ? a.intervals->set == b.intervals->set
             : a.intervals == b.intervals && a.first == b.first && a.end == b.end;
}

std::strong_ordering VersionSet::operator<=>(const VersionSet& other) const noexcept {
  const detail::IntervalsOf a(*this);
  const detail::IntervalsOf b(other);
  const std::strong_ordering order = detail::order_of(a->releases, b->releases);
  return std::is_neq(order) ? order : detail::order_of(a->prereleases, b->prereleases);
}

bool intersects(const VersionSet& a, const VersionSet& b) {
  const detail::SetData& x = detail::Access::data(a);
  const detail::SetData& y = detail::Access::data(b);
  return x.intervals || y.intervals ? detail::intervals_meet(a, b)
                                    : x.first < y.end && y.first < x.end;
}

bool subset(const VersionSet& part, const VersionSet& whole) {
  const detail::SetData& inner = detail::Access::data(part);
  const detail::SetData& outer = detail::Access::data(whole);
  return inner.intervals || outer.intervals
             ? detail::intervals_are_within(part, whole)
             : part.empty() || (outer.first <= inner.first && inner.end <= outer.end);
}

}  // namespace semrange

std::size_t std::hash<semrange::VersionSet>::operator()(
    const semrange::VersionSet& set) const noexcept {
  const semrange::detail::IntervalsOf intervals(set);
  std::size_t mixed = 0;
  for (const auto* kind : {&intervals->releases, &intervals->prereleases}) {
    for (const auto& [first, end] : kind->list()) {
      mixed = semrange::detail::mix_cut(semrange::detail::mix_cut(mixed, first), end);
    }
  }
  return mixed;
}

#pragma once

// What the property tests and the fuzzer both hold a `VersionSet` to. Each function `broken_by_...`
// returns the law that is broken, or nothing.

#include <algorithm>
#include <functional>
#include <optional>
#include <semrange/semrange.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace semrange::test {

/// In order, each version at which a range's members can start or stop. So any two sets that are
/// made from these ranges differ in one of these versions, if they differ at all.
inline std::vector<Version> probes_around(const std::vector<Range>& ranges) {
  std::vector<Version> probes;
  std::vector<Version> releases = {Version()};
  for (const Range& range : ranges) {
    for (const ComparatorSet& set : range.sets()) {
      for (const Comparator& comparator : set) {
        const Version& bound = comparator.version();
        const auto [x, y, z] = bound.numbers();
        releases.emplace_back(x, y, z);
        releases.push_back(z < max_number   ? Version(x, y, z + 1)
                           : y < max_number ? Version(x, y + 1, 0)
                                            : Version(x + 1, 0, 0));
        if (bound.is_prerelease()) {
          // At the limit of length nothing can be appended, so the library names the next version.
          const Result<Version> longer = Version::parse(bound.to_string() + ".0");
          probes.push_back(bound);
          probes.push_back(longer ? *longer : **min_version('>' + bound.to_string()));
        }
      }
    }
  }
  for (const Version& release : releases) {
    probes.push_back(release);
    probes.push_back(*Version::parse(release.to_string() + "-0"));
  }
  probes = semrange::sort(std::move(probes));
  probes.erase(std::unique(probes.begin(), probes.end()), probes.end());
  return probes;
}

/// A set, and which of the probes it should have by plain membership.
struct Modelled {
  VersionSet set;
  std::vector<char> members;

  /// From a `Range` or a `Comparator`.
  template <class Source>
  static Modelled from(const Source& source, const std::vector<Version>& probes) {
    return {VersionSet(source), members_of(source, probes)};
  }

  template <class Source>
  static std::vector<char> members_of(const Source& source, const std::vector<Version>& probes) {
    std::vector<char> found(probes.size());
    std::transform(probes.begin(), probes.end(), found.begin(),
                   [&](const Version& probe) { return source.contains(probe); });
    return found;
  }

  Modelled operator~() const {
    return {~set, merged(*this, [](char own, char /*same*/) { return own == 0; })};
  }
  Modelled operator&(const Modelled& other) const {
    return {set & other.set, merged(other, std::logical_and<>())};
  }
  Modelled operator|(const Modelled& other) const {
    return {set | other.set, merged(other, std::logical_or<>())};
  }
  Modelled operator-(const Modelled& other) const {
    return {set - other.set, merged(other, std::greater<>())};
  }

  [[nodiscard]] bool has_none() const { return std::count(members.begin(), members.end(), 1) == 0; }

  template <class Keep>
  [[nodiscard]] std::vector<char> merged(const Modelled& other, Keep keep) const {
    std::vector<char> kept(members.size());
    std::transform(members.begin(), members.end(), other.members.begin(), kept.begin(), keep);
    return kept;
  }
};

inline std::string_view broken_by_members(const Modelled& one, const std::vector<Version>& probes) {
  if (Modelled::members_of(one.set, probes) != one.members) {
    return "a set has exactly its members";
  }
  if (one.set.empty() != one.has_none()) {
    return "a set is empty if it has no member";
  }
  const std::optional<Range> range = one.set.to_range();
  return !range || (Modelled::members_of(*range, probes) == one.members &&
                    VersionSet(*range) == one.set)
             ? ""
             : "the range of a set has exactly its members";
}

inline std::string_view broken_by_sets(const Modelled& a, const Modelled& b,
                                       const std::vector<Version>& probes) {
  const Modelled both = a & b;
  const Modelled rest = a - b;
  for (const Modelled& one : {a, ~a, both, a | b, rest}) {
    if (const std::string_view broken = broken_by_members(one, probes); !broken.empty()) {
      return broken;
    }
  }
  if (intersects(a.set, b.set) == both.has_none() || subset(a.set, b.set) != rest.has_none()) {
    return "intersects and subset agree with the members";
  }
  const bool is_same = a.members == b.members;
  if ((a.set == b.set) != is_same || std::is_eq(a.set <=> b.set) != is_same ||
      (a.set < b.set) != (b.set > a.set)) {
    return "equality and order agree with the members";
  }
  for (const VersionSet& same : {~~a.set, both.set | rest.set, ~(~a.set | ~(a.set | b.set))}) {
    if (same != a.set || std::is_neq(same <=> a.set) ||
        std::hash<VersionSet>()(same) != std::hash<VersionSet>()(a.set)) {
      return "a set is the same key, however it was made";
    }
  }
  return "";
}

/// The set that a person would take the text to mean.
inline VersionSet set_told_by(std::string_view text) {
  const auto read = [](std::string_view range, bool include_prerelease) {
    return VersionSet(*Range::parse(range, {.include_prerelease = include_prerelease}));
  };
  if (text == "no version" || text == "any version") {
    return text == "no version" ? VersionSet() : VersionSet::all();
  }
  if (text.starts_with("not ")) {
    return ~read(text.ends_with(')') ? text.substr(5, text.size() - 6) : text.substr(4), false);
  }
  constexpr std::string_view apart = "the prereleases in ";
  const std::string_view first = text.substr(0, text.find(','));
  if (const std::size_t at = text.find(apart); at != std::string_view::npos) {
    return (at == 0 ? VersionSet() : read(first, false)) |
           (read(text.substr(at + apart.size()), true) - read("*", false));
  }
  return read(first, text.ends_with(", including prereleases"));
}

inline std::string_view broken_by_showing(const VersionSet& set) {
  if (set_told_by(set.to_string()) != set) {
    return "the text of a set tells exactly that set";
  }
  const std::optional<Range> range = set.to_range();
  const std::string text = range ? range->to_string() : "";
  return !range || text.size() > max_text_length ||
                 VersionSet(*Range::parse(text, range->options())) == set
             ? ""
             : "the range of a set reads back";
}

}  // namespace semrange::test

#pragma once

// What the property tests and the fuzzers both hold results to. Each returns the law that is
// broken, or nothing.

#include <semrange/semrange.hpp>
#include <string>
#include <string_view>

namespace semrange::test {

inline std::string_view broken_by_update(std::string_view text, const Version& version,
                                         Strategy strategy, Options options) {
  const Range before = *Range::parse(text, options);
  const std::string updated = *update(text, version, strategy, options);
  const Range after = *Range::parse(updated, options);
  const auto has_ceiling = [](const Range& range) {
    return !range.contains("9007199254740991.9007199254740991.9007199254740991"_version);
  };
  const bool was_admitted = before.contains(version);
  if (!after.contains(version)) {
    return "the result admits the version";
  }
  if (strategy == Strategy::widen && !subset(before, after)) {
    return "widen loses nothing";
  }
  if (was_admitted && (strategy == Strategy::bump ? !subset(after, before) : updated != text)) {
    return "a range that admits the version gains nothing";
  }
  if (has_ceiling(before) && !has_ceiling(after) && version.major() < max_number) {
    return "a ceiling stays";
  }
  return *update(updated, version, strategy, options) == updated ? "" : "twice is once";
}

/// For a range with `include_prerelease`.
inline std::string_view broken_by_writing(const Range& range) {
  const Result<Range> as_vers = from_vers(to_vers(range));
  if (!as_vers || !equivalent(*as_vers, range)) {
    return "its vers reads back";
  }
  const Result<Range> as_osv = from_osv(to_osv(range));
  if (!as_osv || !equivalent(*as_osv, range)) {
    return "its OSV reads back";
  }
  return equivalent(*Range::parse(as_vers->to_string(), range.options()), range)
             ? ""
             : "npm reads that alike";
}

}  // namespace semrange::test

#pragma once

// Each notation is read into a draft, from which come both a `Range` and an `Advisory`.

#include <string>
#include <string_view>
#include <vector>

#include "advisory/bounds.hpp"
#include "semrange/advisory.hpp"

namespace semrange::notation {

/// What an advisory says, in the order in which it says it.
struct Draft {
  std::vector<Bounds> intervals;
  std::vector<Version> fixes;
  std::vector<std::string> doubts;

  /// Adds the interval, and a doubt that quotes `typed` if the interval matches nothing.
  void add(const Bounds& interval, std::string_view typed);

  /// Adds the fix that a typed `<` names, given the upper bound that it became.
  void add_fix(const Comparator& upper, bool has_typed_prerelease);
};

Result<Range> range_from(const Result<Draft>& draft);
Result<Advisory> advisory_from(Result<Draft> draft);

/// The text must be a valid range.
Draft read_npm(std::string_view text);
Result<Draft> read_github(std::string_view text);
Result<Draft> read_brackets(std::string_view text);
Result<Draft> read_vers(std::string_view vers);

/// Reads a bound as GitHub means it, and adds its fix to the draft if it names one. `version` lies
/// inside `whole`, from whose start the offset of an error counts.
Result<Bounds> read_bound(std::string_view sign, std::string_view version, std::string_view whole,
                          Draft& draft);

}  // namespace semrange::notation

#pragma once

// Each notation is read into a draft, from which come both a `Range` and an `Advisory`.

#include "advisory/intervals.hpp"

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

Result<Range> range_from(Result<Draft> draft);
Advisory advisory_from(Draft draft);

/// The text must be a valid range.
Draft read_npm(std::string_view text);
Result<Draft> read_github(std::string_view text);
Result<Draft> read_brackets(std::string_view text);
Result<Draft> read_vers(std::string_view vers);

/// `1.2` gives `1.2.0`, and `v1` gives `v1.0.0`. Any other text stays as it is.
std::string filled_in(std::string_view version);

/// Reads a bound as GitHub means it, and adds its fix to the draft if it names one. `version` lies
/// inside `whole`, from whose start the offset of an error counts.
Result<Bounds> read_bound(std::string_view sign, std::string_view version, std::string_view whole,
                          Draft& draft);

/// Why the text is in neither GitHub's notation nor npm's. Both must have refused it.
Error refusal_of(std::string_view text);

}  // namespace semrange::notation

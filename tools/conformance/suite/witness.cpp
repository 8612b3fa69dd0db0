#include "conformance/suite/witness.hpp"

#include <algorithm>
#include <set>

#include "semrange/functions.hpp"
#include "version/parts.hpp"

namespace semrange::tools {

std::vector<std::string> boundaries_of(const Call& call) {
  std::set<std::string> found = {"0.0.0-0", "0.0.0"};
  // The version of `gtr` and `ltr` is a range too.
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    const Range range = Range::parse(call.text(i), call.options).value();
    for (const ComparatorSet& set : range.sets()) {
      for (const Comparator& comparator : set) {
        const Version& bound = comparator.version();
        const detail::Numbers& numbers = detail::numbers_of(bound);
        const std::string itself = detail::without_build(bound);
        const std::string next =
            detail::make_version(bound.is_prerelease() ? numbers : detail::bumped(numbers, 2))
                .to_string();
        found.insert({itself, next, next + "-0", bound.is_prerelease() ? itself + ".0" : itself});
      }
    }
  }
  return semrange::sort(std::vector(found.begin(), found.end())).value();
}

std::optional<std::string> witness_of(const Call& call) {
  const std::vector<std::string> candidates = boundaries_of(call);
  const auto found = std::find_if(candidates.begin(), candidates.end(), [&](const auto& version) {
    const auto is_in = [&](std::size_t i) {
      return satisfies(version, call.text(i), call.options);
    };
    if (call.function == "gtr" || call.function == "ltr") {
      const int order = compare(version, call.text(0), call.options).value();
      return is_in(1) && (call.function == "gtr" ? order >= 0 : order <= 0);
    }
    return is_in(0) && (call.function == "minVersion" || is_in(1) == (call.function != "subset"));
  });
  return found != candidates.end() ? std::optional(*found) : std::nullopt;
}

}  // namespace semrange::tools

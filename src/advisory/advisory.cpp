// Tells the notations apart.

#include "semrange/advisory.hpp"

#include <algorithm>
#include <utility>

#include "advisory/draft.hpp"
#include "advisory/slips.hpp"
#include "range/read.hpp"
#include "semrange/text.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange {
namespace notation {
namespace {

constexpr auto absent = std::string_view::npos;

/// GitHub sets an operator apart from its version, and puts a comma between two bounds.
bool looks_like_githubs(std::string_view text) {
  const bool is_one_bound = text.find_first_of("<>=") == 0 && text.find_first_of("<>", 1) == absent;
  return text.find(is_one_bound ? ' ' : ',') != absent;
}

/// Doubts `[1.0.0-2.0.0]` and the like. The reader of npm's notation finds such slips itself.
Result<Draft> with_hyphens_checked(Result<Draft> draft) {
  for (std::size_t i = 0; draft && i < draft->intervals.size(); ++i) {
    const Bounds& one = draft->intervals[i];
    if (auto doubt =
            unspaced_hyphen_in(is_one_version(one) ? one.lower.version().to_string() : "")) {
      detail::Access::value(draft).doubts.push_back(std::move(*doubt));
    }
  }
  return draft;
}

Result<Draft> read_any(std::string_view text) {
  const std::string_view typed = trim(text);
  // npm would take a line break for "and", and so make one narrow advisory out of several.
  if (const std::size_t end = std::min(typed.find('\n'), typed.find('\r')); end != absent) {
    return Error{ErrorKind::syntax, detail::offset_in(text, typed) + end,
                 "an advisory is one line: read each line as an advisory of its own", ""};
  }
  if (typed.starts_with("vers:")) {
    return with_hyphens_checked(read_vers(text));
  }
  if (typed.starts_with('[') || typed.starts_with('(')) {
    return with_hyphens_checked(read_brackets(text));
  }
  if (typed.empty()) {
    return detail::expected("an advisory", text, text.size());
  }
  if (looks_like_githubs(typed)) {
    Result<Draft> draft = read_github(text);
    // `<1, >2` is not in GitHub's order, and its author surely meant "or" by the comma.
    const bool means_or = draft && typed.starts_with('<') && typed.find(',') != absent &&
                          matches_nothing(draft->intervals[0]);
    if (draft && !means_or) {
      return with_hyphens_checked(std::move(draft));
    }
  }
  if (!detail::read_range(text, detail::by_order)) {
    return refusal_of(text);
  }
  return read_npm(text);
}

/// Only a lone `<` or `>` before fewer than three numbers has two readings.
std::optional<Comparator> reading_not_taken(std::string_view text, const Range& taken) {
  if (std::count(text.begin(), text.end(), '.') >= 2 || text.find_first_of(",=") != absent) {
    return std::nullopt;
  }
  const Result<Range> githubs = range_from(read_github(text));
  const std::optional<Range> npms =
      githubs ? detail::read_range(text, detail::by_order) : std::nullopt;
  if (!npms || equivalent(*githubs, *npms)) {
    return std::nullopt;
  }
  return (equivalent(*githubs, taken) ? *npms : *githubs).sets()[0][0];
}

}  // namespace
}  // namespace notation

Result<Advisory> read_advisory(std::string_view text) {
  Result<notation::Draft> draft = notation::read_any(text);
  if (!draft) {
    return draft.error();
  }
  Advisory advisory = notation::advisory_from(*std::move(draft));
  advisory.other_reading = notation::reading_not_taken(text, advisory.range);
  return advisory;
}

std::optional<Version> fix_for(const Advisory& advisory, const Version& version) {
  const std::vector<Version>& fixes = advisory.fixes;
  const auto fix = std::find_if(std::upper_bound(fixes.begin(), fixes.end(), version), fixes.end(),
                                [&](const Version& one) { return !advisory.range.contains(one); });
  return fix == fixes.end() ? std::nullopt : std::optional(*fix);
}

}  // namespace semrange

// Errors for advisories, where a careless repair could clear a vulnerable version.

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "advisory/draft.hpp"
#include "range/packed.hpp"
#include "repair/diagnose.hpp"
#include "repair/mend.hpp"
#include "support/text.hpp"

namespace semrange::notation {
namespace {

/// Whether the repair drops a number or an operator, as `<2.9.7` does for `<2.9.7.2`.
bool drops_something(std::string_view typed, std::string_view repair) {
  std::size_t at = 0;
  return std::any_of(typed.begin(), typed.end(), [&](char c) {
    const bool counts =
        (c >= '1' && c <= '9') || std::string_view("<>^~[]").find(c) != std::string_view::npos;
    return counts && (at = repair.find(c, at) + 1) == 0;
  });
}

/// Counts the words after a hyphen that are not a usual name for a prerelease.
std::ptrdiff_t count_odd_prereleases(std::string_view text) {
  constexpr std::array<std::string_view, 5> usual = {"alpha", "beta", "dev", "pre", "rc"};
  const std::vector<std::string_view> parts = detail::split(text, "-");
  return std::count_if(parts.begin() + 1, parts.end(), [&](std::string_view part) {
    return !part.empty() && detail::is_letter(part[0]) &&
           std::none_of(usual.begin(), usual.end(),
                        [&](std::string_view name) { return part.starts_with(name); });
  });
}

/// `1.0.2k` and `1.0.0.post1` come after their release, but with a hyphen they would come before
/// it.
bool may_narrow(std::string_view typed, std::string_view repair) {
  return drops_something(typed, repair) ||
         count_odd_prereleases(repair) > count_odd_prereleases(typed);
}

/// npm's error for the text, without any repair that might leave out affected versions.
Error cautious(Error error, std::string_view text) {
  const bool was_suggested = !error.suggestion.empty();
  if (was_suggested && may_narrow(text, error.suggestion)) {
    error.suggestion.clear();
  }
  // Where several repairs are possible, the message lists them after a semicolon.
  using namespace repair::mend;
  if (!was_suggested && may_narrow(text, missing_hyphen(number_after_x(four_numbers(text))))) {
    error.message.resize(std::min(error.message.find("; "), error.message.size()));
  }
  return error;
}

/// If a bound is wrong by itself, the commas around it are not the cause.
std::optional<Error> fault_between_commas(std::string_view text) {
  const std::vector<std::string_view> parts = detail::split(text, ",");
  std::optional<Error> first;
  std::vector<std::string> repaired;
  for (std::size_t i = 0; i < parts.size() && (!first || parts.size() == 2); ++i) {
    const std::string_view part = trim(parts[i]);
    const Result<Range> range = repair::build_or_diagnose(part, {});
    if (range) {
      repaired.emplace_back(part);
      continue;
    }
    Error error = cautious(range.error(), part);
    repaired.push_back(std::exchange(error.suggestion, ""));
    error.offset += detail::offset_in(text, part);
    first = first.value_or(error);
  }
  if (const std::string repair = detail::join(repaired, ", "); first && parts.size() == 2) {
    const Result<Draft> draft = read_github(repair);
    first->suggestion = draft && draft->doubts.empty() ? repair : "";
  }
  return first;
}

}  // namespace

Error refusal_of(std::string_view text) {
  // With default options, the error is the one that every other command gives.
  const Result<Range> usual = repair::build_or_diagnose(text, {});
  Error whole =
      cautious((usual ? repair::build_or_diagnose(text, detail::by_order) : usual).error(), text);
  if (whole.kind == ErrorKind::too_long || text.find(',') == std::string_view::npos) {
    return whole;
  }
  Error error = fault_between_commas(text).value_or(whole);
  // A repair in GitHub's notation is closest to what was typed. Any other turns it into npm's.
  error.suggestion = error.suggestion.empty() ? whole.suggestion : error.suggestion;
  return error;
}

}  // namespace semrange::notation

#include "advisory/slips.hpp"

#include <algorithm>
#include <vector>

#include "range/read.hpp"
#include "support/text.hpp"

namespace semrange::notation {
namespace {

using Comparisons = std::span<const Comparison>;

/// A longer suggestion would bury the message.
constexpr std::size_t longest_suggestion = 200;

bool has_lower(const Comparison& one) { return one.passing.lower.op() != Operator::any; }
bool has_upper(const Comparison& one) { return one.passing.upper.op() != Operator::any; }
bool is_only_lower(const Comparison& one) { return has_lower(one) && !has_upper(one); }
bool is_only_upper(const Comparison& one) { return has_upper(one) && !has_lower(one); }

/// `>=0.0.0` and `*` are how people write "from the start", so they need no effect.
bool is_from_the_start(const Comparison& one) {
  return !has_upper(one) && one.passing.lower.version() <= Version();
}

/// The first comparison that the others make needless, or null.
const Comparison* without_effect(Comparisons all, const Bounds& interval) {
  const auto gives_lower = [&](const Comparison& one) {
    return has_lower(one) && one.passing.lower == interval.lower;
  };
  const auto gives_upper = [&](const Comparison& one) {
    return has_upper(one) && one.passing.upper == interval.upper;
  };
  auto lower = std::find_if(all.begin(), all.end(), [&](const Comparison& one) {
    return gives_lower(one) && gives_upper(one);
  });
  auto upper = lower;
  if (lower == all.end()) {
    lower = std::find_if(all.begin(), all.end(), gives_lower);
    upper = std::find_if(all.begin(), all.end(), gives_upper);
  }
  for (auto one = all.begin(); one != all.end(); ++one) {
    if (one != lower && one != upper && !is_from_the_start(*one)) {
      return &*one;
    }
  }
  return nullptr;
}

/// One alternative of what the author probably meant.
struct Guess {
  std::string text;
  Bounds passing;
};

/// The comparison as the lower bound of an interval, if it can be one. A lone version can.
std::optional<Guess> as_lower(const Comparison& one) {
  if (!one.lone_version.empty()) {
    return Guess{">=" + std::string(one.lone_version), {one.passing.lower, {}}};
  }
  return is_only_lower(one) ? std::optional(Guess{std::string(one.text), one.passing})
                            : std::nullopt;
}

std::optional<Guess> as_upper(const Comparison& one) {
  if (!one.lone_version.empty()) {
    return Guess{"<=" + std::string(one.lone_version), {{}, one.passing.upper}};
  }
  return is_only_upper(one) ? std::optional(Guess{std::string(one.text), one.passing})
                            : std::nullopt;
}

/// The interval from one comparison to the other, if it has any version.
std::optional<Guess> as_interval(const Comparison& from, const Comparison& to) {
  std::optional<Guess> lower = as_lower(from);
  std::optional<Guess> upper = as_upper(to);
  // Two lone versions are a list rather than an interval.
  if (!lower || !upper || (!from.lone_version.empty() && !to.lone_version.empty())) {
    return std::nullopt;
  }
  std::erase(lower->text, ' ');
  std::erase(upper->text, ' ');
  const Guess both{lower->text + ' ' + upper->text, overlap(lower->passing, upper->passing)};
  return matches_nothing(both.passing) ? std::nullopt : std::optional(both);
}

/// Joins neighbours that make an interval, and puts `||` between the rest. That only ever adds
/// versions. There is no reading if two neighbouring alternatives would overlap.
std::optional<std::string> likely_reading(Comparisons typed) {
  std::vector<Comparison> all(typed.begin(), typed.end());
  // The `<= x` in `1.0.0 <= x <= 2.0.0` sets no bound.
  std::erase_if(all, [](const Comparison& one) { return !has_lower(one) && !has_upper(one); });
  std::vector<std::string> alternatives;
  std::optional<Bounds> previous;
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::optional<Guess> pair;
    if (i + 1 < all.size()) {
      pair = as_interval(all[i], all[i + 1]);
      pair = pair ? pair : as_interval(all[i + 1], all[i]);
    }
    const Guess next = pair ? *pair : Guess{std::string(all[i].text), all[i].passing};
    if (matches_nothing(next.passing) ||
        (previous && !matches_nothing(overlap(*previous, next.passing)))) {
      return std::nullopt;
    }
    alternatives.push_back(next.text);
    previous = next.passing;
    i += pair ? 1U : 0U;
  }
  return detail::join(alternatives, " || ");
}

std::string advice_on(Comparisons all, const char* otherwise) {
  if (all.size() == 2 && is_only_lower(all[0]) && is_only_upper(all[1])) {
    // Bounds that only just miss each other were not swapped.
    const bool is_reversed = all[0].passing.lower.version() > all[1].passing.upper.version();
    return is_reversed ? "; swap its versions, or put '||' between its bounds" : otherwise;
  }
  const std::optional<std::string> reading = likely_reading(all);
  return reading && reading->size() <= longest_suggestion
             ? "; correct it, probably to '" + printable(*reading) + '\''
             : otherwise;
}

}  // namespace

std::optional<std::string> unspaced_hyphen_in(std::string_view version) {
  const std::size_t hyphen = version.find('-');
  if (hyphen == std::string_view::npos || version.find('.', hyphen) == std::string_view::npos) {
    return std::nullopt;
  }
  const std::string spaced = std::string(version).replace(hyphen, 1, " - ");
  const std::optional<Range> range = detail::read_range(spaced, {});
  if (!range || is_empty(*range)) {
    return std::nullopt;
  }
  return quote(version) + " names one prerelease; a hyphen range needs spaces: " + quote(spaced);
}

std::optional<std::string> slip_in(std::string_view alternative, Comparisons comparisons,
                                   const Bounds& interval) {
  if (comparisons.empty()) {
    return "an empty alternative matches every version; remove its '||', or write '*'";
  }
  if (matches_nothing(interval)) {
    return quote(alternative) + " matches no version" +
           advice_on(comparisons, "; correct its bounds");
  }
  if (const Comparison* needless = without_effect(comparisons, interval)) {
    return quote(needless->text) + " has no effect in " + quote(alternative) +
           advice_on(comparisons, "; correct it, or remove it");
  }
  for (const Comparison& one : comparisons) {
    if (std::optional<std::string> doubt = unspaced_hyphen_in(one.lone_version)) {
      return doubt;
    }
  }
  return std::nullopt;
}

}  // namespace semrange::notation

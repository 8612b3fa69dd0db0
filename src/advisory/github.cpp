// The notation of GitHub's advisories: `>= 1.0.0, < 1.2.3`.

#include <algorithm>

#include "advisory/draft.hpp"
#include "range/read.hpp"
#include "repair/diagnose.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange {
namespace notation {
namespace {

/// Reads one operator and one version, which lie inside `whole`.
Result<Bounds> read_comparison(std::string_view bound, std::string_view whole, Draft& draft) {
  const std::size_t offset = detail::offset_in(whole, bound);
  const std::size_t sign = bound.starts_with("<=") || bound.starts_with(">=") ? 2
                           : bound.find_first_of("<>=") == 0                  ? 1
                                                                              : 0;
  if (sign == 0) {
    return detail::expected("'<', '<=', '=', '>=' or '>'", whole, offset);
  }
  const std::size_t start = detail::skip_space(bound, sign);
  const std::size_t end = detail::skip_while(bound, start, detail::is_version_character);
  if (start == end || end < bound.size()) {
    return detail::expected(start == end ? "a version" : "',' or the end", whole, offset + end);
  }
  return read_bound(bound.substr(0, sign), bound.substr(start), whole, draft);
}

std::string spaced(const Comparator& bound) {
  std::string text = bound.to_string();
  return text.insert(text.find_first_not_of("<>="), " ");
}

std::string github_text_of(const Bounds& interval) {
  const auto& [lower, upper] = interval;
  if (is_one_version(interval)) {
    return "= " + lower.version().to_string();
  }
  if (upper.op() == Operator::any) {
    return lower.op() == Operator::any ? ">= 0" : spaced(lower);
  }
  return lower.op() == Operator::any ? spaced(upper) : spaced(lower) + ", " + spaced(upper);
}

}  // namespace

std::string filled_in(std::string_view version) {
  const std::size_t prefix = version.starts_with('v') ? 1 : 0;
  return std::string(prefix, 'v') + detail::with_three_numbers(version.substr(prefix));
}

// To npm `> 0` starts at 1.0.0, and to GitHub just after 0.0.0. Of the two readings of a partial
// version the wider is taken, so that nothing affected is missed.
Result<Bounds> read_bound(std::string_view sign, std::string_view version, std::string_view whole,
                          Draft& draft) {
  const std::string bound =
      std::string(sign) + (sign.ends_with('=') ? std::string(version) : filled_in(version));
  const std::optional<Range> range = detail::read_range(bound, detail::by_order);
  if (!range) {
    const Error error = repair::build_or_diagnose(bound, detail::by_order).error();
    const std::size_t inside =
        std::clamp(error.offset, sign.size(), sign.size() + version.size()) - sign.size();
    return detail::make_error(error.kind, detail::offset_in(whole, version) + inside,
                              error.message);
  }
  Bounds passing;
  const std::vector<ComparatorSet> sets = range->sets();
  for (const Comparator& comparator : sets[0]) {
    passing = overlap(passing, bounds_of(comparator));
  }
  if (sign == "<" && !matches_nothing(passing)) {
    draft.add_fix(passing.upper, version.find('-') < version.find('+'));
  }
  return passing;
}

Result<Draft> read_github(std::string_view text) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  Draft draft;
  const std::size_t comma = text.find(',');
  const std::string_view first = trim(text.substr(0, comma));
  const Result<Bounds> one = read_comparison(first, text, draft);
  if (!one) {
    return one.error();
  }
  if (comma == std::string_view::npos) {
    draft.add(*one, first);
    return draft;
  }
  const std::string_view rest = text.substr(comma + 1);
  if (const std::size_t third = rest.find(','); third != std::string_view::npos) {
    return detail::malformed(comma + 1 + third, "there are at most two bounds");
  }
  const std::string_view second = trim(rest);
  const Result<Bounds> other = read_comparison(second, text, draft);
  if (!other) {
    return other.error();
  }
  if (first[0] == second[0] || first[0] == '=' || second[0] == '=') {
    return detail::malformed(comma, "a comma joins one lower and one upper bound");
  }
  draft.add(overlap(*one, *other), trim(text));
  return draft;
}

}  // namespace notation

Result<Range> from_github(std::string_view bounds) {
  return notation::range_from(notation::read_github(bounds));
}

std::vector<std::string> to_github(const Range& range) {
  std::vector<std::string> texts;
  for (const Bounds& interval : intervals(range)) {
    texts.push_back(notation::github_text_of(interval));
  }
  if (texts.empty()) {
    texts.emplace_back("< 0.0.0-0");
  }
  return texts;
}

}  // namespace semrange

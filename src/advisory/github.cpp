#include <algorithm>

#include "advisory/intervals.hpp"
#include "semrange/sets.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange {
namespace {

/// To npm `> 0` starts at 1.0.0, and to GitHub just after 0.0.0. Of the two readings of an
/// incomplete version the wider is taken, so that nothing affected is missed.
std::string widest_reading(std::string_view bound, std::size_t version_start) {
  return bound[0] == '=' || bound[1] == '='
             ? std::string(bound)
             : std::string(bound.substr(0, version_start)) +
                   detail::with_three_numbers(bound.substr(version_start));
}

/// One operator and one version, which lie inside `whole`.
Result<Range> bound_in(std::string_view whole, std::string_view bound) {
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
  Result<Range> range = Range::parse(widest_reading(bound, start), detail::by_order);
  if (!range) {
    return detail::make_error(range.error().kind,
                              offset + std::min(range.error().offset, bound.size()),
                              range.error().message);
  }
  return range;
}

}  // namespace

Result<Range> from_github(std::string_view bounds) {
  if (bounds.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  const std::size_t comma = bounds.find(',');
  const std::string_view first = trim(bounds.substr(0, comma));
  Result<Range> one = bound_in(bounds, first);
  if (!one || comma == std::string_view::npos) {
    return one;
  }
  const std::string_view rest = bounds.substr(comma + 1);
  if (const std::size_t third = rest.find(','); third != std::string_view::npos) {
    return detail::malformed(comma + 1 + third, "there are at most two bounds");
  }
  const std::string_view second = trim(rest);
  Result<Range> other = bound_in(bounds, second);
  if (!other) {
    return other;
  }
  if (first[0] == second[0] || first[0] == '=' || second[0] == '=') {
    return detail::malformed(comma, "a comma joins one lower and one upper bound");
  }
  return merge_advisories(
      {detail::conjunction({one->sets()[0][0], other->sets()[0][0]}, detail::by_order)});
}

}  // namespace semrange

#include <algorithm>

#include "advisory/intervals.hpp"
#include "semrange/sets.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange {
namespace {

/// To npm `> 0` starts at 1.0.0, and to GitHub just after 0.0.0. Of the two readings of an
/// incomplete version the wider is taken, so that nothing affected is missed.
std::string widest_reading(std::string_view bound, std::string_view version) {
  std::string text(bound);
  if (bound[1] != '=' && bound[0] != '=' &&
      version.find_first_not_of("0123456789.") == std::string_view::npos) {
    for (auto dots = std::count(version.begin(), version.end(), '.'); dots < 2; ++dots) {
      text += ".0";
    }
  }
  return text;
}

/// One operator and one version, which lie inside `whole`.
Result<Range> bound_in(std::string_view whole, std::string_view bound) {
  const auto offset = static_cast<std::size_t>(bound.data() - whole.data());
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
  Result<Range> range = Range::parse(widest_reading(bound, bound.substr(start)), detail::by_order);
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
  const auto comparator_of = [](const Range& range) {
    return detail::unpacked(detail::data_of(range).comparators[0], detail::data_of(range));
  };
  const bool is_in_order = first[0] == '>';
  const Bounds both{comparator_of(is_in_order ? *one : *other),
                    comparator_of(is_in_order ? *other : *one)};
  return detail::range_of({both});
}

}  // namespace semrange

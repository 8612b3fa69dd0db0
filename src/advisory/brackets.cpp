// Interval notation: `[1.0.0,1.3.1), (2.0.0,)`.

#include <algorithm>

#include "advisory/draft.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"

namespace semrange {
namespace notation {
namespace {

/// Reads one side of an interval. A side without a version has no bound.
Result<Bounds> read_side(std::string_view sign, std::string_view version, std::string_view whole,
                         Draft& draft) {
  if (version.empty()) {
    return Bounds();
  }
  // npm would read `<*` as no version at all, where the author means no bound.
  const bool has_number = version.find_first_of("0123456789") == (version[0] == 'v' ? 1U : 0U);
  const Result<Bounds> bound =
      has_number && std::all_of(version.begin(), version.end(), detail::is_version_character)
          ? read_bound(sign, version, whole, draft)
          : detail::malformed(detail::offset_in(whole, version),
                              "write one version here, or nothing");
  return bound ? bound
               : detail::make_error(
                     bound.error().kind, bound.error().offset,
                     quote(version) + " is not one of npm's versions: " + bound.error().message);
}

/// Reads the text from one opening bracket to its closing bracket.
Result<Bounds> read_interval(std::string_view typed, std::string_view whole, Draft& draft) {
  const std::size_t offset = detail::offset_in(whole, typed);
  const bool has_first = typed.front() == '[';
  const bool has_last = typed.back() == ']';
  const auto sides = detail::split(typed.substr(1, typed.size() - 2), ",");
  const std::string_view first = trim(sides[0]);
  if (sides.size() > 2) {
    return detail::malformed(detail::offset_in(whole, sides[2]) - 1,
                             "an interval has at most two bounds");
  }
  if (sides.size() == 1 && first.empty()) {
    return detail::expected("a version", whole, offset + typed.size() - 1);
  }
  if (sides.size() == 1) {
    return has_first && has_last
               ? read_side("=", first, whole, draft)
               : detail::malformed(offset, "a single version needs square brackets, as in [1.2.3]");
  }
  Result<Bounds> lower = read_side(has_first ? ">=" : ">", first, whole, draft);
  if (!lower) {
    return lower;
  }
  const Result<Bounds> upper = read_side(has_last ? "<=" : "<", trim(sides[1]), whole, draft);
  return upper ? overlap(*lower, *upper) : upper;
}

}  // namespace

Result<Draft> read_brackets(std::string_view text) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  Draft draft;
  for (std::size_t open = detail::skip_space(text, 0);;) {
    if (text.find_first_of("[(", open) != open) {
      return detail::expected("'[' or '('", text, open);
    }
    const std::size_t close = std::min(text.find_first_of("[]()", open + 1), text.size());
    if (text.find_first_of("])", close) != close) {
      return detail::expected("']' or ')'", text, close);
    }
    const std::string_view typed = text.substr(open, close + 1 - open);
    const Result<Bounds> interval = read_interval(typed, text, draft);
    if (!interval) {
      return interval.error();
    }
    draft.add(*interval, typed);
    const std::size_t next = detail::skip_space(text, close + 1);
    if (next == text.size()) {
      return draft;
    }
    open = text[next] == ',' ? detail::skip_space(text, next + 1) : next;
  }
}

}  // namespace notation

Result<Range> from_intervals(std::string_view text) {
  return notation::range_from(notation::read_brackets(text));
}

}  // namespace semrange

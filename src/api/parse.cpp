#include "range/read.hpp"
#include "repair/diagnose.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"
#include "version/plain.hpp"

namespace semrange {
namespace {

using detail::Access;

SEMRANGE_NOINLINE void parse_slowly(std::string_view text, Options options, Result<Range>& result) {
  result = repair::build_or_diagnose(text, options);
}

SEMRANGE_NOINLINE bool parse_and_ask(std::string_view version, std::string_view range,
                                     Options options) {
  const Result<Version> asked = Version::parse(version, options);
  const std::optional<Range> read = asked ? detail::read_range(range, options) : std::nullopt;
  return read && read->contains(*asked);
}

}  // namespace

Result<Range> Range::parse(std::string_view text, Options options) {
  const detail::FlatPlans plans(text, options);
  Result<Range> result = Access::blank_result<Range>(detail::Unfilled{options});
  if (!plans.fill(Access::value(result))) {
    parse_slowly(text, options, result);
  }
  return result;
}

Result<Comparator> Comparator::parse(std::string_view text, Options options) {
  const Result<Range> range = Range::parse(text, options);
  if (!range) {
    return range.error();
  }
  const std::vector<ComparatorSet> sets = range->sets();
  if (sets.size() > 1 || sets[0].size() > 1) {
    return detail::malformed(0, quote(text) + " is more than one comparator");
  }
  return sets[0][0];
}

bool satisfies(std::string_view version, std::string_view range, Options options) {
  if (Version asked; detail::read_plain_release(version, Access::numbers(asked))) {
    const detail::FlatPlans plans(range, options);
    Range read(detail::Unfilled{options});
    if (plans.fill(read)) {
      return read.contains(asked);
    }
  }
  return parse_and_ask(version, range, options);
}

}  // namespace semrange

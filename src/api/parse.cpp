#include "api/parse.hpp"

#include "range/read.hpp"
#include "range/terms.hpp"
#include "repair/diagnose.hpp"
#include "shape/short_plan.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"
#include "version/short_release.hpp"
#include "support/inlining.hpp"

namespace semrange {
namespace detail {
namespace {

template <class Read>
SEMRANGE_NOINLINE Result<Range> parse_with(std::string_view text, Options options, Read read) {
  Result<Range> result = Access::blank_result<Range>();
  if (text.size() > max_text_length) {
    result = text_too_long("a range");
  } else if (const auto fault = read(text, options, Access::value(result))) {
    result = repair::diagnose(*fault, text, options);
  }
  return result;
}

inline const ShortPlan* find_short_plan(std::string_view text, Options options) {
  const ShortPlans* plans = fits_word(text) ? PerThread<ShortPlans>::get() : nullptr;
  return plans != nullptr ? plans->find(to_word(text), text.size(), options) : nullptr;
}

Result<Range> parse_short(const ShortPlan& plan, Word text, Options options) {
  Result<Range> result = Access::blank_result<Range>();
  plan.fill(text, options, Access::data(Access::value(result)));
  return result;
}

SEMRANGE_NOINLINE bool satisfies_in_general(std::string_view version_text, std::string_view text,
                                            Options options) {
  const Result<Version> version = Version::parse(version_text, options);
  Range range;
  return version && read_if_valid(text, options, range) && range.contains(*version);
}

}  // namespace

Result<Range> parse_uncached(std::string_view text, Options options) {
  return parse_with(text, options, read_uncached);
}

}  // namespace detail

Result<Range> Range::parse(std::string_view text, Options options) {
  if (const detail::ShortPlan* plan = detail::find_short_plan(text, options)) {
    return detail::parse_short(*plan, detail::to_word(text), options);
  }
  return detail::parse_with(text, options, detail::read_range);
}

Result<Comparator> Comparator::parse(std::string_view text, Options options) {
  const Result<Range> range = Range::parse(text, options);
  if (!range) {
    return range.error();
  }
  const auto terms = detail::data_of(*range).terms();
  if (terms.size() > 1) {
    return detail::make_error(ErrorKind::syntax, 0, quote(text) + " is more than one comparator");
  }
  return terms[0].comparator;
}

bool satisfies(std::string_view version, std::string_view range, Options options) {
  const detail::ShortPlan* plan = detail::find_short_plan(range, options);
  const auto* release = detail::ShortRelease::of(version);
  if (plan != nullptr && release != nullptr) {
    return plan->releases(detail::to_word(range))
        .contains(detail::key_of(release->numbers_in(detail::to_word(version))));
  }
  return detail::satisfies_in_general(version, range, options);
}

}  // namespace semrange

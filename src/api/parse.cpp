#include "api/parse.hpp"

#include <algorithm>

#include "range/read.hpp"
#include "repair/diagnose.hpp"
#include "shape/recall.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"
#include "syntax/runtime.hpp"

namespace semrange {
namespace {

using detail::Access;
using detail::FlatParts;
using detail::FlatPlan;
using detail::Words;

template <auto Read>
SEMRANGE_NOINLINE Result<Range> read_or_diagnose(std::string_view text, Options options) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a range");
  }
  return syntax::unless_runtime_is_lost([&] {
    Result<Range> result = Access::blank_result<Range>();
    if (const auto fault = Read(text, options, Access::value(result))) {
      result = repair::diagnose(*fault, text, options);
    }
    return result;
  });
}

SEMRANGE_INLINE Result<Range> filled(const FlatPlan& plan, const Words& text, Options options) {
  Result<Range> result = Access::blank_result<Range>(detail::Unfilled{options});
  plan.fill(text, Access::data(Access::value(result)));
  return result;
}

SEMRANGE_INLINE Result<Range> filled(const FlatParts& parts, Options options) {
  Result<Range> result = Access::blank_result<Range>(detail::Unfilled{options});
  fill_parts(parts, Access::data(Access::value(result)));
  return result;
}

SEMRANGE_NOINLINE Result<Range> parse_by_parts(std::string_view text, Options options) {
  FlatParts parts;
  return recall_flat_parts(text, options, parts)
             ? filled(parts, options)
             : read_or_diagnose<detail::read_range>(text, options);
}

/// As `satisfies`, which spends no time on putting a fault into words.
SEMRANGE_NOINLINE bool satisfies_by_parts(std::string_view version, std::string_view range,
                                          Options options) {
  const Result<Version> asked = Version::parse(version, options);
  if (!asked) {
    return false;
  }
  if (FlatParts parts; recall_flat_parts(range, options, parts)) {
    const detail::Rank rank = detail::rank_of(*asked);
    const auto admits = [&](const detail::FlatPart& part) {
      return part.plan->releases(part.words()).contains(rank);
    };
    return detail::tier_of(rank) == detail::release_tier
               ? std::count_if(parts.begin(), parts.end(), admits) > 0
               : filled(parts, options)->contains(*asked);
  }
  Range read;
  return detail::read_if_valid(range, options, read) && read.contains(*asked);
}

SEMRANGE_NOINLINE bool satisfies_plan(std::string_view version, const FlatPlan& plan,
                                      const Words& range, Options options) {
  const Result<Version> asked = Version::parse(version, options);
  return asked && filled(plan, range, options)->contains(*asked);
}

}  // namespace

Result<Range> detail::parse_uncached(std::string_view text, Options options) {
  return read_or_diagnose<read_uncached>(text, options);
}

Result<Range> Range::parse(std::string_view text, Options options) {
  const Words words(text);
  const FlatPlan* plan = detail::recall_flat(words, options);
  return plan != nullptr ? filled(*plan, words, options) : parse_by_parts(text, options);
}

Result<Comparator> Comparator::parse(std::string_view text, Options options) {
  const Result<Range> range = Range::parse(text, options);
  if (!range) {
    return range.error();
  }
  const detail::RangeData& data = detail::data_of(*range);
  if (data.comparators.size() > 1) {
    return detail::malformed(0, quote(text) + " is more than one comparator");
  }
  return detail::unpacked(data.comparators[0], data);
}

bool satisfies(std::string_view version, std::string_view range, Options options) {
  const Words words(range);
  const FlatPlan* plan = detail::recall_flat(words, options);
  if (plan == nullptr) {
    return satisfies_by_parts(version, range, options);
  }
  // For a plain release the interval is enough, and no range needs to be built.
  detail::Numbers numbers;
  return detail::read_plain_release(version, numbers)
             ? plan->releases(words).contains(detail::rank_of(numbers, detail::release_tier))
             : satisfies_plan(version, *plan, words, options);
}

}  // namespace semrange

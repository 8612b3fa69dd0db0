#include "range/read.hpp"

#include "range/builder.hpp"
#include "range/short_plan.hpp"
#include "syntax/diagnostics.hpp"
#include "syntax/repair.hpp"
#include "version/messages.hpp"
#include "version/short_release.hpp"

namespace semrange {
namespace detail {
namespace {

using syntax::Fault;
using syntax::FaultKind;
using ThreadPlans = syntax::PerThread<ShortPlans>;

bool is_range(std::string_view text, Options options) {
  Range range;
  return !text.empty() && text.size() <= max_text_length && !read_range(text, options, range);
}

/// The slip behind the fault, if mending it gives a range; or else the fault itself.
Error diagnose(Fault fault, std::string_view text, Options options) {
  options.loose = false;
  if (auto specifier = syntax::as_other_specifier(text)) {
    if (!is_range(specifier->suggestion, options)) {
      specifier->suggestion.clear();
    }
    return *specifier;
  }
  if (fault.kind != FaultKind::too_large && fault.kind != FaultKind::too_long) {
    if (auto slip = syntax::as_slip(text); slip && is_range(slip->suggestion, options)) {
      return *slip;
    }
  }
  return syntax::describe(fault, text);
}

template <class Read>
[[gnu::noinline]] Result<Range> parse_with(std::string_view text, Options options, Read read) {
  Result<Range> result = Access::blank_result<Range>();
  if (text.size() > max_text_length) {
    result = text_too_long("a range");
  } else if (const std::optional<Fault> fault = read(text, options, Access::value(result))) {
    result = diagnose(*fault, text, options);
  }
  return result;
}

inline const ShortPlan* find_short_plan(std::string_view text, Options options) {
  const ShortPlans* plans = ThreadPlans::get();
  return fits_word(text) && plans != nullptr ? plans->find(to_word(text), text.size(), options)
                                             : nullptr;
}

void remember_if_short(const syntax::Plan& plan, std::string_view text, Options options) {
  ShortPlans* plans = ThreadPlans::get();
  if (fits_word(text) && plans != nullptr) {
    if (const std::optional<ShortPlan> shortened = ShortPlan::from(plan)) {
      plans->remember(to_word(text), text.size(), options, *shortened);
    }
  }
}

Result<Range> parse_short(const ShortPlan& plan, Word text, Options options) {
  Result<Range> result = Access::blank_result<Range>();
  plan.fill(text, options, Access::data(Access::value(result)));
  return result;
}

[[gnu::noinline]] bool satisfies_in_general(std::string_view version_text, std::string_view text,
                                            Options options) {
  const Result<Version> version = Version::parse(version_text, options);
  Range range;
  return version && text.size() <= max_text_length && !read_range(text, options, range) &&
         range.contains(*version);
}

}  // namespace

std::optional<Fault> read_range(std::string_view text, Options options, Range& range) {
  RangeBuilder builder(range, options);
  for_each_plan(text, options,
                [&](const syntax::Plan& plan, std::string_view part, std::size_t offset) {
                  builder.add(plan, part, offset);
                  if (part.size() == text.size()) {
                    remember_if_short(plan, text, options);
                  }
                });
  return builder.finish();
}

Result<Range> parse_uncached(std::string_view text, Options options) {
  return parse_with(text, options, [](std::string_view whole, Options dialect, Range& range) {
    RangeBuilder builder(range, dialect);
    builder.add(syntax::desugar(whole, dialect), whole, 0);
    return builder.finish();
  });
}

}  // namespace detail

Result<Range> Range::parse(std::string_view text, Options options) {
  if (const detail::ShortPlan* plan = detail::find_short_plan(text, options)) {
    return detail::parse_short(*plan, detail::to_word(text), options);
  }
  return detail::parse_with(text, options, detail::read_range);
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

#include "range/read.hpp"

#include "range/builder.hpp"
#include "shape/short_plan.hpp"

namespace semrange::detail {
namespace {

using syntax::Fault;

void remember_if_short(const syntax::Plan& plan, std::string_view text, Options options) {
  if (ShortPlans* plans = fits_word(text) ? PerThread<ShortPlans>::get() : nullptr) {
    if (const std::optional<ShortPlan> shortened = ShortPlan::from(plan)) {
      plans->remember(to_word(text), text.size(), options, *shortened);
    }
  }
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

std::optional<Fault> read_uncached(std::string_view text, Options options, Range& range) {
  RangeBuilder builder(range, options);
  builder.add(syntax::desugar(text, options), text, 0);
  return builder.finish();
}

bool read_if_valid(std::string_view text, Options options, Range& range) {
  return text.size() <= max_text_length && !read_range(text, options, range);
}

}  // namespace semrange::detail

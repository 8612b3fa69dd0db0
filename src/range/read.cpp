#include "range/read.hpp"

#include "range/builder.hpp"

namespace semrange::detail {

using syntax::Fault;

std::optional<Fault> read_range(std::string_view text, Options options, Range& range) {
  if (FlatParts parts; recall_flat_parts(text, options, parts)) {
    start_range(Access::data(range), options);
    fill_parts(parts, Access::data(range));
    return std::nullopt;
  }
  RangeBuilder builder(range, options);
  for_each_plan(text, options,
                [&](const syntax::Plan& plan, std::string_view part, std::size_t offset) {
                  builder.add(plan, part, offset);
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

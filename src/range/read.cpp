#include "range/read.hpp"

#include "range/builder.hpp"

namespace semrange::detail {

std::optional<Range> read_range(std::string_view text, Options options) {
  const FlatPlans plans(text, options);
  std::optional<Range> range(std::in_place, Unfilled{options});
  if (!plans.for_each(FillRange{*range})) {
    range = text.size() <= max_text_length ? build_range(text, options).range : std::nullopt;
  }
  return range;
}

}  // namespace semrange::detail

#include "range/terms.hpp"

namespace semrange::detail {

void add_term(RangeData& range, const Comparator& comparator) {
  const Rank rank = rank_of(comparator.version());
  const std::string text = needs_text(rank) ? text_for(comparator.version()) : std::string();
  add_term(range, comparator.op(), {rank, text.c_str()});
}

}  // namespace semrange::detail

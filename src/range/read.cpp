#include "range/read.hpp"

#include <algorithm>
#include <bit>

#include "range/builder.hpp"

namespace semrange::detail {
namespace {

/// A bit for each bar and for the end, within the first 64 places: 2, 3 and 6 for `1 || 2`. It
/// spares each alternative a search that would wait for the one before.
SEMRANGE_INLINE Word early_marks(const Words& text) {
  constexpr std::size_t places = 64;
  Word bars = 0;
  for (std::size_t at = 0; at < std::min(text.size(), places); at += block_size) {
    const Word bits = block_in(text, at).equal('|').bits();
    bars |= (bits & 0xFFU) << text.start_for(at) | bits >> 8U << text.start_for(at + sizeof(Word));
  }
  return bars | (text.size() < places ? Word{1} << text.size() : 0);
}

}  // namespace

SEMRANGE_NOINLINE bool FlatPlans::fill_each(std::string_view text, Options options,
                                            RangeData& range) {
  Word marks = early_marks(Words(text));
  if ((marks & (marks - 1)) != 0) {
    range.comparators.room_for(8);  // One allocation then serves nearly all real alternatives.
  }
  for (std::size_t start = 0; text.size() <= max_text_length;) {
    const std::size_t end = marks != 0 ? static_cast<std::size_t>(std::countr_zero(marks))
                                       : std::min(text.find('|', start), text.size());
    const Words words({text.data() + start, end - start});
    const KnownShape* known = recall(words, options);
    const bool is_flat = known != nullptr && known->flat &&
                         (!known->flat->must_stand_alone() || words.size() == text.size());
    if (!is_flat || !known->flat->fill(words, range)) {
      return false;
    }
    start = end + 2;
    if (start > text.size() || text[end + 1] != '|') {
      return end == text.size();
    }
    marks &= marks - 1;  // Each of these two lines drops the lowest bit, and so one bar.
    marks &= marks - 1;
  }
  return false;
}

std::optional<Range> read_range(std::string_view text, Options options) {
  const FlatPlans plans(text, options);
  std::optional<Range> range(std::in_place, Unfilled{options});
  if (!plans.fill(*range)) {
    range = text.size() <= max_text_length ? build_range(text, options).range : std::nullopt;
  }
  return range;
}

}  // namespace semrange::detail

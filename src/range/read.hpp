#pragma once

// From a text to a range: by flat plans where the text has them, and otherwise by the builder.

#include <algorithm>
#include <bit>
#include <optional>
#include <string_view>

#include "range/packed.hpp"
#include "shape/cache.hpp"

namespace semrange::detail {

/// The flat plans that this thread knows for the alternatives of a text.
class FlatPlans {
 public:
  /// Most ranges are one alternative that fits a block. That is looked up at once, with no loop.
  SEMRANGE_INLINE FlatPlans(std::string_view text, Options options)
      : whole_(text), options_(options) {
    const ShapeTable* table = thread_table;
    if (table != nullptr && text.size() <= block_size &&
        block_in(whole_, 0).equal('|').bits() == 0) {
      only_ = table->find(Shape<1>(whole_, options));
    }
  }

  /// Calls `use(plan, words)` for each alternative. False if one has no plan, or `use` gives false.
  template <class Use>
  [[nodiscard]] SEMRANGE_INLINE bool for_each(Use use) const {
    if (only_ != nullptr && only_->flat) [[likely]] {
      return use(*only_->flat, whole_);
    }
    return for_each_in(whole_.text(), options_, use);
  }

 private:
  template <class Use>
  SEMRANGE_NOINLINE static bool for_each_in(std::string_view text, Options options, Use use) {
    Word marks = early_marks(Words(text));
    for (std::size_t start = 0; text.size() <= max_text_length;) {
      const std::size_t end = marks != 0 ? static_cast<std::size_t>(std::countr_zero(marks))
                                         : std::min(text.find('|', start), text.size());
      const Words words({text.data() + start, end - start});
      const KnownShape* known = recall(words, options);
      const bool is_alone = words.size() == text.size();
      const bool is_flat =
          known != nullptr && known->flat && (is_alone || !known->flat->must_stand_alone());
      if (!is_flat || !use(*known->flat, words)) {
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

  /// A bit for each bar and for the end, within the first 64 places: 2, 3 and 6 for `1 || 2`. It
  /// spares each alternative a search that would wait for the one before.
  SEMRANGE_INLINE static Word early_marks(const Words& text) {
    constexpr std::size_t places = 64;
    Word bars = 0;
    for (std::size_t at = 0; at < std::min(text.size(), places); at += block_size) {
      bars |= Word{block_from(text, at).equal('|').bits()} << at;
    }
    return bars | (text.size() < places ? Word{1} << text.size() : 0);
  }

  Words whole_;
  Options options_;
  const KnownShape* only_ = nullptr;
};

/// The use that fills a range with no sets yet.
struct FillRange {
  Range& range;

  SEMRANGE_INLINE bool operator()(const FlatPlan& plan, const Words& text) const {
    return plan.fill(text, Access::data(range));
  }
};

/// As `Range::parse`, but it spends no time on putting a fault into words.
std::optional<Range> read_range(std::string_view text, Options options);

}  // namespace semrange::detail

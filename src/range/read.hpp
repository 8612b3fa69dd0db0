#pragma once

// From a text to a range: by flat plans where the text has them, and otherwise by the builder.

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

  /// Fills a range that has no sets yet. False if the builder must read the text instead.
  [[nodiscard]] SEMRANGE_INLINE bool fill(Range& range) const {
    if (only_ != nullptr && only_->flat) [[likely]] {
      return only_->flat->fill(whole_, Access::data(range));
    }
    return fill_each(whole_.text(), options_, Access::data(range));
  }

 private:
  static bool fill_each(std::string_view text, Options options, RangeData& range);

  Words whole_;
  Options options_;
  const KnownShape* only_ = nullptr;
};

/// As `Range::parse`, but it spends no time on putting a fault into words.
std::optional<Range> read_range(std::string_view text, Options options);

}  // namespace semrange::detail

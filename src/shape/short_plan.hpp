#pragma once

// Nearly all real ranges are one piece of at most eight bytes, such as `^4.17.21`. Such a text is
// handled as one integer, and the visitor's plan for it is kept in a form that fills in without
// branching: on a mix of ranges, mispredicted branches cost more than all the arithmetic.

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "semrange/detail/range_data.hpp"
#include "shape/reach.hpp"
#include "shape/shape.hpp"
#include "shape/shape_cache.hpp"
#include "support/hash.hpp"
#include "support/word.hpp"
#include "syntax/plan.hpp"
#include "version/access.hpp"

namespace semrange::detail {

class ShortPlan {
 public:
  /// Nothing unless the plan is one piece over one partial, with short numbers and no prerelease.
  static std::optional<ShortPlan> from(const syntax::Plan& plan);

  [[nodiscard]] KeySpan releases(Word text) const {
    const Key typed = typed_key(text);
    return {first_.of(typed), end_.of(typed)};
  }

  void fill(Word text, Options options, RangeData& data) const {
    const Key typed = typed_key(text);
    for (std::size_t i = 0; i < bounds_.size(); ++i) {
      Comparator& comparator = data.few[i].comparator;
      Access::op(comparator) = ops_[i];
      Access::numbers(Access::version(comparator)) = numbers_in(bounds_[i].of(typed));
      Access::qualifier(Access::version(comparator)).set_earliest(earliest_[i]);
    }
    data.few[0].ends_set = count_ == 1;
    data.few_count = count_;
    data.releases = {first_.of(typed), end_.of(typed)};
    data.only_in_span = !options.include_prerelease;
    data.options = options;
  }

 private:
  /// A key that is made from the typed one: some of its numbers are kept, and something is added.
  struct Derived {
    Key kept = 0;
    Key added = 0;

    [[nodiscard]] Key of(Key typed) const { return (typed & kept) + added; }
  };

  bool add(const syntax::Bound& bound, std::size_t index);

  [[nodiscard]] Key typed_key(Word text) const { return key_of(values_in(text, digits_)); }

  std::array<Digits, 3> digits_;
  std::uint8_t count_ = 1;
  std::array<Operator, 2> ops_{};
  std::array<bool, 2> earliest_{};
  Derived first_;
  Derived end_{.added = key_past_all};
  std::array<Derived, 2> bounds_;
};

/// One thread's short plans, by shape.
class ShortPlans {
 public:
  [[nodiscard]] const ShortPlan* find(Word text, std::size_t size, Options options) const {
    const Shape shape = shape_of(text, size, options);
    for (const Slot& slot : buckets_[index_of(shape)]) {
      if (slot.shape == shape) {
        return &slot.plan;
      }
    }
    return nullptr;
  }

  /// Common shapes tend to come first, so a newcomer only ever displaces the latest one.
  void remember(Word text, std::size_t size, Options options, const ShortPlan& plan) {
    const Shape shape = shape_of(text, size, options);
    Bucket& bucket = buckets_[index_of(shape)];
    if (bucket[0].shape != shape) {
      bucket[bucket[0].shape == Shape() ? 0 : 1] = {shape, plan};
    }
  }

 private:
  struct Shape {
    Word bytes = 0;
    unsigned size_and_dialect = 0;  ///< Zero only in an empty slot.

    friend bool operator==(const Shape&, const Shape&) = default;
  };
  struct Slot {
    Shape shape;
    ShortPlan plan;
  };
  using Bucket = std::array<Slot, 2>;
  static constexpr unsigned index_bits = 9;

  static Shape shape_of(Word text, std::size_t size, Options options) {
    return {blank_digits(text), static_cast<unsigned>(size + 1) << 3U | dialect_of(options)};
  }
  static std::size_t index_of(Shape shape) {
    return static_cast<std::size_t>((shape.bytes ^ shape.size_and_dialect) * spreader >>
                                    (64 - index_bits));
  }

  std::array<Bucket, std::size_t{1} << index_bits> buckets_;
};

}  // namespace semrange::detail

#pragma once

// Nearly all real ranges are one piece of at most eight bytes, such as `^4.17.21`. Such a text is
// handled as one integer, and the visitor's plan for it is kept in a form that fills in without
// branching: on a mix of ranges, mispredicted branches cost more than all the arithmetic.

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "range/terms.hpp"
#include "syntax/plan.hpp"
#include "syntax/shape.hpp"
#include "syntax/shape_cache.hpp"
#include "version/hash.hpp"
#include "version/word.hpp"

namespace semrange::detail {

class ShortPlan {
 public:
  /// Nothing if the plan has more than one piece, a typed prerelease or a long number.
  static std::optional<ShortPlan> from(const syntax::Plan& plan);

  [[nodiscard]] KeySpan releases(Word text) const {
    return span(numbers(bounds_[0], text), numbers(bounds_[1], text));
  }

  void fill(Word text, Options options, RangeData& data) const {
    const std::array filled = {numbers(bounds_[0], text), numbers(bounds_[1], text)};
    for (std::size_t i = 0; i < filled.size(); ++i) {
      Comparator& comparator = data.few[i].comparator;
      Access::op(comparator) = bounds_[i].op;
      Access::numbers(Access::version(comparator)) = filled[i];
      Access::qualifier(Access::version(comparator)).set_earliest(bounds_[i].earliest);
    }
    data.few[0].ends_set = count_ == 1;
    data.few_count = count_;
    data.releases = span(filled[0], filled[1]);
    data.only_in_span = !options.include_prerelease;
    data.options = options;
  }

 private:
  struct Number {
    Digits digits;
    std::uint8_t added = 0;
  };
  struct Bound {
    std::array<Number, 3> numbers;
    Operator op = Operator::any;
    bool earliest = false;
  };

  static std::optional<Bound> shorten(const syntax::Bound& bound);

  static Numbers numbers(const Bound& bound, Word text) {
    const auto value = [&](const Number& number) -> std::uint64_t {
      return number.digits.value_in(text) + number.added;
    };
    return {value(bound.numbers[0]), value(bound.numbers[1]), value(bound.numbers[2])};
  }

  [[nodiscard]] KeySpan span(const Numbers& lower, const Numbers& upper) const {
    const auto all_ones_if = [](bool condition) { return Key{0} - static_cast<Key>(condition); };
    return {
        (key_of(lower) + static_cast<Key>(reach_.first_is_next)) & all_ones_if(reach_.sets_first),
        (key_of(upper) + static_cast<Key>(reach_.end_is_next)) | all_ones_if(!reach_.sets_end)};
  }

  /// A lower and an upper bound, or the only bound twice.
  std::array<Bound, 2> bounds_;
  std::uint8_t count_ = 1;
  Reach reach_;
};

/// One thread's short plans, by shape. A newcomer replaces whatever is in its slot.
class ShortPlans {
 public:
  [[nodiscard]] const ShortPlan* find(Word text, std::size_t size, Options options) const {
    const Shape shape = shape_of(text, size, options);
    const Slot& slot = slots_[index_of(shape)];
    return slot.shape == shape ? &slot.plan : nullptr;
  }

  void remember(Word text, std::size_t size, Options options, const ShortPlan& plan) {
    const Shape shape = shape_of(text, size, options);
    slots_[index_of(shape)] = {shape, plan};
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
  static constexpr unsigned index_bits = 10;

  static Shape shape_of(Word text, std::size_t size, Options options) {
    return {syntax::blank_digits(text),
            static_cast<unsigned>(size + 1) << 3U | syntax::dialect_of(options)};
  }
  static std::size_t index_of(Shape shape) {
    return static_cast<std::size_t>((shape.bytes ^ shape.size_and_dialect) * spreader >>
                                    (64 - index_bits));
  }

  std::array<Slot, std::size_t{1} << index_bits> slots_;
};

}  // namespace semrange::detail

#pragma once

// The plans of the shapes seen lately, valid or not, for the whole process.
//
// A table only grows, and its entries never change, so threads read it without a lock. When it is
// full a new one starts, so that rare shapes cannot shut out common ones. Each thread holds a share
// in the table that it reads, and moves to the newest at its next miss.

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "shape/flat_plan.hpp"
#include "shape/shape.hpp"
#include "syntax/plan.hpp"

namespace semrange::detail {

struct KnownShape {
  SmallVector<Word, 5> words;
  std::optional<FlatPlan> flat;
  syntax::Plan plan;
};

class ShapeTable {
 public:
  static constexpr std::size_t max_bytes = std::size_t{2} << 20U;

  template <class AnyShape>
  [[nodiscard]] SEMRANGE_INLINE const KnownShape* find(const AnyShape& shape) const {
    for (std::size_t slot = first_slot(shape.hash());; slot = (slot + 1) % slots_.size()) {
      const KnownShape* known = slots_[slot].load(std::memory_order_acquire);
      if (known == nullptr || shape.equals(known->words.begin())) {
        return known;
      }
    }
  }

  /// For a text of any size, and with any hashes in it.
  [[nodiscard]] const KnownShape* find_any(std::string_view text, Options options) const;

  /// Takes the entry, unless the table is full. One thread at a time may call this.
  const KnownShape* add(const Shape<>& shape, std::unique_ptr<const KnownShape>& entry);

  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

 private:
  static constexpr unsigned slot_bits = 13;

  static std::size_t first_slot(Word hash) {
    return static_cast<std::size_t>(hash >> (64 - slot_bits));
  }

  std::array<std::atomic<const KnownShape*>, std::size_t{1} << slot_bits> slots_{};
  std::vector<std::unique_ptr<const KnownShape>> entries_;
  std::size_t bytes_ = sizeof(slots_);
};

/// The table that this thread reads, if it has one.
inline constinit thread_local const ShapeTable* thread_table = nullptr;

// What these return is good until the thread next calls `learn`.

/// Null if this thread's table lacks the shape.
SEMRANGE_INLINE const KnownShape* recall(const Words& text, Options options) {
  const ShapeTable* table = thread_table;
  if (table == nullptr) {
    return nullptr;
  }
  const KnownShape* known =
      text.size() <= block_size ? table->find(Shape<1>(text, options)) : nullptr;
  return known != nullptr ? known : table->find_any(text.text(), options);
}

/// Runs ANTLR unless another thread has. Null if the text is too long, or the thread is ending.
const KnownShape* learn(std::string_view text, Options options);

/// Recalls it, or else learns it. A plan that the table cannot keep is put in `spare`.
const syntax::Plan& plan_of(std::string_view alternative, Options options, syntax::Plan& spare);

}  // namespace semrange::detail

#pragma once

// The fast path: the flat plans of a text whose shapes are known. They are good until the thread
// next learns a shape.

#include <cstddef>

#include "shape/bars.hpp"
#include "shape/cache.hpp"

namespace semrange::detail {

/// The flat plan of a whole text, if its shape is known and has one.
SEMRANGE_INLINE const FlatPlan* recall_flat(const Words& text, Options options) {
  // No shape has bars, and most alternatives show theirs early.
  if (text.size() > sizeof(Word) &&
      Block(text.at(0), text.at(text.start_for(sizeof(Word)))).equal('|').bits() != 0) {
    return nullptr;
  }
  const KnownShape* known = recall(text, options);
  return known != nullptr && known->flat ? &*known->flat : nullptr;
}

struct FlatPart {
  const FlatPlan* plan;
  std::uint32_t offset;
  std::uint32_t size;
};

using FlatParts = SmallVector<FlatPart, 8>;

/// False unless each part between bars has a flat plan, and none makes npm drop the others. All are
/// looked up before any is used, so that the processor can overlap the lookups.
SEMRANGE_INLINE bool recall_flat_parts(const Words& text, Options options, FlatParts& parts) {
  if (text.size() > max_text_length) {
    return false;
  }
  Bars bars(text);
  for (std::size_t offset = 0; offset <= text.size();) {
    const std::size_t size = bars.next() - offset;
    const KnownShape* known = recall(Words(text, offset, size), options);
    if (known == nullptr || !known->flat || known->flat->is_everything()) {
      return false;
    }
    parts.push_back(
        {&*known->flat, static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(size)});
    offset += size + 2;
  }
  return true;
}

}  // namespace semrange::detail

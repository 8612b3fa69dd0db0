#pragma once

// The fast path: the flat plans of a text whose shapes are known. They are good until the thread
// next learns a shape.

#include <cstddef>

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

/// The text from `offset` up to the next bars.
inline std::string_view part_at(std::string_view text, std::size_t offset) {
  text.remove_prefix(offset);
  return text.substr(0, text.find("||"));
}

struct FlatPart {
  const FlatPlan* plan;
  const char* start;
  std::size_t size;

  [[nodiscard]] Words words() const { return Words({start, size}); }
};

using FlatParts = SmallVector<FlatPart, 8>;

/// False unless each part between bars has a flat plan, and none makes npm drop the others.
SEMRANGE_INLINE bool recall_flat_parts(std::string_view text, Options options, FlatParts& parts) {
  if (text.size() > max_text_length) {
    return false;
  }
  for (std::size_t offset = 0; offset <= text.size();) {
    const std::string_view part = part_at(text, offset);
    const KnownShape* known = recall(Words(part), options);
    if (known == nullptr || !known->flat || known->flat->is_everything()) {
      return false;
    }
    parts.push_back({&*known->flat, part.data(), part.size()});
    offset += part.size() + 2;
  }
  return true;
}

SEMRANGE_INLINE void fill_parts(const FlatParts& parts, RangeData& range) {
  for (const FlatPart& part : parts) {
    part.plan->fill(part.words(), range);
  }
}

}  // namespace semrange::detail

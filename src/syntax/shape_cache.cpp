#include "syntax/shape_cache.hpp"

#include <array>
#include <utility>

#include "syntax/desugar.hpp"
#include "syntax/shape.hpp"

namespace semrange::syntax {
namespace {

constexpr std::size_t allocation_overhead = 32;

template <class T>
std::size_t heap_bytes(const std::vector<T>& items) {
  return items.capacity() * sizeof(T) + allocation_overhead;
}

std::size_t entry_bytes(std::string_view key, const Plan& plan) {
  std::size_t bytes = sizeof(std::string) + key.size() + sizeof(Plan) + 3 * allocation_overhead +
                      heap_bytes(plan.alternatives);
  for (const Alternative& alternative : plan.alternatives) {
    bytes += heap_bytes(alternative.pieces);
    for (const Piece& piece : alternative.pieces) {
      bytes += heap_bytes(piece.bounds);
    }
  }
  return bytes;
}

}  // namespace

const Plan& ShapeCache::plan(std::string_view text, Options options) {
  std::array<char, max_shape_length + 1> buffer;
  buffer[0] = static_cast<char>(dialect_of(options));
  blank(text, std::span(buffer).subspan(1));
  const std::string_view key(buffer.data(), text.size() + 1);
  if (const auto known = plans_.find(key); known != plans_.end()) {
    return known->second;
  }

  Plan plan = desugar(key.substr(1), options);
  const std::size_t bytes = entry_bytes(key, plan);
  if (bytes_ + bytes > max_bytes) {
    plans_.clear();
    bytes_ = 0;
  }
  bytes_ += bytes;
  return plans_.emplace(key, std::move(plan)).first->second;
}

}  // namespace semrange::syntax

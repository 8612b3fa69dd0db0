#include "shape/shape_cache.hpp"

#include <array>
#include <utility>

#include "shape/shape.hpp"
#include "syntax/desugar.hpp"

namespace semrange::detail {
namespace {

constexpr std::size_t allocation_overhead = 32;

template <class T>
std::size_t heap_bytes(const std::vector<T>& items) {
  return items.capacity() * sizeof(T) + allocation_overhead;
}

std::size_t entry_bytes(std::string_view key, const syntax::Plan& plan) {
  std::size_t bytes = sizeof(std::string) + key.size() + sizeof(syntax::Plan) +
                      3 * allocation_overhead + heap_bytes(plan.alternatives);
  for (const syntax::Alternative& alternative : plan.alternatives) {
    bytes += heap_bytes(alternative.pieces);
    for (const syntax::Piece& piece : alternative.pieces) {
      bytes += heap_bytes(piece.bounds);
    }
  }
  return bytes;
}

}  // namespace

const syntax::Plan& ShapeCache::plan(std::string_view text, Options options) {
  std::array<char, max_shape_length + 1> buffer;
  buffer[0] = static_cast<char>(dialect_of(options));
  blank(text, std::span(buffer).subspan(1));
  const std::string_view key(buffer.data(), text.size() + 1);
  if (const auto known = plans_.find(key); known != plans_.end()) {
    return known->second;
  }

  syntax::Plan plan = syntax::desugar(key.substr(1), options);
  const std::size_t bytes = entry_bytes(key, plan);
  if (bytes_ + bytes > max_bytes) {
    plans_.clear();
    bytes_ = 0;
  }
  bytes_ += bytes;
  return plans_.emplace(key, std::move(plan)).first->second;
}

}  // namespace semrange::detail

#include "shape/cache.hpp"

#include <utility>

#include "syntax/lock.hpp"

#if defined(__MINGW32__) && defined(__GLIBCXX__)
#include <cxxabi.h>
#endif

namespace semrange::detail {
namespace {

constexpr std::size_t allocation_overhead = 32;

template <class T>
std::size_t heap_bytes(const std::vector<T>& items) {
  return items.capacity() * sizeof(T) + allocation_overhead;
}

std::size_t bytes_of(const KnownShape& known) {
  std::size_t bytes = sizeof(known) + allocation_overhead + 2 * sizeof(Word) * known.words.size() +
                      heap_bytes(known.plan.alternatives);
  for (const syntax::Alternative& alternative : known.plan.alternatives) {
    bytes += heap_bytes(alternative.pieces);
    for (const syntax::Piece& piece : alternative.pieces) {
      bytes += heap_bytes(piece.comparators) + heap_bytes(piece.partials) +
               piece.partials.size() * sizeof(FlatPartial);
    }
  }
  return bytes;
}

constinit thread_local bool is_thread_ending = false;

struct Share {
  std::shared_ptr<const ShapeTable> table;

  ~Share() {
    thread_table = nullptr;
    is_thread_ending = true;
  }
};

#if defined(__MINGW32__) && defined(__GLIBCXX__)
// MinGW's GCC frees a thread_local before it runs its destructor, so the share must lie elsewhere.
void _GLIBCXX_CDTOR_CALLABI destroy_share(void* share) { delete static_cast<Share*>(share); }

Share& this_threads_share() {
  static thread_local Share* share = nullptr;
  if (share == nullptr) {
    share = new Share;
    abi::__cxa_thread_atexit(destroy_share, share, nullptr);
  }
  return *share;
}
#else
Share& this_threads_share() {
  static thread_local Share share;
  return share;
}
#endif

/// Looks in the newest table, adds the entry if there is one, and moves this thread to that table.
const KnownShape* consult_newest(const Shape<>& shape, std::unique_ptr<const KnownShape> entry) {
  Share& share = this_threads_share();
  const syntax::Lock lock(syntax::Shared::shape_table);
  // Never destroyed, since a user's static destructors may still parse.
  static std::shared_ptr<ShapeTable>* newest = nullptr;
  newest = lock.was_interrupted() ? nullptr : newest;
  if (newest == nullptr) {
    newest = new std::shared_ptr(std::make_shared<ShapeTable>());
  }
  std::shared_ptr<ShapeTable>& table = *newest;
  const KnownShape* known = table->find(shape);
  if (known == nullptr && entry != nullptr) {
    known = table->add(shape, entry);
    if (known == nullptr) {
      table = std::make_shared<ShapeTable>();
      known = table->add(shape, entry);
    }
  }
  share.table = table;
  thread_table = table.get();
  return known;
}

}  // namespace

const KnownShape* ShapeTable::find_any(std::string_view text, Options options) const {
  if (text.size() > max_shape_length) {
    return nullptr;
  }
  ShapeText buffer;
  return find(Shape<>(Words(without_hashes(text, buffer)), options));
}

const KnownShape* ShapeTable::add(const Shape<>& shape, std::unique_ptr<const KnownShape>& entry) {
  const std::size_t bytes = bytes_of(*entry);
  if (bytes_ + bytes > max_bytes || size() == slots_.size() / 2) {
    return nullptr;
  }
  const KnownShape* known = entries_.emplace_back(std::move(entry)).get();
  bytes_ += bytes;
  std::size_t slot = first_slot(shape.hash());
  while (slots_[slot].load(std::memory_order_relaxed) != nullptr) {
    slot = (slot + 1) % slots_.size();
  }
  slots_[slot].store(known, std::memory_order_release);
  return known;
}

const KnownShape* learn(std::string_view text, Options options) {
  if (text.size() > max_shape_length || is_thread_ending) {
    return nullptr;
  }
  ShapeText buffer;
  const Words words(without_hashes(text, buffer));
  const Shape<> shape(words, options);
  if (const KnownShape* known = consult_newest(shape, nullptr)) {
    return known;
  }
  auto entry = std::make_unique<KnownShape>();
  entry->words.append(shape.words().data(), shape.words().size());
  entry->plan = syntax::desugar(words.text(), options);
  entry->flat = FlatPlan::from(entry->plan, words, options);
  return consult_newest(shape, std::move(entry));
}

const syntax::Plan& plan_of(std::string_view alternative, Options options, syntax::Plan& spare) {
  const KnownShape* known = recall(Words(alternative), options);
  known = known != nullptr ? known : learn(alternative, options);
  return known != nullptr ? known->plan : spare = syntax::desugar(alternative, options);
}

}  // namespace semrange::detail

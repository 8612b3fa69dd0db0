// A commit's hash mixes digits and letters anew in every snapshot, and so would have a new shape
// each time. But any long identifier that is no padded number desugars alike.

#include <algorithm>

#include "semrange/detail/characters.hpp"
#include "shape/shape.hpp"

namespace semrange::detail {
namespace {

/// The first place from `at` on whose bit is set in `bits_of(block)`, or else the size of the text.
template <class Test>
SEMRANGE_INLINE std::size_t find_first(const Words& text, std::size_t at, Test bits_of) {
  for (; at < text.size(); at += block_size) {
    if (const auto bits = static_cast<std::uint16_t>(bits_of(block_from(text, at))); bits != 0) {
      return std::min(at + static_cast<std::size_t>(std::countr_zero(bits)), text.size());
    }
  }
  return text.size();
}

SEMRANGE_INLINE std::size_t next_qualifier(const Words& text, std::size_t at) {
  return find_first(text, at,
                    [](Block block) { return (block.equal('-') | block.equal('+')).bits(); });
}

std::size_t identifier_end(const Words& text, std::size_t at) {
  return find_first(text, at, [](Block block) {
    const Block letters = (block | all_bytes(' ')).between('a', 'z');
    return ~(letters | block.between('0', '9') | block.equal('-')).bits();
  });
}

}  // namespace

std::string_view without_hashes(std::string_view text, ShapeText& buffer) {
  constexpr std::size_t shortest_hash = 7;
  const Words words(text);
  for (std::size_t mark = next_qualifier(words, 0); mark < text.size();) {
    const std::size_t end = identifier_end(words, mark + 1);
    const std::string_view identifier = text.substr(mark + 1, end - mark - 1);
    if (identifier.size() >= shortest_hash && !is_padded_number(identifier)) {
      if (text.data() != buffer.data()) {
        text = {buffer.data(), text.copy(buffer.data(), buffer.size())};
      }
      std::fill_n(&buffer[mark + 1], identifier.size(), 'a');
    }
    mark = end < text.size() && text[end] == '.' ? end : next_qualifier(words, end);
  }
  return text;
}

}  // namespace semrange::detail

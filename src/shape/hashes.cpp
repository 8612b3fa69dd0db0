#include "shape/hashes.hpp"

#include <algorithm>

#include "version/plain.hpp"

namespace semrange::detail {

std::string_view without_hashes(std::string_view text, ShapeText& buffer) {
  constexpr std::size_t shortest_hash = 7;
  const Words words(text);
  const auto next_qualifier = [&](std::size_t from) {
    return find_first(words, from,
                      [](Block block) { return (block.equal('-') | block.equal('+')).bits(); });
  };
  std::copy(text.begin(), text.end(), buffer.begin());
  for (std::size_t mark = next_qualifier(0); mark < text.size();) {
    const std::size_t end = identifier_end(words, mark + 1);
    const std::string_view identifier = text.substr(mark + 1, end - mark - 1);
    if (identifier.size() >= shortest_hash && !is_padded_number(identifier)) {
      std::fill_n(&buffer[mark + 1], identifier.size(), 'a');
    }
    mark = end < text.size() && text[end] == '.' ? end : next_qualifier(end);
  }
  return {buffer.data(), text.size()};
}

}  // namespace semrange::detail

#include <algorithm>
#include <array>
#include <vector>

#include "repair/mend.hpp"
#include "repair/separators.hpp"
#include "semrange/detail/characters.hpp"
#include "support/text.hpp"

namespace semrange::repair::mend {
namespace {

/// Longer spellings come first. npm reads each as one operator, even with a space inside.
constexpr std::array<std::string_view, 12> operator_spellings = {
    "~>=", "~>", "~=", "^=", "<=", ">=", "==", "<", ">", "=", "^", "~"};

struct TypedOperator {
  std::string_view spelling;
  std::string_view typed;  ///< With the space after it.

  /// A comparison says the most about what was meant, and a lone `=` says the least.
  [[nodiscard]] int weight() const {
    return spelling[0] == '=' ? 0 : spelling[0] == '^' || spelling[0] == '~' ? 1 : 2;
  }
};

/// The length of the spelling at the start of the text, with any spaces; or 0 if it is not there.
std::size_t length_with_spaces(std::string_view spelling, std::string_view text) {
  std::size_t at = 0;
  for (const char c : spelling) {
    if (at == text.size() || text[at] != c) {
      return 0;
    }
    at = detail::skip_space(text, at + 1);
  }
  return at;
}

/// Takes all the operators at the start of the text off it.
std::vector<TypedOperator> take_operators(std::string_view& text) {
  std::vector<TypedOperator> found;
  for (auto spelling = operator_spellings.begin(); spelling != operator_spellings.end();) {
    if (const std::size_t length = length_with_spaces(*spelling, text)) {
      found.push_back({*spelling, text.substr(0, length)});
      text.remove_prefix(length);
      spelling = operator_spellings.begin();
    } else {
      ++spelling;
    }
  }
  return found;
}

std::string with_single_operators(std::string_view text, bool keeps_last) {
  std::string mended;
  while (!text.empty()) {
    std::vector<TypedOperator> all = take_operators(text);
    if (all.empty()) {
      mended += text[0];
      text.remove_prefix(1);
      continue;
    }
    const auto is_lighter = [](const auto& a, const auto& b) { return a.weight() < b.weight(); };
    const TypedOperator first = *std::max_element(all.begin(), all.end(), is_lighter);
    const TypedOperator last = *std::max_element(all.rbegin(), all.rend(), is_lighter);
    mended += keeps_last && last.spelling != first.spelling ? last.typed : first.typed;
  }
  return mended;
}

/// One end of a hyphen range.
struct HyphenEnd {
  std::string_view sign;  ///< Its operator, if it has one.
  std::string_view version;
};

HyphenEnd take_hyphen_end(std::string_view& text) {
  const std::vector<TypedOperator> signs = take_operators(text);
  const std::string_view version =
      text.substr(0, detail::skip_while(text, 0, detail::is_version_character));
  text.remove_prefix(detail::skip_space(text, version.size()));
  return {signs.empty() ? "" : signs[0].spelling, version};
}

/// Any other text than one hyphen range with an operator stays as it is.
std::string as_plain_hyphen_range(std::string_view typed) {
  std::string_view rest = typed;
  const HyphenEnd low = take_hyphen_end(rest);
  if (!rest.starts_with('-')) {
    return std::string(typed);
  }
  rest.remove_prefix(detail::skip_space(rest, 1));
  const HyphenEnd high = take_hyphen_end(rest);
  // With `<1 - 2` or `1 - >2`, the operator contradicts the range, and nothing is sure.
  if (!rest.empty() || (low.sign.empty() && high.sign.empty()) || low.sign.starts_with('<') ||
      high.sign.starts_with('>')) {
    return std::string(typed);
  }
  // A hyphen range includes both ends, so it cannot say what `>` and `<` say.
  if (low.sign == ">" || high.sign == "<") {
    return std::string(low.sign == ">" ? ">" : ">=")
        .append(low.version)
        .append(high.sign == "<" ? " <" : " <=")
        .append(high.version);
  }
  return std::string(low.version).append(" - ").append(high.version);
}

}  // namespace

std::string two_operators_keeping_first(std::string_view text) {
  return with_single_operators(text, false);
}

std::string two_operators_keeping_last(std::string_view text) {
  return with_single_operators(text, true);
}

std::string operators_in_hyphen_range(std::string_view text) {
  const std::string separators = std::string(any_mark) + '|';
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = detail::skip_space(text, at);
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    const std::string_view typed = trim(text.substr(start, end - start));
    const std::size_t after = start + typed.size();
    mended.append(text.substr(at, start - at))
        .append(as_plain_hyphen_range(typed))
        .append(text.substr(after, end + 1 - after));
    at = end + 1;
  }
  return mended;
}

}  // namespace semrange::repair::mend

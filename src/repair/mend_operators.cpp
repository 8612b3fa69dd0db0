#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "range/read.hpp"
#include "repair/carets.hpp"
#include "repair/mend.hpp"
#include "repair/separators.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/sets.hpp"
#include "support/text.hpp"

namespace semrange::repair::mend {
namespace {

/// Longer spellings come first. npm reads each as one operator, even with a space inside.
constexpr std::array<std::string_view, 12> operator_spellings = {
    "~>=", "~>", "~=", "^=", "<=", ">=", "==", "<", ">", "=", "^", "~"};

struct TypedOperator {
  std::string_view spelling;
  std::string_view typed;  ///< With the space after it.

  [[nodiscard]] bool is_caret_or_tilde() const { return !mark_for(spelling).empty(); }

  /// A comparison says the most about what was meant, and a lone `=` says the least.
  [[nodiscard]] int weight() const { return spelling[0] == '=' ? 0 : is_caret_or_tilde() ? 1 : 2; }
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

/// The one operator that stands for several.
std::string single_operator(const std::vector<TypedOperator>& all, bool keeps_last) {
  const auto is_lighter = [](const auto& a, const auto& b) { return a.weight() < b.weight(); };
  const TypedOperator first = *std::max_element(all.begin(), all.end(), is_lighter);
  const TypedOperator last = *std::max_element(all.rbegin(), all.rend(), is_lighter);
  const TypedOperator kept = keeps_last && last.spelling != first.spelling ? last : first;
  // Without its caret, `<=^4.1.0` would end at 4.1.0, and `>^4` would start at 5.0.0.
  const bool needs_caret = kept.spelling == "<=" || kept.spelling == ">";
  std::string_view mark;
  for (const TypedOperator& one : all) {
    if (needs_caret && one.is_caret_or_tilde() && (keeps_last || mark.empty())) {
      mark = mark_for(one.spelling);
    }
  }
  return std::string(kept.typed).append(mark);
}

std::string with_single_operators(std::string_view text, bool keeps_last) {
  std::string mended;
  while (!text.empty()) {
    const std::vector<TypedOperator> all = take_operators(text);
    if (all.empty()) {
      mended += text[0];
      text.remove_prefix(1);
      continue;
    }
    mended += single_operator(all, keeps_last);
  }
  return mended;
}

/// One end of a hyphen range.
struct HyphenEnd {
  std::string_view sign;  ///< Its operator, if it has one.
  std::string version;    ///< With the mark of a caret or a tilde, if it has one.
};

HyphenEnd take_hyphen_end(std::string_view& text) {
  const std::vector<TypedOperator> signs = take_operators(text);
  const std::size_t start = text.find_first_of(caret_marks) == 0 ? 1 : 0;
  std::string_view version =
      text.substr(0, detail::skip_while(text, start, detail::is_version_character));
  // In `^2.3.0-^4.0.0` the hyphen starts no prerelease.
  version.remove_suffix(version.ends_with('-') ? 1 : 0);
  text.remove_prefix(detail::skip_space(text, version.size()));
  return {signs.empty() ? "" : signs[0].spelling, std::string(version)};
}

/// Any other text than one hyphen range with an operator stays as it is.
std::string as_plain_hyphen_range(std::string_view typed) {
  std::string_view rest = typed;
  const HyphenEnd low = take_hyphen_end(rest);
  if (!rest.starts_with('-')) {
    return std::string(typed);
  }
  rest.remove_prefix(detail::skip_space(rest, 1));
  HyphenEnd high = take_hyphen_end(rest);
  // With `<1 - 2` or `1 - >2`, the operator contradicts the range, and nothing is sure.
  if (!rest.empty() || (low.sign.empty() && high.sign.empty()) || low.sign.starts_with('<') ||
      high.sign.starts_with('>')) {
    return std::string(typed);
  }
  high.version.insert(0, mark_for(high.sign));
  // A hyphen range includes both ends, so it cannot say what `>` and `<` say. The end of a caret or
  // a tilde is a `<` too.
  if (low.sign == ">" || high.sign == "<" || high.version.find_first_of(caret_marks) == 0) {
    return (low.sign == ">" ? ">" : ">=") + low.version + (high.sign == "<" ? " <" : " <=") +
           high.version;
  }
  return low.version + " - " + high.version;
}

/// Only an operator shows that the hyphen is that of a range: `1.0.0 -2` may be a prerelease.
std::string with_spaced_hyphen(std::string_view typed) {
  if (as_plain_hyphen_range(typed) == typed) {
    return std::string(typed);
  }
  std::string_view rest = typed;
  take_hyphen_end(rest);
  const std::string_view low = typed.substr(0, typed.size() - rest.size());
  return std::string(low)
      .append(trim(low) == low ? " -" : "-")
      .append(detail::skip_space(rest, 1) == 1 ? " " : "")
      .append(rest.substr(1));
}

/// In `^2.3.0 - 2.5.0` the caret goes on past the upper end, so either of them could be meant.
std::string as_caret_if_that_goes_further(std::string_view typed) {
  std::string plain = as_plain_hyphen_range(typed);
  std::string_view rest = typed;
  const HyphenEnd low = take_hyphen_end(rest);
  if (plain == typed || mark_for(low.sign).empty()) {
    return plain;
  }
  const std::string caret = std::string(low.sign) + low.version;
  const std::optional<Range> whole = detail::read_range(caret, {});
  const std::optional<Range> between = detail::read_range(without_caret_marks(plain, {}), {});
  return whole && between && !is_empty(*between) && !subset(*whole, *between) ? caret : plain;
}

std::string each_hyphen_range(std::string_view text, std::string (*edit)(std::string_view)) {
  const std::string separators = std::string(any_mark) + '|';
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = detail::skip_space(text, at);
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    const std::string_view typed = trim(text.substr(start, end - start));
    const std::size_t after = start + typed.size();
    mended.append(text.substr(at, start - at))
        .append(edit(typed))
        .append(text.substr(after, end + 1 - after));
    at = end + 1;
  }
  return mended;
}

}  // namespace

std::string two_operators_keeping_first(std::string_view text) {
  return with_single_operators(text, false);
}

std::string two_operators_keeping_last(std::string_view text) {
  return with_single_operators(text, true);
}

std::string spaces_in_hyphen_range(std::string_view text) {
  return each_hyphen_range(text, with_spaced_hyphen);
}

std::string operators_in_hyphen_range(std::string_view text) {
  return each_hyphen_range(text, as_plain_hyphen_range);
}

std::string hyphen_range_inside_caret(std::string_view text) {
  return each_hyphen_range(text, as_caret_if_that_goes_further);
}

}  // namespace semrange::repair::mend

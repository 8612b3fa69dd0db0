#include "repair/carets.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "range/read.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/sets.hpp"
#include "support/text.hpp"
#include "version/parts.hpp"

namespace semrange::repair {
namespace {

/// `<= ^4.0.0`, in three parts.
struct MarkedComparison {
  std::string_view comparison;  ///< With any space after it.
  char sign;
  std::string_view version;

  [[nodiscard]] bool is_upper_bound() const { return comparison.starts_with('<'); }
  [[nodiscard]] std::string caret() const { return sign + std::string(version); }
};

/// Where the edit gives nothing, the text stays.
template <class Edit>
std::string each_marked_comparison(std::string_view text, Edit edit) {
  std::string edited;
  for (std::size_t mark = 0; (mark = text.find_first_of(caret_marks)) != std::string_view::npos;) {
    const std::size_t start = std::min(text.find_last_of("<>", mark), mark);
    const std::size_t end = detail::skip_while(text, mark + 1, detail::is_version_character);
    const std::optional<std::string> replacement = edit(
        MarkedComparison{text.substr(start, mark - start), text[mark] == caret_marks[0] ? '^' : '~',
                         text.substr(mark + 1, end - mark - 1)});
    edited += text.substr(0, replacement ? start : end);
    edited += replacement.value_or("");
    text.remove_prefix(end);
  }
  return edited.append(text);
}

std::optional<std::string> plain_bound(const MarkedComparison& marked, Options options) {
  const std::optional<Range> caret = detail::read_range(marked.caret(), options);
  if (!caret) {
    return std::nullopt;
  }
  const std::string comparison(marked.comparison);
  if (!marked.is_upper_bound()) {
    return comparison + min_version(*caret).value_or(Version()).to_string();
  }
  // `<=4` already ends where `^4` does, and `^*` has no end.
  const std::string shortest = comparison + std::string(marked.version);
  if (const auto range = detail::read_range(shortest, options); range && subset(*caret, *range)) {
    return shortest;
  }
  const ComparatorSet comparators = caret->sets().front();
  if (comparators.empty()) {
    return std::nullopt;
  }
  // The `-0` of `<5.0.0-0` matters only where prereleases match without being named.
  const Version& end = comparators.back().version();
  return (comparison.ends_with(' ') ? "< " : "<") +
         (options.include_prerelease ? end : detail::make_version(end.numbers())).to_string();
}

/// One alternative, followed by a second if that has prereleases which the first would refuse.
std::string with_prereleases_kept(std::string_view alternative, Options options) {
  std::string bounded = with_bounds_for_marks(alternative, options);
  if (bounded == alternative) {
    return bounded;
  }
  const std::string with_carets =
      each_marked_comparison(trim(alternative), [&](const MarkedComparison& marked) {
        return marked.is_upper_bound() ? marked.caret() : plain_bound(marked, options);
      });
  const std::optional<Range> first = detail::read_range(bounded, options);
  const std::optional<Range> second = detail::read_range(with_carets, options);
  if (first && second && !subset(*second, *first)) {
    const std::string_view words = trim(bounded);
    bounded.insert(detail::offset_in(bounded, words) + words.size(), " || " + with_carets);
  }
  return bounded;
}

}  // namespace

std::string with_bounds_for_marks(std::string_view text, Options options) {
  return each_marked_comparison(
      text, [&](const MarkedComparison& marked) { return plain_bound(marked, options); });
}

std::string without_caret_marks(std::string_view text, Options options) {
  std::vector<std::string> alternatives;
  for (const std::string_view alternative : detail::split(text, "||")) {
    alternatives.push_back(with_prereleases_kept(alternative, options));
  }
  return detail::join(alternatives, "||");
}

}  // namespace semrange::repair

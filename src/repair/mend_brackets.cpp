#include <algorithm>
#include <vector>

#include "repair/mend.hpp"
#include "semrange/detail/characters.hpp"
#include "support/text.hpp"
#include "version/parts.hpp"

namespace semrange::repair::mend {
namespace {

struct Bracketed {
  char open;
  std::string_view inside;
  char close;

  [[nodiscard]] bool has_any_of(std::string_view characters) const {
    return inside.find_first_of(characters) != std::string_view::npos;
  }
};

/// The parts of a text such as `(,1.0],[1.2,)`. There are none if anything stands outside brackets.
std::vector<Bracketed> bracketed_parts(std::string_view text) {
  std::vector<Bracketed> parts;
  for (std::size_t at = detail::skip_space(text, 0); at < text.size();) {
    const std::size_t close = text.find_first_of("])", at);
    const bool opens = text[at] == '[' || (text[at] == '(' && text.find(',', at) < close);
    if (!opens || close == std::string_view::npos) {
      return {};
    }
    parts.push_back({text[at], trim(text.substr(at + 1, close - at - 1)), text[close]});
    at = detail::skip_while(text, close + 1,
                            [](char c) { return c == ',' || c == ' ' || c == '|'; });
  }
  return parts;
}

/// Conan puts a range like npm's into square brackets. Maven puts only versions and a comma there.
bool is_conans(const Bracketed& part) {
  const std::string_view numbers = part.inside.substr(0, part.inside.find_first_of("-+"));
  const bool has_wildcard = numbers.find_first_of("xX*") != std::string_view::npos;
  return part.open == '[' && part.close == ']' &&
         (part.has_any_of("<>=^~|") ||
          (!part.has_any_of(",") && (has_wildcard || part.has_any_of(" "))));
}

/// Conan's options follow the range, each after a comma: `[^1.2, include_prerelease]`.
std::string_view without_options(std::string_view inside) {
  for (std::size_t comma = inside.find(','); comma != std::string_view::npos;
       comma = inside.find(',', comma + 1)) {
    const std::string_view rest = inside.substr(detail::skip_space(inside, comma + 1));
    if (rest.starts_with("include_prerelease") || rest.starts_with("loose")) {
      return trim(inside.substr(0, comma));
    }
  }
  return inside;
}

/// The ranges inside the brackets, joined by "or".
std::string unbracketed(const std::vector<Bracketed>& parts) {
  std::vector<std::string> ranges;
  ranges.reserve(parts.size());
  for (const Bracketed& part : parts) {
    ranges.emplace_back(without_options(part.inside));
  }
  return detail::join(ranges, " || ");
}

/// Maven's 1.0 is one version, where npm's is every 1.0.x.
std::string whole_version(std::string_view text) { return detail::with_three_numbers(trim(text)); }

std::string maven_interval(const Bracketed& part) {
  const std::size_t comma = part.inside.find(',');
  if (comma == std::string_view::npos) {
    return whole_version(part.inside);
  }
  std::vector<std::string> bounds;
  if (const std::string low = whole_version(part.inside.substr(0, comma)); !low.empty()) {
    bounds.push_back((part.open == '[' ? ">=" : ">") + low);
  }
  if (const std::string high = whole_version(part.inside.substr(comma + 1)); !high.empty()) {
    bounds.push_back((part.close == ']' ? "<=" : "<") + high);
  }
  return bounds.empty() ? "*" : detail::join(bounds, " ");
}

}  // namespace

std::string conan_with_options(std::string_view text) {
  const std::vector<Bracketed> parts = bracketed_parts(text);
  return parts.size() == 1 && without_options(parts[0].inside) != parts[0].inside
             ? unbracketed(parts)
             : std::string(text);
}

std::string conan(std::string_view text) {
  const std::vector<Bracketed> parts = bracketed_parts(text);
  return !parts.empty() && std::all_of(parts.begin(), parts.end(), is_conans) ? unbracketed(parts)
                                                                              : std::string(text);
}

std::string maven(std::string_view text) {
  std::vector<std::string> intervals;
  for (const Bracketed& part : bracketed_parts(text)) {
    intervals.push_back(maven_interval(part));
  }
  return intervals.empty() ? std::string(text) : detail::join(intervals, " || ");
}

}  // namespace semrange::repair::mend

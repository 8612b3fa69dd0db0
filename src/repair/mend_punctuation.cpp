#include <algorithm>
#include <initializer_list>
#include <vector>

#include "repair/mend.hpp"
#include "repair/separators.hpp"
#include "semrange/detail/characters.hpp"
#include "semrange/limits.hpp"
#include "support/text.hpp"

namespace semrange::repair::mend {
namespace {

using detail::split;
using Spellings = std::initializer_list<std::string_view>;
constexpr auto none = std::string_view::npos;

std::size_t match_length(std::string_view text, Spellings spellings) {
  const auto* found = std::find_if(spellings.begin(), spellings.end(),
                                   [&](std::string_view one) { return text.starts_with(one); });
  return found == spellings.end() ? 0 : found->size();
}

/// A replacement that starts with a space takes the place of the spaces around it too.
std::string replaced(std::string_view text, Spellings wrong, std::string_view right) {
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = match_length(text.substr(at), wrong);
    if (length == 0) {
      mended += text[at++];
      continue;
    }
    at += length;
    if (right.starts_with(' ')) {
      mended.erase(mended.find_last_not_of(' ') + 1);
      at = detail::skip_space(text, at);
    }
    // A separator at the end separates nothing, and `||` there would mean any version.
    mended += at < text.size() || !right.starts_with(' ') ? right : "";
  }
  return mended;
}

/// Each `!=` doubles the alternative, so this gives up at the length limit.
std::string without_exclusions(std::string_view alternative) {
  std::vector<std::string> forms = {""};
  for (const std::string_view part : split(alternative, "!=")) {
    if (part.data() == alternative.data()) {
      forms[0] = part;
      continue;
    }
    if (forms.size() * alternative.size() > max_text_length) {
      return std::string(alternative);
    }
    std::vector<std::string> doubled;
    for (const std::string& form : forms) {
      for (const char* op : {"<", ">"}) {
        doubled.push_back(form + op + std::string(part.substr(detail::skip_space(part, 0))));
      }
    }
    forms = std::move(doubled);
  }
  return replaced(detail::join(forms, "||"), {"||"}, " || ");
}

}  // namespace

std::string quotes(std::string_view text) {
  return replaced(text, {"\u201C", "\u201D", "\u2018", "\u2019", "\"", "'", "`"}, "");
}

std::string dashes(std::string_view text) {
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = match_length(
        text.substr(at), {"\u2010", "\u2011", "\u2012", "\u2013", "\u2014", "\u2015", "\u2212"});
    if (length == 0) {
      mended += text[at++];
      continue;
    }
    at += length;
    const bool before_word = at < text.size() && detail::is_letter(text[at]) && text[at] != 'v';
    mended += before_word ? "-" : "\u2013";
  }
  return replaced(mended, {"\u2013"}, " - ");
}

std::string commas(std::string_view text) { return replaced(text, {","}, unclear_mark); }

std::string conjunctions(std::string_view text) {
  return replaced(text, {"&&", "&", " and ", " AND "}, and_mark);
}

std::string single_bars(std::string_view text) {
  std::vector<std::string> parts;
  for (const std::string_view part : split(text, "||")) {
    const bool third_bar = !parts.empty() && part.starts_with('|');
    parts.push_back(replaced(part.substr(third_bar ? 1 : 0), {"|"}, unclear_mark));
  }
  return detail::join(parts, "||");
}

std::string disjunctions(std::string_view text) {
  return replaced(text, {" or ", " OR "}, or_mark);
}

std::string reversed_operators(std::string_view text) {
  return replaced(replaced(text, {"=>"}, ">="), {"=<"}, "<=");
}

std::string foreign_operators(std::string_view text) {
  const std::string ordered = replaced(replaced(text, {"\u2265"}, ">="), {"\u2264"}, "<=");
  return replaced(ordered, {"===", "=="}, "=");
}

std::string missing_spaces(std::string_view text) {
  std::string mended;
  for (const char c : text) {
    const bool starts_comparator = c == '<' || c == '>' || c == '^' || c == '~';
    if (starts_comparator && !mended.empty() && detail::is_digit(mended.back())) {
      mended += and_mark;
    }
    mended += c;
  }
  return mended;
}

std::string exclusions(std::string_view text) {
  std::vector<std::string> parts;
  std::size_t length = 0;
  for (const std::string_view part : split(text, "||")) {
    const bool mends = part.find("!=") != none && length <= max_text_length;
    length += parts.emplace_back(mends ? without_exclusions(part) : std::string(part)).size();
  }
  return detail::join(parts, "||");
}

}  // namespace semrange::repair::mend

#include <algorithm>
#include <vector>

#include "repair/mend.hpp"
#include "support/text.hpp"
#include "version/parts.hpp"

namespace semrange::repair::mend {
namespace {

/// A word that starts like a version, cut into `v`, `1.2.3` and `-rc+build`.
struct TypedVersion {
  std::string prefix;
  std::vector<std::string> numbers;
  std::string rest;
};

bool is_x(char c) { return c == 'x' || c == 'X' || c == '*'; }

std::size_t number_length(std::string_view text) {
  const bool is_word = text.size() > 1 && detail::is_letter(text[1]);
  return !text.empty() && is_x(text[0]) && !is_word ? 1
                                                    : detail::skip_while(text, 0, detail::is_digit);
}

TypedVersion cut(std::string_view text) {
  TypedVersion word;
  if (text.starts_with('v') || text.starts_with('V')) {
    word.prefix = text.substr(0, 1);
    text.remove_prefix(1);
  }
  while (const std::size_t length = number_length(text)) {
    word.numbers.emplace_back(text.substr(0, length));
    text.remove_prefix(length);
    if (!text.starts_with('.') || number_length(text.substr(1)) == 0) {
      break;
    }
    text.remove_prefix(1);
  }
  word.rest = text;
  return word;
}

std::string each_version(std::string_view text, void (*edit)(TypedVersion&)) {
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end =
        std::max(detail::skip_while(text, at, detail::is_version_character), at + 1);
    TypedVersion word = cut(text.substr(at, end - at));
    if (!word.numbers.empty()) {
      edit(word);
    }
    mended += word.prefix + detail::join(word.numbers, ".") + word.rest;
    at = end;
  }
  return mended;
}

/// Whether a space between these two words is more likely inside a version than between two.
bool belong_together(std::string_view left, std::string_view right) {
  // In `1.0.0 -v2.0.0` the hyphen is that of a hyphen range.
  const auto is_tag = [](std::string_view word) {
    return !word.empty() && detail::is_letter(word[0]) && cut(word).numbers.empty();
  };
  return left == "v" || left.ends_with('.') || right.starts_with('.') || left.ends_with('+') ||
         right.starts_with('+') || (left.size() > 1 && left.ends_with('-') && is_tag(right)) ||
         (right.starts_with('-') && is_tag(right.substr(1)));
}

/// `1.2.3. 4.5.6` and `1.x. 2` are two versions with a stray dot, and must not be made into one.
bool could_be_one_version(std::string_view text) {
  const std::vector<std::string> numbers = cut(text).numbers;
  return !numbers.empty() && numbers.size() <= 3 &&
         std::is_partitioned(numbers.begin(), numbers.end(), detail::is_numeric);
}

}  // namespace

std::string inner_spaces(std::string_view text) {
  const auto word_at = [&](std::size_t at) {
    return text.substr(at, detail::skip_while(text, at, detail::is_version_character) - at);
  };
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    std::string_view word = word_at(at);
    std::string joined(word);
    std::size_t end = at + std::max<std::size_t>(word.size(), 1);
    while (!word.empty()) {
      const std::string_view next = word_at(detail::skip_space(text, end));
      if (next.empty() || !belong_together(word, next)) {
        break;
      }
      joined += word = next;
      end = detail::offset_in(text, next) + next.size();
    }
    mended += could_be_one_version(joined) ? joined : text.substr(at, end - at);
    at = end;
  }
  return mended;
}

std::string missing_dot(std::string_view text) {
  return each_version(text, [](TypedVersion& word) {
    std::string wildcards = word.rest;
    std::erase(wildcards, '.');
    const bool has_stray_dot =
        word.rest.ends_with('.') || word.rest.find("..") != std::string::npos;
    if (!has_stray_dot && word.numbers.size() + wildcards.size() <= 3 &&
        std::all_of(wildcards.begin(), wildcards.end(), is_x)) {
      for (const char wildcard : wildcards) {
        word.numbers.emplace_back(1, wildcard);
      }
      word.rest.clear();
    }
  });
}

std::string capital_v(std::string_view text) {
  return each_version(text,
                      [](TypedVersion& word) { word.prefix = word.prefix.empty() ? "" : "v"; });
}

std::string four_numbers(std::string_view text) {
  return each_version(text, [](TypedVersion& word) {
    word.numbers.resize(std::min<std::size_t>(word.numbers.size(), 3));
  });
}

std::string leading_zeros(std::string_view text) {
  return each_version(text, [](TypedVersion& word) {
    for (std::string& number : word.numbers) {
      number = detail::unpadded(number);
    }
    if (word.rest.starts_with('-')) {
      const std::size_t length = std::min(word.rest.find('+'), word.rest.size()) - 1;
      word.rest.replace(1, length, detail::unpadded(word.rest.substr(1, length)));
    }
  });
}

std::string missing_hyphen(std::string_view text) {
  return each_version(text, [](TypedVersion& word) {
    const std::size_t dots = word.rest.starts_with('.') ? 1 : 0;
    if (word.numbers.size() == 3 && word.rest.size() > dots && detail::is_letter(word.rest[dots])) {
      word.rest = '-' + word.rest.substr(dots);
    }
  });
}

std::string number_after_x(std::string_view text) {
  return each_version(text, [](TypedVersion& word) {
    auto& numbers = word.numbers;
    const auto x = std::find_if_not(numbers.begin(), numbers.end(), detail::is_numeric);
    if (std::any_of(x, numbers.end(), detail::is_numeric)) {
      numbers.erase(x + 1, numbers.end());
      word.rest.clear();
    }
  });
}

}  // namespace semrange::repair::mend

#include <optional>
#include <string>

#include "semrange/release.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"
#include "version/parts.hpp"

namespace semrange {
namespace {

using detail::is_digit;
using detail::skip_while;

/// One to three numbers in a text, and the qualifier after them.
struct Candidate {
  std::size_t begin = 0;
  std::size_t numbers_end = 0;
  std::size_t end = 0;
};

/// Longer runs of digits are not taken for numbers.
bool is_number(std::string_view digits) {
  constexpr std::size_t most_digits = 16;
  return detail::is_numeric(digits) && digits.size() <= most_digits;
}

std::string_view run_at(std::string_view text, std::size_t at, bool (*test)(char)) {
  return text.substr(at, skip_while(text, at, test) - at);
}

/// Where the dotted identifiers after `mark` end, or `at` if there are none.
std::size_t skip_identifiers(std::string_view text, std::size_t at, char mark) {
  const bool may_be_padded = mark == '+';
  for (; at < text.size() && text[at] == mark; mark = '.') {
    const std::string_view identifier = run_at(text, at + 1, detail::is_identifier_character);
    if (identifier.empty() || (!may_be_padded && detail::is_padded_number(identifier))) {
      break;
    }
    at += 1 + identifier.size();
  }
  return at;
}

Candidate candidate_at(std::string_view text, std::size_t begin, Options options) {
  // Looking no further than a version can reach keeps the search linear.
  text = text.substr(0, begin + max_version_length + 2);
  std::size_t at = skip_while(text, begin, is_digit);
  for (int count = 1; count < 3 && text.substr(at, 1) == "."; ++count) {
    const std::string_view digits = run_at(text, at + 1, is_digit);
    if (!is_number(digits)) {
      break;
    }
    at += 1 + digits.size();
  }
  const std::size_t end = options.include_prerelease
                              ? skip_identifiers(text, skip_identifiers(text, at, '-'), '+')
                              : at;
  return {.begin = begin, .numbers_end = at, .end = end};
}

std::optional<Candidate> search(std::string_view text, Options options) {
  std::optional<Candidate> best;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view digits = run_at(text, at, is_digit);
    if (is_number(digits)) {
      const Candidate next = candidate_at(text, at, options);
      // Of those that end together the longest counts: 2.3.4, not 3.4 or 4.
      if (!best || next.end != best->end) {
        best = next;
      }
      if (!options.rtl || best->end + 1 >= text.size()) {
        break;
      }
    }
    at += digits.size();
  }
  return best;
}

}  // namespace

Result<Version> coerce(std::string_view text, Options options) {
  if (text.size() > max_text_length) {
    return detail::text_too_long("a text to coerce");
  }
  const std::optional<Candidate> found = search(text, options);
  if (!found) {
    return detail::malformed(0, "there is no version in " + quote(text));
  }
  std::string whole =
      detail::with_three_numbers(text.substr(found->begin, found->numbers_end - found->begin));
  whole += text.substr(found->numbers_end, found->end - found->numbers_end);
  Result<Version> version = Version::parse(whole, options);
  if (!version) {
    return detail::make_error(version.error().kind, found->begin, version.error().message);
  }
  return version;
}

}  // namespace semrange

#include "semrange/detail/characters.hpp"
#include "support/messages.hpp"
#include "support/text.hpp"
#include "syntax/plan.hpp"
#include "version/parts.hpp"

namespace semrange::syntax {
namespace {

using detail::is_version_character;

/// The version or the hyphen at the end of the text.
std::string_view last_word(std::string_view text) {
  std::size_t start = text.size();
  while (start > 0 && is_version_character(text[start - 1])) {
    --start;
  }
  return text.substr(start);
}

/// What could have come after `read`, the text that the grammar got through.
std::string wanted_after(std::string_view read) {
  const std::string_view words = trim(read);
  if (words.empty() || words.ends_with("||")) {
    return "a version or an operator";
  }
  const char last = words.back();
  if (!is_version_character(last)) {
    return "a version after " + quote(words.substr(words.find_last_not_of("<>=~^") + 1));
  }
  const std::string_view word = last_word(words);
  if (word == "-") {
    return "a space and a version after '-'";
  }
  if (!read.ends_with(last)) {
    const bool after_hyphen = last_word(trim(words.substr(0, words.size() - word.size()))) == "-";
    return after_hyphen ? "'||' or the end after a hyphen range" : "a version, an operator or '||'";
  }
  const std::size_t qualifier = word.find_first_of("-+");
  if (qualifier == std::string_view::npos && (last == '.' || last == 'v')) {
    return "a number or 'x'";
  }
  if (last == '.' || last == '+' || qualifier == word.size() - 1) {
    return "an identifier";
  }
  return "a space, '||' or the end";
}

}  // namespace

Error describe(Fault fault, std::string_view text) {
  const auto refusal = [&](const char* message) {
    return detail::malformed(fault.offset, message);
  };
  switch (fault.kind) {
    case FaultKind::number_after_x: return refusal("a number may not follow an 'x'");
    case FaultKind::padded_identifier: return detail::leading_zero(fault.offset);
    case FaultKind::early_build: return refusal("edition 5 needs three numbers before a '+'");
    case FaultKind::doubled_equals: return refusal("'==' may not stand before three numbers");
    case FaultKind::too_large: return detail::number_too_large(fault.offset);
    case FaultKind::too_long: return detail::version_too_long(fault.offset);
    case FaultKind::only_junk: return refusal("none of these words is a version or a comparator");
    default:
      return detail::expected(wanted_after(text.substr(0, fault.offset)), text, fault.offset);
  }
}

}  // namespace semrange::syntax

#include "repair/specifiers.hpp"

#include <algorithm>
#include <string>

#include "range/read.hpp"
#include "repair/git_address.hpp"
#include "repair/url.hpp"
#include "semrange/detail/characters.hpp"
#include "support/text.hpp"

namespace semrange::repair {
namespace {

constexpr auto none = std::string_view::npos;

bool is_name_character(char c) {
  return detail::is_identifier_character(c) || c == '.' || c == '_' || c == '+';
}

bool is_name(std::string_view text) {
  return !text.empty() && detail::is_letter(text[0]) &&
         std::all_of(text.begin(), text.end(), is_name_character);
}

/// `v1.2.3.4` and `x.1` are spoilt versions rather than names.
bool starts_like_version(std::string_view name) {
  const bool keyword = std::string_view("vVxX").find(name[0]) != none;
  return keyword && (name.size() == 1 || detail::is_digit(name[1]) || name[1] == '.' ||
                     name[1] == '+' || starts_like_version(name.substr(1, 2)));
}

/// After `npm:`, npm expects the name of a package, and Yarn also takes a range. `v8` and `x` could
/// be either. They count as names, since an update must never rename a package.
bool is_package_name(std::string_view text) {
  if (text.empty() || !std::all_of(text.begin(), text.end(), is_name_character)) {
    return false;
  }
  return (detail::is_letter(text[0]) && text.find('.') == none) || !detail::read_range(text, {});
}

/// What follows `workspace:`, `npm:name@` or the like, if that is the place of a range.
std::optional<std::string_view> range_after_protocol(std::string_view text) {
  const std::string scheme = scheme_of(text);
  if (scheme != "workspace" && scheme != "npm" && scheme != "jsr") {
    return std::nullopt;
  }
  const std::string_view rest = text.substr(scheme.size() + 1);
  // An `@` at the very start is that of a scope.
  if (const std::size_t at = rest.find('@', 1); at != none) {
    return rest.substr(at + 1);
  }
  if (rest.starts_with('@') || (scheme == "npm" && is_package_name(trim(rest)))) {
    return std::nullopt;
  }
  return rest;
}

/// What kind of thing the text is, or null if it may be meant as a range.
const char* kind_of_specifier(std::string_view text) {
  const std::string scheme = scheme_of(text);
  if (scheme == "workspace") {
    return "a workspace specifier";
  }
  if (scheme == "npm" || scheme == "jsr") {
    return "an alias of a package";
  }
  if (scheme == "file" || scheme == "link" || scheme == "portal" || text.starts_with("./") ||
      text.starts_with("../") || text.starts_with('/') || text.starts_with("~/")) {
    return "a path";
  }
  // npm would take even `1.2/3` for a repository, but that is more likely a mistyped range.
  if (text.find_first_of(":#") != none && is_git_address(text)) {
    return "a repository";
  }
  if (!scheme.empty()) {
    return text.substr(scheme.size()).starts_with("://") ? "a URL" : "a specifier with a protocol";
  }
  if (text.starts_with("lts/")) {
    return "an alias of nvm's for a release of Node.js";
  }
  if (text.starts_with("git@") ||
      (text.find('/') != none && is_name(text.substr(0, text.find('/'))))) {
    return "a repository";
  }
  return is_name(text) && !starts_like_version(text) ? "a dist-tag" : nullptr;
}

}  // namespace

Specifier::Specifier(std::string_view text) : text_(text), typed_range_(text) {
  const std::string_view word = text.substr(detail::skip_space(text, 0));
  if (const auto plain = range_after_protocol(word)) {
    typed_range_ = *plain;
  } else if (const auto in_url = range_in_git_address(word)) {
    typed_range_ = *in_url;
    is_url_ = true;
  }
}

std::string Specifier::range() const {
  return is_url_ ? unescaped(typed_range_) : std::string(typed_range_);
}

std::size_t Specifier::offset_in_text(std::size_t offset) const {
  return detail::offset_in(text_, typed_range_) +
         (is_url_ ? offset_before_unescaping(typed_range_, offset) : offset);
}

std::string Specifier::with_range(std::string_view other) const {
  if (is_url_ && other == range()) {
    return std::string(text_);
  }
  const std::string written = is_url_ ? escaped_like(typed_range_, other) : std::string(other);
  return std::string(text_).replace(offset_in_text(0), typed_range_.size(), written);
}

bool Specifier::means_local_package() const {
  const std::string_view sign = trim(typed_range_);
  return (sign.empty() || sign == "*" || sign == "^" || sign == "~") &&
         scheme_of(trim(text_)) == "workspace";
}

std::optional<Error> as_other_specifier(std::string_view text) {
  const std::size_t offset = detail::skip_space(text, 0);
  text = trim(text);
  const char* kind = kind_of_specifier(text);
  if (kind == nullptr) {
    return std::nullopt;
  }
  const Specifier specifier(text);
  return Error{ErrorKind::not_a_range, offset, quote(text) + " is " + kind + ", not a range",
               specifier.typed_range() == text ? "" : specifier.range()};
}

}  // namespace semrange::repair

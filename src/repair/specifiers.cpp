#include "repair/specifiers.hpp"

#include <algorithm>
#include <string>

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

std::string_view after_last(std::string_view text, std::string_view mark) {
  const std::size_t at = text.rfind(mark);
  return at == none ? "" : text.substr(at + mark.size());
}

}  // namespace

std::size_t prefix_length(std::string_view text) {
  for (const std::string_view protocol : {"workspace:", "npm:", "jsr:"}) {
    if (text.starts_with(protocol)) {
      // The `@` of a scope comes first in the name. After `npm:` there is always a name.
      const std::size_t at = text.find('@', protocol.size() + 1);
      const bool has_name = protocol == "npm:" || text.substr(protocol.size()).starts_with('@');
      return at != none ? at + 1 : has_name ? 0 : protocol.size();
    }
  }
  return 0;
}

std::optional<Error> as_other_specifier(std::string_view text) {
  const std::size_t offset = detail::skip_space(text, 0);
  text = trim(text);
  const auto it_is = [&](const char* what, std::string_view range) {
    return Error{ErrorKind::not_a_range, offset, quote(text) + " is " + what + ", not a range",
                 std::string(range)};
  };
  const std::string_view scheme = text.substr(0, text.find(':'));
  if (scheme.size() < text.size() && is_name(scheme)) {
    const std::string_view rest = text.substr(scheme.size() + 1);
    if (scheme == "workspace" || scheme == "npm" || scheme == "jsr") {
      return it_is(scheme == "workspace" ? "a workspace specifier" : "an alias of a package",
                   text.substr(prefix_length(text)));
    }
    if (scheme == "file" || scheme == "link" || scheme == "portal") {
      return it_is("a path", "");
    }
    return it_is(rest.starts_with("//") ? "a URL" : "a specifier with a protocol",
                 after_last(rest, "#semver:"));
  }
  if (text.starts_with("./") || text.starts_with("../") || text.starts_with('/') ||
      text.starts_with("~/")) {
    return it_is("a path", "");
  }
  if (text.starts_with("lts/")) {
    return it_is("an alias of nvm's for a release of Node.js", "");
  }
  if (text.starts_with("git@") ||
      (text.find('/') != none && is_name(text.substr(0, text.find('/'))))) {
    return it_is("a repository", after_last(text, "#semver:"));
  }
  if (is_name(text) && !starts_like_version(text)) {
    return it_is("a dist-tag", "");
  }
  return std::nullopt;
}

}  // namespace semrange::repair

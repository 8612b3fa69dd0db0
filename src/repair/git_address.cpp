#include "repair/git_address.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>
#include <vector>

#include "repair/url.hpp"
#include "semrange/detail/characters.hpp"
#include "support/text.hpp"

namespace semrange::repair {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

/// At these hosts, npm knows an address for a repository even if its scheme does not say `git`.
bool starts_with_git_host(std::string_view text) {
  text.remove_prefix(text.substr(0, text.find('/')).rfind('@') + 1);
  text.remove_prefix(text.starts_with("www.") ? 4 : 0);
  return is_one_of(text.substr(0, text.find_first_of(":/")),
                   {"github.com", "gist.github.com", "gitlab.com", "bitbucket.org", "git.sr.ht"});
}

/// `host/acme/widget/archive/v1.tar.gz`. In `host/acme/tar.gz`, the ending is the repository's
/// name.
bool is_archive(std::string_view place) {
  return std::count(place.begin(), place.end(), '/') > 2 &&
         (place.ends_with(".tgz") || place.ends_with(".tar.gz") || place.ends_with(".tar"));
}

/// `git@example.com:acme/widget.git`. A colon before the `@` may be that of a password, but at an
/// unknown host it is more likely that of a protocol, as in `patch:widget@1.0.0`.
bool is_ssh_login(std::string_view address) {
  const std::size_t colon = address.find(':');
  return std::count(address.begin(), address.end(), '@') == 1 && !address.starts_with('@') &&
         (starts_with_git_host(address) ||
          (colon != std::string_view::npos && address.find('@') < colon));
}

/// `acme/widget`, which means GitHub. With more slashes, or after `.` or `~`, it is a path.
bool is_owner_and_name(std::string_view address) {
  const std::vector<std::string_view> parts = detail::split(address, "/");
  return parts.size() == 2 && !parts[0].empty() && !parts[1].empty() && parts[0][0] != '.' &&
         parts[0] != "~" && address.find_first_of(":@ \t") == std::string_view::npos;
}

/// What follows the `#` is a list of settings, such as `semver:^1` and `path:lib`. npm separates
/// them by `::`. pnpm and Yarn use `&`, which counts only before a name, as `&&` is a common slip.
std::vector<std::string_view> settings_in(std::string_view fragment) {
  std::vector<std::string_view> settings;
  for (const std::string_view part : detail::split(fragment, "::")) {
    std::size_t start = 0;
    for (std::size_t at = 0; at < part.size(); ++at) {
      const std::size_t end =
          part[at] == '&' ? detail::skip_while(part, at + 1, detail::is_letter) : at;
      if (end > at + 1 && is_one_of(part.substr(end, 1), {":", "="})) {
        settings.push_back(part.substr(start, at - start));
        start = at + 1;
      }
    }
    settings.push_back(part.substr(start));
  }
  return settings;
}

/// `semver=` is Yarn's spelling.
std::optional<std::string_view> range_in_setting(std::string_view setting) {
  for (const std::string_view key : {"semver:", "semver%3A", "semver%3a", "semver="}) {
    if (setting.starts_with(key)) {
      return setting.substr(key.size());
    }
  }
  return std::nullopt;
}

}  // namespace

bool is_git_address(std::string_view text) {
  const std::string address = lower_case(trim(text.substr(0, text.find('#'))));
  const std::string scheme = scheme_of(address);
  if (scheme == "http" || scheme == "https") {
    const std::string place = address.substr(
        detail::skip_while(address, scheme.size() + 1, [](char c) { return c == '/'; }));
    return place.ends_with(".git") || (starts_with_git_host(place) && !is_archive(place));
  }
  return scheme.starts_with("git+") ||
         is_one_of(scheme, {"git", "ssh", "github", "gitlab", "bitbucket", "gist", "sourcehut"}) ||
         is_ssh_login(address) || is_owner_and_name(address);
}

std::optional<std::string_view> range_in_git_address(std::string_view text) {
  const std::size_t hash = text.find('#');
  if (hash == std::string_view::npos || !is_git_address(text)) {
    return std::nullopt;
  }
  std::optional<std::string_view> found;
  for (const std::string_view setting : settings_in(text.substr(hash + 1))) {
    const std::optional<std::string_view> range = range_in_setting(setting);
    // npm refuses a range beside another range, and beside a branch, a tag or a commit.
    if (range ? found.has_value() : setting.find_first_of(":=") == std::string_view::npos) {
      return std::nullopt;
    }
    found = range ? range : found;
  }
  return found;
}

}  // namespace semrange::repair

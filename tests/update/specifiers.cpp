// An update changes the range in a specifier, and keeps all that stands around it.

#include "helpers/common.hpp"
#include "update/rows.hpp"

namespace semrange::test {
BOOST_AUTO_TEST_SUITE(update_specifiers)

BOOST_AUTO_TEST_CASE(a_prefix_is_kept) {
  check_updates(Strategy::bump, {{"workspace:~1.0.0", "1.1.0", "workspace:~1.1.0"},
                                 {" workspace:a@^1", "2.1.0", " workspace:a@^2.1.0"},
                                 {"npm:@a/b@1.x", "2.0.0", "npm:@a/b@2.x"},
                                 {"NPM:a@1.x", "2.0.0", "NPM:a@2.x"},
                                 {"jsr:~1.0.0", "1.0.4", "jsr:~1.0.4"}});
}

BOOST_AUTO_TEST_CASE(the_local_package_stays) {
  for (const char* text : {"workspace:*", "workspace:^", "workspace:~", "workspace:"}) {
    for (const Strategy strategy : all_strategies) {
      check_updates(strategy, {{text, "1.2.3-rc.1", text}});
    }
  }
}

BOOST_AUTO_TEST_CASE(yarn_has_a_range_straight_after_npm) {
  check_updates(Strategy::bump, {{"npm:^2.1.0", "3.0.0", "npm:^3.0.0"},
                                 {"npm:2", "3.0.0", "npm:3"},
                                 {"npm:v2.1.0-rc", "3.0.0", "npm:v3.0.0"},
                                 {"npm:*", "3.0.0", "npm:*"},
                                 {"npm:>= 1 < 3", "3.0.0", "npm:>= 3.0.0 < 4"}});
}

BOOST_AUTO_TEST_CASE(every_spelling_of_a_git_address_is_kept) {
  for (const std::string address : {"github:acme/widget",
                                    "GitHub:acme/widget",
                                    "gitlab:acme/group/widget",
                                    "bitbucket:acme/widget",
                                    "gist:11081aaa281",
                                    "sourcehut:~acme/widget",
                                    "acme/widget",
                                    "3rd-acme/_widget.js",
                                    "git://example.com/widget.git",
                                    "git+ssh://git@example.com:acme/widget.git",
                                    "git+ssh://git@example.com:2222/widget",
                                    "git+https://me:secret@example.com/widget",
                                    "git+http://example.com/widget",
                                    "git+rsync://example.com/widget",
                                    "git+ftp://example.com/widget",
                                    "git+file:///srv/@acme/widget@1",
                                    "ssh://git@github.com/acme/widget.git",
                                    "git@github.com:acme/widget.git",
                                    "me@example.com:widget.git",
                                    "me:secret@gitlab.com:acme/widget",
                                    "https://github.com/acme/widget",
                                    "https://me@www.GitHub.com/acme/tar.gz",
                                    "https://example.com/widget.git"}) {
    BOOST_TEST(shown(update(address + "#semver:^2.1.0", "3.0.0")) == address + "#semver:^3.0.0");
    BOOST_TEST(without_prefix(address + "#semver:^2.1.0") == "^2.1.0");
  }
}

BOOST_AUTO_TEST_CASE(other_settings_of_a_git_address_are_kept) {
  check_updates(Strategy::widen,
                {{"a/b#semver:^2::path:c@1", "3.0.0", "a/b#semver:^2 || ^3::path:c@1"},
                 {"a/b#path:c::semver:>=1 <3", "3.0.0", "a/b#path:c::semver:>=1 <4"},
                 {"a/b#semver:<=2&path:/c", "3.0.0", "a/b#semver:<=3&path:/c"},
                 {"a/b#workspace=c&semver=<=2", "3.0.0", "a/b#workspace=c&semver=<=3"}});
}

BOOST_AUTO_TEST_CASE(escapes_in_a_git_address_are_kept) {
  check_updates(Strategy::widen, {{"a/b#semver:%5E2", "3.0.0", "a/b#semver:%5E2%20%7C%7C%20%5E3"},
                                  {"a/b#semver:>=1%20<3", "3.0.0", "a/b#semver:>=1%20<4"},
                                  {"a/b#semver%3a%5e2", "2.1.0", "a/b#semver%3a%5e2"}});
  check_updates(Strategy::bump, {{"a/b#semver%3A%5E2.1.0", "3.0.0", "a/b#semver%3A%5E3.0.0"}});
}

BOOST_AUTO_TEST_CASE(an_unsupported_specifier_gets_no_suggestion) {
  for (const char* text : {"patch:a@npm%3A^2.1.0#./a.patch",
                           "patch:a@^1 || ^2 || ^4#./a.patch",
                           "patch:a@github:a/b#semver:^2",
                           "patch:a@git@github.com:a/b#semver:^2",
                           "npm:a@github:a/b#semver:^2",
                           "npm:a",
                           "npm:v8",
                           "npm:7zip-bin",
                           "npm:@a/b",
                           "npm:a@latest",
                           "catalog:",
                           "file:a#semver:^2",
                           "./a#semver:^2",
                           "a/b/c#semver:^2",
                           "https://example.com/a#semver:^2",
                           "https://github.com/a/b/archive/v2.tar.gz#semver:^2",
                           "github:a/b",
                           "github:a/b#v2.1.0",
                           "a/b#main::semver:^2",
                           "a/b#semver:^1::semver:^2"}) {
    for (const Options options : {Options(), loose}) {
      const Result<std::string> updated = update(text, "3.0.0", Strategy::bump, options);
      BOOST_TEST((!updated && updated.error().kind == ErrorKind::not_a_range &&
                  updated.error().suggestion.empty()),
                 text << ": " << shown(updated));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_repair_is_of_the_whole_specifier) {
  struct Row {
    const char* text;
    std::size_t offset;
    const char* repaired;
  };
  for (const Row& row :
       std::vector<Row>{{"npm:a@=>1", 6, "npm:a@>=1"},
                        {"npm:>=1, <2", 7, "npm:>=1 <2"},
                        {"npm:x,", 5, ""},
                        {"a/b#semver:>=1 && <2::path:c", 15, "a/b#semver:>=1 <2::path:c"},
                        {"a/b#semver:%5E1.02", 16, "a/b#semver:%5E1.2"},
                        {"a/b#semver:%5E1%2", 15, ""}}) {
    const Error error = update(row.text, "3.0.0").error();
    BOOST_TEST((error.offset == row.offset && error.suggestion == row.repaired),
               row.text << ": " << error);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace semrange::test

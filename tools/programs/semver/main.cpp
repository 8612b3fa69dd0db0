#include "io/output.hpp"
#include "programs/semver/arguments.hpp"
#include "programs/semver/collector.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

constexpr std::string_view help = "semver " SEMRANGE_VERSION R"( (semrange)

Usage: semver [OPTION]... VERSION...

Prints the valid versions that satisfy every range, least first. A lone - reads
versions from standard input: one on each line, a list such as npm view prints,
a JSON array, or the output of git ls-remote --tags.

  -r, --range RANGE          keep only the versions in RANGE; may be repeated
  -i, --inc, --increment [LEVEL]
                             print the next version after the only one given;
                             LEVEL is major, minor, patch (the default), premajor,
                             preminor, prepatch, prerelease or release
      --preid NAME           name the prerelease that -i makes: 1.2.4-NAME.0
  -n BASE                    number that prerelease from 0 or 1, or not at all (false)
  -l, --loose                also read forms such as 01.2.3 and 1.2.3beta
  -p, --include-prerelease   match prereleases like any other version
  -c, --coerce               find a version in each text: v2 is 2.0.0
      --rtl, --ltr           with -c, take the last version in a text, or the first
  -rv, --rev, --reverse      print the greatest first
      --original             print each version as it was given, with its v and build
      --prefix TEXT          keep only the entries that start with TEXT, such as cli@
  -v, --version VERSION      the same as giving VERSION alone
  -h, --help                 print this help

The exit status is 0 if a version was printed, and otherwise 1.

Examples:
  semver -r '^1.2' 1.2.3 2.0.0
  semver -i prerelease --preid beta 1.2.3
  git tag | semver -r '^2' --original -
  npm view react versions | semver -r '^18' -
)";

void print_increment(const Version& version, const SemverArguments& arguments) {
  const Result<Version> next = inc(version, *arguments.increment, arguments.prerelease_name);
  if (!next) {
    throw Failure("cannot increment: " + next.error().message);
  }
  print_line(next->to_string());
}

int run(const SemverArguments& arguments) {
  if (arguments.help) {
    print(help);
    return 0;
  }
  if (arguments.increment && arguments.original) {
    throw Failure("--inc prints a new version, so it does not go with --original");
  }
  Collector collector(arguments);
  for (const std::string& text : arguments.versions) {
    if (text == "-") {
      collector.add_standard_input();
    } else {
      collector.add(text);
    }
  }
  if (!arguments.prefix.empty() && !collector.has_seen_prefix()) {
    warn("semver: no entry starts with " + quote(arguments.prefix) + '\n');
  }
  if (arguments.increment && (collector.size() != 1 || !arguments.ranges.empty())) {
    throw Failure("--inc takes exactly one valid version, and no range");
  }
  collector.for_each_sorted([&](std::string_view version) {
    arguments.increment ? print_increment(*Version::parse(version), arguments)
                        : print_line(version);
  });
  return collector.size() == 0 ? 1 : 0;
}

}  // namespace
}  // namespace semrange::tools

int main(int argc, char** argv) {
  using namespace semrange::tools;
  return run_program("semver", 1,
                     [&] { return run(read_semver_arguments(start_program(argc, argv))); });
}

#include "io/output.hpp"
#include "programs/semrange/questions.hpp"
#include "programs/semver/arguments.hpp"
#include "programs/semver/collector.hpp"
#include "semrange/text.hpp"

namespace semrange::tools {
namespace {

// The man page and the completion are made from this text.
constexpr std::string_view help = "semver " SEMRANGE_VERSION R"( (semrange)

Usage: semver [OPTION]... VERSION...

Prints the valid versions that match every range, lowest first. It replaces the
program of node-semver. The exit status is 0 if a version was printed, and otherwise 1.

A lone - reads versions from standard input: one on each line, a list such as npm view
prints, a JSON array, the output of git ls-remote --tags, or lines whose words are all
versions. Other lines are skipped, and standard error says how many. The input is UTF-8,
or UTF-16 with a byte-order mark.

Any other operand that is not a version is dropped, as node-semver's program drops it.
Standard error says so if the operand is past a limit, such as 64 KiB for a text to coerce.

Options:
  -r, --range RANGE          Keep only the versions that match RANGE; may be repeated
  -i, --inc, --increment [major|minor|patch|premajor|preminor|prepatch|prerelease|release]
                             Print the next version after the only one given (default: patch).
                             After a misspelt level, it warns and uses patch
  --preid NAME               Name the prerelease that -i makes, as in 1.2.4-NAME.0
  -n 0|1|false               Number that prerelease from 0, from 1, or not at all
  -l, --loose                Also read forms such as 01.2.3 and 1.2.3beta
  -p, --include-prerelease   Match prereleases like any other version
  -c, --coerce               Find a version in each text, so that v2 becomes 2.0.0.
                             It drops a suffix such as -rc.1, unless -p is given too
  --rtl, --ltr               With -c, take the last version in a text, or the first
  -rv, --rev, --reverse      Print the highest version first
  --original                 Print each version as it was given, with its v and build metadata
  --prefix TEXT              Keep only the entries that start with TEXT, such as cli@
  -v, --version VERSION      Do the same as giving VERSION alone
  -h, --help                 Print this help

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

/// `semver lt A B` looks like a question, but it drops the word and succeeds, as node-semver's
/// does.
void point_out_subcommand(const std::string& dropped) {
  for (const Question& question : version_questions()) {
    if (dropped == question.name) {
      warn("semver: " + quote(dropped) +
           " is not a version, so it was dropped; the command that does this is 'semrange " +
           dropped + "'\n");
    }
  }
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
    } else if (!collector.add(text)) {
      point_out_subcommand(text);
    }
  }
  collector.warn_of_limits();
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

#include <algorithm>

#include "io/line_reader.hpp"
#include "io/report.hpp"
#include "programs/semver/arguments.hpp"
#include "programs/semver/version_list.hpp"
#include "semrange/range.hpp"

namespace semrange::tools {
namespace {

constexpr std::string_view help = "semver " SEMRANGE_VERSION R"( (semrange)

Usage: semver [OPTION]... VERSION...

Prints the valid versions that satisfy every range, least first. A lone - reads
versions from standard input, one on each line.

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
  -v, --version VERSION      the same as giving VERSION alone
  -h, --help                 print this help

The exit status is 0 if a version was printed, and otherwise 1.

Examples:
  semver -r '^1.2' 1.2.3 2.0.0
  semver -i prerelease --preid beta 1.2.3
  git tag | semver -r '^2' -
)";

/// Keeps the versions that satisfy every range.
class Collector {
 public:
  explicit Collector(const SemverArguments& arguments) : arguments_(arguments) {
    for (const std::string& range : arguments.ranges) {
      ranges_.push_back(or_fail(Range::parse(range, arguments.options), "range", range));
    }
  }

  /// False if the text is not a version.
  bool add(std::string_view text) {
    const Options options = arguments_.options;
    const Result<Version> version =
        arguments_.coerce ? coerce(text, options) : Version::parse(text, options);
    if (version && std::all_of(ranges_.begin(), ranges_.end(),
                               [&](const Range& range) { return range.contains(*version); })) {
      kept_.add(*version);
    }
    return version.has_value();
  }

  void add_standard_input() {
    std::size_t skipped = 0;
    LineReader lines(read_standard_input, max_text_length);
    while (const auto line = lines.next()) {
      skipped += add(line->text) ? 0U : 1U;
    }
    if (skipped > 0) {
      warn("semver: skipped " + std::to_string(skipped) +
           (skipped == 1 ? " line that is not a version\n" : " lines that are not versions\n"));
    }
  }

  VersionList& kept() { return kept_; }

 private:
  const SemverArguments& arguments_;
  std::vector<Range> ranges_;
  VersionList kept_;
};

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
  Collector collector(arguments);
  for (const std::string& text : arguments.versions) {
    if (text == "-") {
      collector.add_standard_input();
    } else {
      collector.add(text);
    }
  }
  VersionList& versions = collector.kept();
  if (arguments.increment && (versions.size() != 1 || !arguments.ranges.empty())) {
    throw Failure("--inc takes exactly one valid version, and no range");
  }
  versions.for_each_sorted(arguments.reverse, [&](std::string_view version) {
    arguments.increment ? print_increment(*Version::parse(version), arguments)
                        : print_line(version);
  });
  return versions.size() == 0 ? 1 : 0;
}

}  // namespace
}  // namespace semrange::tools

int main(int argc, char** argv) {
  using namespace semrange::tools;
  return run_program("semver", 1, [&] {
    return run(read_semver_arguments(start_program(argc, argv)));
  });
}

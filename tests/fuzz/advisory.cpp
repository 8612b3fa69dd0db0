#include "../helpers/laws.hpp"
#include "fuzz.hpp"
#include "io/output.hpp"
#include "programs/semrange/advisory_verdicts.hpp"

namespace semrange::fuzz {
namespace {

void check_writing(const Range& range) {
  const std::string_view broken = test::broken_by_writing(range);
  require(broken.empty(), broken.data());
  std::vector<Range> lines;
  for (const std::string& line : to_github(range)) {
    lines.push_back(read_advisory(line)->range);
  }
  require(equivalent(merge_advisories(lines), range), "GitHub's notation reads back");
}

}  // namespace

void check(std::string_view text, Options /*options*/) {
  for (const Result<Range>& read : {from_vers(text), from_github(text), from_intervals(text),
                                    Range::parse(text, {.include_prerelease = true})}) {
    if (read) {
      check_writing(*read);
    } else {
      check_error(read.error(), text);
    }
  }
  if (const Result<Advisory> advisory = read_advisory(text); !advisory) {
    check_error(advisory.error(), text);
  }
  try {
    const Version version(1, 0, 0);
    bool is_covered = false;
    const tools::Remarks remarks =
        tools::read_advisories(text, {}, [&](const tools::ListedAdvisory& one) {
          check_writing(one.advisory.range);
          is_covered = is_covered || one.advisory.range.contains(version);
        });
    const tools::Status status = tools::verdicts_on({{"", version}}, text, {}).status;
    require(tools::verdicts_on({{"", *Range::parse("1.0.0")}}, text, {}).status == status,
            "a range of one version has the verdict of that version");
    require((status == tools::yes) == is_covered, "a version is affected if it is covered");
    require(status != tools::no || remarks.doubts.size() == 0, "a doubt forbids an all-clear");
  } catch (const tools::Failure& failure) {
    require(*failure.what() != '\0', "a failure has a message");
  }
}

}  // namespace semrange::fuzz

#include "../helpers/laws.hpp"
#include "fuzz.hpp"
#include "io/output.hpp"
#include "programs/semrange/advisory_input.hpp"

namespace semrange::fuzz {
namespace {

void check_writing(const Range& range) {
  const std::string_view broken = test::broken_by_writing(range);
  require(broken.empty(), broken.data());
}

}  // namespace

void check(std::string_view text, Options /*options*/) {
  for (const Result<Range>& read :
       {from_vers(text), from_github(text), Range::parse(text, {.include_prerelease = true})}) {
    if (read) {
      check_writing(*read);
    } else {
      check_error(read.error(), text);
    }
  }
  try {
    for (const tools::Advisory& one : tools::read_advisories(text, std::nullopt).all) {
      check_writing(one.range);
    }
  } catch (const tools::Failure& failure) {
    require(*failure.what() != '\0', "a failure has a message");
  }
}

}  // namespace semrange::fuzz

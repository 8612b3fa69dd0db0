#include "semrange/sets.hpp"
#include "sets/print.hpp"
#include "support/messages.hpp"

namespace semrange {
namespace {

using detail::Access;
using detail::CutMaker;
using detail::Keep;
using detail::VersionSet;

Error disagreement(const char* which) {
  return detail::make_error(ErrorKind::invalid_argument, 0,
                            which + std::string(" ranges must agree on include_prerelease"));
}

Result<Range> combined(const Range& a, const Range& b, Keep keep) {
  Result<Range> result = Access::blank_result<Range>();
  if (a.options().include_prerelease == b.options().include_prerelease) {
    CutMaker cuts;
    write_range(VersionSet({a, cuts}, {b, cuts}, keep), a.options(), cuts, Access::value(result));
  } else {
    result = disagreement("the two");
  }
  return result;
}

}  // namespace

std::string normalize(const Range& range) {
  CutMaker cuts;
  return print(VersionSet(range, cuts), range.options(), cuts);
}

Result<Range> intersection(const Range& a, const Range& b) { return combined(a, b, Keep::in_both); }

Result<Range> union_of(const Range& a, const Range& b) { return combined(a, b, Keep::in_either); }

Result<Range> difference(const Range& a, const Range& b) {
  return combined(a, b, Keep::only_in_first);
}

}  // namespace semrange

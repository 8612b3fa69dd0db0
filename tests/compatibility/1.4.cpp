// The public C++ names that release 1.4 added.

#undef NDEBUG

#include <fmt/format.h>

#include <cassert>
#include <semrange/semrange.hpp>
#include <sstream>
#include <utility>

#include "pins.hpp"

namespace {

using namespace semrange;

using std::optional;
using std::string;
using std::vector;
using Set = const VersionSet&;

void version_sets() {
  static_assert(std::is_nothrow_default_constructible_v<VersionSet>);
  static_assert(std::is_nothrow_move_constructible_v<VersionSet>);
  only<VersionSet()>(&VersionSet::all);
  member<bool(const Version&) const>(&VersionSet::contains);
  member<bool() const>(&VersionSet::empty);
  member<optional<Range>() const>(&VersionSet::to_range);
  member<string() const>(&VersionSet::to_string);
  overload<bool(Set, Set)>(intersects);
  overload<bool(Set, Set)>(subset);
  member<optional<Version>(Set) const>(&VersionIndex::max_in);
  member<optional<Version>(Set) const>(&VersionIndex::min_in);

  const VersionSet caret(*Range::parse("^1.2.3"));
  const VersionSet one(Version(1, 2, 3));
  const VersionSet every{Comparator()};
  assert((caret | ~caret) == every && (caret & one) == one && (one - caret).empty());
  assert((one < caret) != (caret < one));
  assert(std::hash<VersionSet>()(~~caret) == std::hash<VersionSet>()(caret));
  std::ostringstream out;
  out << caret;
  assert(out.str() == caret.to_string() && fmt::format("{}", caret) == out.str());
}

void lists_in_braces() {
  assert(sort({})->empty() && rsort({})->empty());
  assert(sort({"2.0.0", "1.0.0"})->front() == "1.0.0");
  assert(rsort({"1.0.0", "2.0.0"})->front() == "2.0.0");
  assert(sort({{2, 0, 0}, {1, 0, 0}}).front() == Version(1, 0, 0));
  assert(rsort({{1, 0, 0}, {2, 0, 0}}).front() == Version(2, 0, 0));
}

void verdicts() {
  using Kind = AdvisoryVerdict::Kind;
  static_assert(count_from_zero(Kind::affected, Kind::not_affected, Kind::unknown));
  member<Kind>(&AdvisoryVerdict::kind);
  member<vector<std::size_t>>(&AdvisoryVerdict::advisories);
  member<optional<Version>>(&AdvisoryVerdict::version);
  member<optional<Bounds>>(&AdvisoryVerdict::interval);
  member<optional<Version>>(&AdvisoryVerdict::fix);
  member<optional<std::size_t>>(&AdvisoryVerdict::fix_affected_by);
  member<optional<Version>>(&AdvisoryVerdict::upgrade);
  member<bool>(&AdvisoryVerdict::is_upgrade_clear);
  overload<AdvisoryVerdict(const Version&, const vector<Advisory>&)>(verdict_on);
  overload<AdvisoryVerdict(const Range&, const vector<Advisory>&)>(verdict_on);
  assert(verdict_on(*Range::parse("^3.1.0"), {*read_advisory(">= 3.4.0, < 3.4.2")}).version ==
         Version(3, 4, 0));
}

void ranges_as_values() {
  Range source = *Range::parse("1||2||3||4||5");
  const Range target = std::move(source);
  // NOLINTNEXTLINE(bugprone-use-after-move,clang-analyzer-cplusplus.Move): that is the promise.
  assert(source == Range());
  assert(target == *Range::parse("1||2||3||4||5", {.rtl = true}));
}

}  // namespace

int main() {
  version_sets();
  lists_in_braces();
  verdicts();
  ranges_as_values();
}

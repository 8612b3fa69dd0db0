// The public C++ names for sets and lists that release 1.4 added.

#undef NDEBUG

#include <fmt/format.h>

#include <cassert>
#include <semrange/semrange.hpp>
#include <sstream>

#include "pins.hpp"

namespace {

using namespace semrange;

using std::optional;
using std::string;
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

}  // namespace

int main() {
  version_sets();
  lists_in_braces();
}

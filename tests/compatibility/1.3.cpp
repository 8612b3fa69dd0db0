// The public C++ names that release 1.3 added.

#undef NDEBUG

#include <cassert>
#include <semrange/semrange.hpp>

#include "pins.hpp"

namespace {

using namespace semrange;

using std::optional;
using std::string;
using std::vector;
using Text = std::string_view;

void versions() {
  member<std::array<std::uint64_t, 3>() const>(&Version::numbers);
  static_assert(Version(1, 2, 3).numbers()[2] == 3);
}

void advisories() {
  member<Range>(&Advisory::range);
  member<vector<Version>>(&Advisory::fixes);
  member<vector<string>>(&Advisory::doubts);
  member<optional<Comparator>>(&Advisory::other_reading);
  overload<Result<Advisory>(Text)>(read_advisory);
  overload<Result<Advisory>(const OsvAffected&)>(read_advisory);
  only<optional<Version>(const Advisory&, const Version&)>(fix_for);
  only<Result<Range>(Text)>(from_intervals);
  only<vector<string>(const Range&)>(to_github);
  assert(fix_for(*read_advisory(">=1.0.0 <1.2.3"), Version(1, 1, 0)) == Version(1, 2, 3));
}

void explanations() { static_assert(static_cast<int>(Explanation::NoteKind::ignored_part) == 6); }

}  // namespace

int main() {
  versions();
  advisories();
  explanations();
}

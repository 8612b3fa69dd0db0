// The public C++ names for advisories that release 1.4 added.

#undef NDEBUG

#include <cassert>
#include <semrange/semrange.hpp>

#include "pins.hpp"

int main() {
  using namespace semrange;
  using std::optional;
  using std::vector;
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
